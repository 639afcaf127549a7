import type { Diagnosis } from "./diagnosis.js";
import type { CauseInWords, Wording } from "./report.js";

// Every bundle of a classical routine carries this file, so it has only what one subdivision can end in.

export const unmet = ({ count }: Diagnosis): string =>
  `the tolerance is not met with ${count} interval${count === 1 ? "" : "s"}`;
export const outOfIntervals: CauseInWords = (place, diagnosis) =>
  `${unmet(diagnosis)}, and the error is largest${place}`;
export const roundingPrevents: CauseInWords = (place) =>
  `rounding prevents the tolerance${place && `, and the error is largest${place}`}`;
export const slowOrDivergent: CauseInWords = (place) =>
  `probably divergent or very slowly convergent${place}`;

/** @param f What the routine calls its integrand. */
export const subdivisionWording = (f: string): Wording => ({
  place({ where, stretch }) {
    if (!stretch) return `at x = ${where}`;
    const [a, b] = stretch as readonly [number, number];
    const [from, to] = [a, b].map((x) => Number(x.toPrecision(6)));
    return from === to || b - a < 1e-290
      ? `near x = ${Math.abs(a) < 1e-290 ? 0 : from}`
      : `on [${from}, ${to}]`;
  },
  causes: {
    "out-of-intervals": outOfIntervals,
    rounding: roundingPrevents,
    "singular-point": (place) => `subdivision has collapsed${place}, where ${f} may be singular`,
    "stalled-extrapolation": (place) =>
      `extrapolation has stopped improving${place}, and this is its best value`,
    "slow-or-divergent": slowOrDivergent,
    "no-value": (place, { found }) => `${f} is ${Number.isNaN(found) ? "NaN" : "infinite"}${place}`,
    overflow: () => "the integral overflows, or its weight does",
  },
  cures: {
    "raise-max-intervals": () => "raise maxIntervals",
    "loosen-rel-tol": () => "loosen relTol",
    "give-abs-tol": () => "give absTol if the integral may be zero",
    "split-range": () => "split the range there",
    "give-value": () => "give it a value there",
    "scale-down": () => "scale it down",
    "check-formula": () => `check ${f} there`,
    "other-routine": ({ routines }) => `try ${routines.join(" or ")}`,
  },
});
