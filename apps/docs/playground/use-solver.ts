import { computed } from "vue";
import type { Form } from "./form.js";
import type { Comparison, OverRegion, Question } from "./protocol.js";
import { startWorker } from "./start-worker.js";
import { useView } from "./use-view.js";
import { useWorker } from "./use-worker.js";

/** Integrates forms in a worker, and has their pictures drawn again as the window moves. */
export function useSolver(pictureWidth: () => number) {
  const { answer, reading, busy, ask, askNext, stop } = useWorker<Question, Comparison | OverRegion>(
    startWorker,
    "Allow fewer intervals or evaluations, or loosen the tolerance.",
  );
  const mistake = computed(() => (answer.value?.kind === "mistake" ? answer.value : undefined));
  const findings = computed(() => (answer.value?.kind === "mistake" ? undefined : answer.value));
  const comparison = computed(() => (answer.value?.kind === "comparison" ? answer.value : undefined));
  const { chosen, show, move } = useView(comparison, redraw);
  let asked: Form | undefined;
  let shown = 0;

  /** A chosen window outlasts a change of parameters or tolerances, but not a new integrand, weight or range. */
  function compute(form: Form): void {
    // The limits of a pasted integral are written into the form after it was asked.
    const fields = reading.value?.limits
      ? (["formula", "weight"] as const)
      : (["formula", "weight", "a", "b"] as const);
    if (fields.some((name) => form[name] !== asked?.[name])) chosen.value = undefined;
    if (form.formula !== asked?.formula) shown = 0;
    asked = form;
    ask({ form, width: pictureWidth(), window: chosen.value, shown });
  }

  /** Shows another integral of an equation. */
  function pick(integral: number): void {
    shown = integral;
    show();
  }

  function redraw(): void {
    if (asked && findings.value) askNext({ form: asked, width: pictureWidth(), window: chosen.value, shown });
  }

  return { findings, comparison, mistake, reading, busy, compute, redraw, show, move, pick, stop };
}
