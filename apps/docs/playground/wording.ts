import type { Vocabulary } from "@quadkit/workbench";
import { LABELS, MOST_INTERVALS, WEIGHTS } from "./form.js";

/** The advice of the form, which chooses the routines itself. */
export const IN_FIELDS: Vocabulary = {
  relTol: `"${LABELS.relTol}"`,
  absTol: `"${LABELS.absTol}"`,
  points: `"${LABELS.points}"`,
  cures: (method) => ({
    "raise-max-intervals": ({ to }, { count = 0 }) =>
      (to ?? count + 1) > MOST_INTERVALS
        ? undefined
        : `raise "${LABELS.maxIntervals}"${to === undefined ? "" : ` to ${to}`}`,
    "split-range": () =>
      method === "qags" || method === "qagp" ? `put that place in "${LABELS.points}"` : undefined,
    "sine-weight": () =>
      `if it is a sine times a smooth factor, take the sine or cosine out of the formula and choose the weight ${WEIGHTS.sin} or ${WEIGHTS.cos}`,
    "cauchy-weight": () =>
      `for a principal value, take the pole out of the formula and choose the weight ${WEIGHTS.cauchy}`,
    "algebraic-weight": () => `pass a known power or logarithm as the weight ${WEIGHTS.algebraic}`,
    "other-routine": () => "see what quad finds",
  }),
  setParameter: (what) => `add ${what} as a parameter`,
};
