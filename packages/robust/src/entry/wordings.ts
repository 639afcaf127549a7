import { type Cure, WORDING, type Wording } from "@quadkit/adaptive";

const without = (wording: Wording, ...kinds: Cure["kind"][]): Wording => ({
  ...wording,
  cures: { ...wording.cures, ...Object.fromEntries(kinds.map((kind) => [kind, undefined])) },
});

// What each routine lacks of the cures that `quad` has.

/** A vector has no logarithm. */
export const OF_VECTOR: Wording = /* @__PURE__ */ without(WORDING, "take-logarithm");
export const UNWEIGHTED: Wording = /* @__PURE__ */ without(
  OF_VECTOR,
  "sine-weight",
  "cauchy-weight",
  "algebraic-weight",
);
/** For a front-end that takes break points and no more. */
export const POINTS_ONLY: Wording = /* @__PURE__ */ without(UNWEIGHTED, "scan");
