import { type Cure, WORDING, type Wording } from "@quadkit/adaptive";
import type { Problem } from "../engine/problem.js";

const without = (wording: Wording, ...kinds: Cure["kind"][]): Wording => ({
  ...wording,
  cures: { ...wording.cures, ...Object.fromEntries(kinds.map((kind) => [kind, undefined])) },
});

// What each routine lacks of the cures that `quad` has.

/** There is room for only one weight. */
const WEIGHTED: Wording = /* @__PURE__ */ without(
  WORDING,
  "sine-weight",
  "cauchy-weight",
  "algebraic-weight",
);
/** A vector has no logarithm. */
const OF_VECTOR: Wording = /* @__PURE__ */ without(WORDING, "take-logarithm");
export const UNWEIGHTED: Wording = /* @__PURE__ */ without(WEIGHTED, "take-logarithm");

export const scalarWording = ({ kernel }: Problem): Wording => (kernel ? WEIGHTED : WORDING);
export const vectorWording = ({ kernel }: Problem): Wording => (kernel ? UNWEIGHTED : OF_VECTOR);
