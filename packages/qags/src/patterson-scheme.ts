import type { Panel, Scheme } from "@quadkit/adaptive";
import { pattersonRules } from "@quadkit/rules";

/** The rules of 10, 21, 43 and 87 points; each keeps all the nodes of the one before. */
const rules = /* @__PURE__ */ pattersonRules();

/** Never divides the range: at depth d it compares rule d + 1 with rule d, and samples only the new nodes. */
export function pattersonScheme(): Scheme {
  const samples: number[] = [];
  let magnitude = 0;
  let deviation = 0;

  const weighted = (level: number, term: (y: number) => number): number =>
    rules[level].weights.reduce((sum, weight, i) => sum + weight * term(samples[i]), 0);

  function locate({ a, b, depth }: Panel, xs: Float64Array, offset: number): number {
    const fresh = rules[depth + 1].nodes.subarray(samples.length);
    for (let i = 0; i < fresh.length; i++) xs[offset + i] = 0.5 * (a + b) + 0.5 * (b - a) * fresh[i];
    return fresh.length;
  }

  function estimate(panel: Panel, ys: Float64Array, offset: number): void {
    const level = panel.depth + 1;
    const half = 0.5 * (panel.b - panel.a);
    for (let i = offset; samples.length < rules[level].nodes.length; i++) samples.push(ys[i]);
    const sum = weighted(level, (y) => y);
    if (level === 1) {
      magnitude = half * weighted(level, Math.abs);
      deviation = half * weighted(level, (y) => Math.abs(y - sum / 2));
    }
    // The scaling of QUADPACK's Kronrod rules: the finer rule is far better than the difference shows.
    const difference = half * Math.abs(sum - weighted(level - 1, (y) => y));
    const scaled =
      deviation > 0 ? deviation * Math.min(1, ((200 * difference) / deviation) ** 1.5) : difference;
    panel.value = half * sum;
    panel.error = Math.max(scaled, 50 * Number.EPSILON * magnitude);
    panel.magnitude = magnitude;
  }

  const finest = rules[rules.length - 1].nodes.length;
  return {
    rule: { size: finest, locate, estimate },
    split: () => "whole",
    stop: () => (samples.length === finest ? "limit-reached" : undefined),
  };
}
