import type { Result } from "@quadkit/adaptive";
import { near } from "../findings/wording.js";
import { withoutWeightAdvice } from "../weightless.js";
import { NOISE_IN_LOG } from "./crown.js";
import type { Survey } from "./survey.js";

/** The rounding of logF, relative to its size. It need not average out, so it is added to the error. */
const ROUNDING_OF_LOG = 2 * Number.EPSILON;
/** The finest tolerance that a run is given, in such roundings. */
const FINEST = 8;
/** Rounding excuses no error larger than this. */
const MOST_EXCUSED = 1e-4;
/** An integral this far, in logarithm, below the mass of a summit cannot have included it. */
const SHORTFALL = 8;

const roundingIn = ({ greatest }: Survey): number => ROUNDING_OF_LOG * Math.abs(greatest?.height ?? 0);

/** A log-likelihood has about as many terms as its size, and on repeated data their roundings do not cancel. */
const noiseInSum = (size: number): number =>
  Math.max(1, size) * Math.max(NOISE_IN_LOG, Number.EPSILON * size);

/** The relative tolerance of a run whose logarithm must meet `tolerance` once rounding is added. */
export function runTolerance(survey: Survey, tolerance: number): number {
  const rounding = roundingIn(survey);
  return -Math.expm1(-Math.min(1, Math.max(tolerance - rounding, FINEST * rounding)));
}

/** The outcome of a run, in the light of the survey and of the rounding of logF. */
export function judge(run: Result, survey: Survey, tolerance: number, roundingSuffices: boolean): Result {
  const { greatest, significant } = survey;
  const result = { ...run, error: run.error + roundingIn(survey), message: withoutWeightAdvice(run.message) };
  if (greatest === undefined) return result;

  const lost = run.status === "ok" && run.value < greatest.mass - SHORTFALL ? greatest : undefined;
  const unresolved = significant.find((summit) => summit.isNeedle) ?? lost;
  if (unresolved && run.status !== "non-finite") {
    const message = `logF has a peak ${near(unresolved.x)} that is too narrow to resolve; move that point to 0, or rescale the variable`;
    return { ...result, error: Infinity, status: "bad-integrand", message };
  }
  if (run.status !== "ok" && run.status !== "roundoff") return result;
  if (run.status === "ok" && result.error <= tolerance) return result;

  const noise = Math.min(MOST_EXCUSED, noiseInSum(Math.abs(greatest.height)));
  if (roundingSuffices && (result.error <= noise || (run.status === "ok" && result.error <= MOST_EXCUSED))) {
    const message =
      "the tolerance is met: the error is at the rounding level of logF, which is the default absTol";
    return { ...result, status: "ok", message };
  }
  if (run.status === "roundoff" && result.error > noise) return result;
  const message =
    `rounding prevents the tolerance: logF is about ${greatest.height.toPrecision(3)} ${near(greatest.x)}; ` +
    `leave its constant terms out, or give absTol of ${(4 * result.error).toPrecision(1)}`;
  return { ...result, status: "roundoff", message };
}
