import { computed, ref, shallowRef, watch } from "vue";
import { type Form, toSweepText } from "../form.js";
import { toFragment } from "../link.js";
import { startWorker } from "../start-worker.js";
import { useWorker } from "../use-worker.js";
import type { SweepOutcome, SweepQuestion } from "./protocol.js";

/** The slider of the swept parameter leaves its sweep as it is. */
const keyOf = (form: Form): string =>
  toFragment({
    ...form,
    parameters: form.parameters.map((each) => (each.sweep ? { ...each, value: "" } : each)),
  });

/** Computes the sweep of a form, if it has one, in a worker of its own. */
export function useSweep(pictureWidth: () => number) {
  const { answer, busy, ask, askNext, stop } = useWorker<SweepQuestion, SweepOutcome>(
    startWorker,
    "One row took that long, so loosen the tolerance or narrow the sweep.",
  );
  const asked = shallowRef<Pick<SweepQuestion, "form" | "key">>();
  /** The latest rows, which outlast a stop. */
  const outcome = shallowRef<SweepOutcome>();
  const interruption = ref<string>();
  const mistake = computed(() =>
    answer.value?.kind === "mistake" && answer.value.field ? answer.value : undefined,
  );

  watch(
    answer,
    (received) => {
      if (received?.kind === "sweep") outcome.value = received;
      else if (received?.field) outcome.value = undefined;
      else interruption.value = received?.reason;
    },
    { flush: "sync" },
  );

  /** @param isDemanded Whether to take up a sweep that was stopped. */
  function compute(form: Form, isDemanded = false): void {
    const key = toSweepText(form) && keyOf(form);
    if (key === asked.value?.key && !(isDemanded && interruption.value)) return;
    asked.value = key ? { form, key } : undefined;
    if (!asked.value) {
      stop("");
      outcome.value = undefined;
    }
    interruption.value = undefined;
    send(ask);
  }

  function send(how: typeof ask): void {
    if (asked.value) how({ kind: "sweep", ...asked.value, width: pictureWidth() });
  }

  return {
    outcome,
    mistake,
    interruption,
    busy,
    isShown: computed(() => asked.value !== undefined && !mistake.value),
    isStale: computed(() => outcome.value?.key !== asked.value?.key),
    compute,
    redraw: () => void (outcome.value && !interruption.value && send(askNext)),
    stop,
  };
}
