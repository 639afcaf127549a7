import { type Cause, type Cure, type Diagnosis, Tolerance } from "@quadkit/adaptive";
import type { Verdict } from "./method.js";
import type { Estimate, Problem } from "./problem.js";

// The verdicts and cures that several methods come to.

export const CHECK_FORMULA: Cure = { kind: "check-formula" };
export const CHANGE_VARIABLE: Cure = { kind: "change-variable" };
export const FOR_NO_VALUE: readonly Cure[] = [{ kind: "narrow-range" }, { kind: "give-value" }];

export const MET: Verdict = { status: "ok" };
export const AT_ROUNDING_LEVEL: Verdict = { status: "ok", diagnosis: { cause: "rounding-level", cures: [] } };
export const FOUND_NOTHING: Verdict = {
  status: "ok",
  diagnosis: { cause: "only-zeros", cures: [{ kind: "narrow-range" }] },
};

export const notFinite = (found: number, point: ArrayLike<number>): Verdict => ({
  status: "non-finite",
  diagnosis: { cause: "no-value", where: Array.from(point), found, cures: FOR_NO_VALUE },
});

/** A run with a looser tolerance has the same evaluations to spend, so it needs less room than one of `quad`. */
const ROOM = 2;

export const looserTolerance = ({ value, error, magnitude }: Estimate): Cure =>
  Tolerance.looser(Math.abs(value), error, magnitude, ROOM);

export const roundoff = (cause: Cause, estimate: Estimate): Verdict => ({
  status: "roundoff",
  diagnosis: { cause, cures: [looserTolerance(estimate)] },
});

export function outOfEvaluations(
  { maxEvaluations }: Problem,
  estimate: Estimate,
  place?: Pick<Diagnosis, "where">,
): Verdict {
  const cures: Cure[] = [{ kind: "raise-max-evaluations" }];
  if (estimate.error > 0 && estimate.error < Infinity) cures.push(looserTolerance(estimate));
  return {
    status: "limit-reached",
    diagnosis: { cause: "out-of-evaluations", ...place, count: maxEvaluations, cures },
  };
}
