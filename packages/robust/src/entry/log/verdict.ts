import { type Diagnosis, type Result, report, type Status } from "@quadkit/adaptive";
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
  const result = { ...run, error: run.error + roundingIn(survey) };
  const { diagnosis: _, caveat: __, ...plain } = result;
  const instead = (status: Status, diagnosis: Diagnosis): Result => ({
    ...plain,
    ...report(status, diagnosis),
  });
  if (greatest === undefined) return result;

  const lost = run.status === "ok" && run.value < greatest.mass - SHORTFALL ? greatest : undefined;
  const unresolved = significant.find((summit) => summit.isNeedle) ?? lost;
  if (unresolved && run.status !== "non-finite") {
    const cures = [{ kind: "move-to-zero", at: unresolved.x }, { kind: "change-variable" }] as const;
    return {
      ...instead("bad-integrand", { cause: "narrow-peak", where: unresolved.x, cures }),
      error: Infinity,
    };
  }
  if (run.status !== "ok" && run.status !== "roundoff") return result;
  if (run.status === "ok" && result.error <= tolerance) return result;

  const noise = Math.min(MOST_EXCUSED, noiseInSum(Math.abs(greatest.height)));
  if (roundingSuffices && (result.error <= noise || (run.status === "ok" && result.error <= MOST_EXCUSED)))
    return instead("ok", { cause: "rounding-level", cures: [] });
  if (run.status === "roundoff" && result.error > noise) return result;
  const to = Number((4 * result.error).toPrecision(1));
  const cures = [{ kind: "drop-constants" }, { kind: "give-abs-tol", to }] as const;
  return instead("roundoff", { cause: "large-logarithm", where: greatest.x, found: greatest.height, cures });
}
