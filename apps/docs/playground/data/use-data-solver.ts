import { computed, onScopeDispose, type Ref, type ShallowRef, watch } from "vue";
import { useColumnWidth } from "../use-column-width.js";
import { useView } from "../use-view.js";
import { useWorker } from "../use-worker.js";
import { copyOfDataForm, type DataForm } from "./form.js";
import type { DataAnswer, DataQuestion, Refusal } from "./protocol.js";
import type { Table } from "./table.js";

const PAUSE_MILLISECONDS = 200;

interface Inputs {
  readonly form: DataForm;
  readonly table: Readonly<Ref<Table | undefined>>;
  /** Changes with the table, but not with an edit of it. */
  readonly id: Readonly<Ref<string | undefined>>;
  publish(): void;
}

/** Integrates a table in a worker after each pause in editing, and has it drawn again as the window or width changes. */
export function useDataSolver(
  { form, table, id, publish }: Inputs,
  frame: Readonly<ShallowRef<HTMLElement | null>>,
) {
  const { answer, busy, ask, askNext, stop } = useWorker<DataQuestion, DataAnswer>(
    () => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }),
    "Use the command for so large a table.",
  );
  const preview = computed(() => (answer.value?.kind === "data" ? answer.value.preview : undefined));
  const result = computed(() => (answer.value?.kind === "data" ? answer.value.result : answer.value));
  const refusal = computed<Refusal | undefined>(() =>
    result.value?.kind === "mistake" ? result.value : undefined,
  );
  const outcome = computed(() => (result.value?.kind === "integral" ? result.value : undefined));
  const groups = computed(() => (result.value?.kind === "groups" ? result.value : undefined));
  const { chosen, show, move } = useView(outcome, () => send(askNext));
  const width = useColumnWidth(frame, () => send(askNext));
  let pause: ReturnType<typeof setTimeout> | undefined;

  function send(how: typeof ask): void {
    if (table.value)
      how({ ...copyOfDataForm(form), source: table.value.source, width: width(), window: chosen.value });
  }

  function compute(): void {
    publish();
    chosen.value = undefined;
    send(ask);
  }

  watch([form, table], () => {
    clearTimeout(pause);
    pause = setTimeout(compute, PAUSE_MILLISECONDS);
  });
  // The answer for one table must never stand beside another.
  watch(id, () => {
    if (busy.value) stop("");
    answer.value = undefined;
  });
  onScopeDispose(() => clearTimeout(pause));

  const isComputing = computed(
    () => (busy.value && !chosen.value) || (table.value !== undefined && !answer.value),
  );
  return { preview, refusal, outcome, groups, isComputing, show, move };
}
