import type { Vocabulary } from "@quadkit/workbench";
import { LABELS, MOST_INTERVALS, WEIGHTS } from "./form.js";
import type { Mistake, Standing } from "./protocol.js";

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
    "raise-max-evaluations": () => `raise "${LABELS.maxEvaluations}"`,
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

const REMARKS: Partial<Record<Standing, string>> = { unconfirmed: "but unconfirmed", wrong: "but is wrong" };

export const statusInLightOf = (status: string, standing: Standing): string =>
  REMARKS[standing] ? `says ${status}, ${REMARKS[standing]}` : status;

/** The class that colours a status. */
export const COLOURS = {
  sound: "success",
  unconfirmed: "doubt",
  wrong: "failure",
  failed: "failure",
} satisfies Record<Standing, string>;

export const standingOf = (status: string): Standing => (status === "ok" ? "sound" : "failed");

const FIELD_NAMES: Record<NonNullable<Mistake["field"]>, string> = {
  ...LABELS,
  formula: "Formula",
  a: "From a",
  b: "To b",
  over: "Variables",
  omega: "Frequency ω",
  pole: "Pole",
  alpha: "Exponent α",
  beta: "Exponent β",
  parameters: "Parameters",
  sweep: "Sweep",
};

/** A mistake for a place other than beside its field. */
export const withField = ({ field, reason }: Mistake): string =>
  field ? `${FIELD_NAMES[field]}: ${reason}` : reason;
