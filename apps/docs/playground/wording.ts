import type { Wording } from "@quadkit/workbench";
import { LABELS, WEIGHTS } from "./form.js";

const ADD_POINTS = `put that place in "${LABELS.points}"`;
const SEE_QUAD = "see what quad finds";

/** The library's advice in terms of the form, which chooses the routines itself. */
export const IN_FIELDS: Wording = {
  relTol: `"${LABELS.relTol}"`,
  absTol: `"${LABELS.absTol}"`,
  maxIntervals: `"${LABELS.maxIntervals}"`,
  inPoints: `in "${LABELS.points}"`,
  addPoints: ADD_POINTS,
  addPointsWithQagp: ADD_POINTS,
  passSine: `take the sine or cosine out of the formula and choose the weight ${WEIGHTS.sin} or ${WEIGHTS.cos}`,
  passPole: `take the pole out of the formula and choose the weight ${WEIGHTS.cauchy}`,
  asEndWeight: `as the weight ${WEIGHTS.algebraic}`,
  tryQuad: SEE_QUAD,
  tryQagsOrQuad: SEE_QUAD,
  setParameter: (what) => `add ${what} as a parameter`,
};
