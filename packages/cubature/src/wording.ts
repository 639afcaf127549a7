import type { Verdict } from "./method.js";
import { written } from "./numbers.js";
import type { Estimate, Problem } from "./problem.js";

export const MET: Verdict = { status: "ok", message: "the tolerance is met" };

export const AT_ROUNDING_LEVEL: Verdict = {
  status: "ok",
  message: "the tolerance is met: the error is at rounding level, which is the default absTol",
};

export const FOUND_NOTHING: Verdict = {
  status: "ok",
  message: "f was 0 at every point of a wide search; if it has a narrow peak, shrink the region around it",
};

export function notFinite(y: number, point: ArrayLike<number>): Verdict {
  const what = Number.isNaN(y) ? "NaN" : "infinite";
  const cure = "narrow the region, or write f so that it has a value there";
  return { status: "non-finite", message: `f is ${what} at ${written(point)}; ${cure}` };
}

const roundedUp = (x: number): number => Number(`1e${Math.ceil(Math.log10(x))}`);

/** Advises a tolerance that the error does meet, with room for the run to come out differently. */
export function looserTolerance({ value, error }: Estimate): string {
  return Math.abs(value) < 20 * error
    ? `give absTol of ${roundedUp(2 * error)}`
    : `loosen relTol to ${roundedUp((2 * error) / Math.abs(value))}`;
}

export function outOfEvaluations({ maxEvaluations }: Problem, estimate: Estimate, cause = ""): Verdict {
  const looser = estimate.error > 0 && estimate.error < Infinity ? `, or ${looserTolerance(estimate)}` : "";
  return {
    status: "limit-reached",
    message: `${maxEvaluations} evaluations are too few for the tolerance${cause}; raise maxEvaluations${looser}`,
  };
}
