import type { Goal, Result } from "@quadkit/adaptive";
import { AT_ROUNDING_LEVEL, MET } from "../diagnose.js";
import type { Complex } from "../quad-complex.js";
import { NOISE_LEVEL, ROUNDING_LEVEL } from "../tolerance.js";
import type { LegIntegral } from "./leg-integral.js";
import { onSegment } from "./wording.js";

/** The sum sets the tolerance, and changes as the legs improve; it settles within this many rounds. */
const ROUNDS = 3;

/** Takes legs again until their errors together meet the tolerance of their sum, and gives that sum. */
export function sumWithin(
  legs: readonly LegIntegral[],
  goal: Goal,
  roundingSuffices: boolean,
): Result<Complex> {
  for (let round = 0; ; round++) {
    const { value, error, magnitude } = totalOf(legs);
    const asked = goal.tolerance(Math.hypot(value.re, value.im), magnitude);
    const tolerance = Math.max(asked, roundingSuffices ? ROUNDING_LEVEL * magnitude : 0);
    // Half goes by size, which rounding follows, and half evenly, so that a faint leg need not be resolved.
    const shareOf = (leg: LegIntegral): number =>
      (tolerance / 2) * (leg.magnitude / magnitude + 1 / legs.length);
    const helped = (leg: LegIntegral): boolean =>
      hasBound(leg)
        ? error > tolerance && leg.result.error > shareOf(leg) && leg.result.status === "ok"
        : shareOf(leg) > 2 * leg.aim;
    const retaken = round < ROUNDS && error < Infinity ? legs.filter(helped) : [];
    for (const leg of retaken) leg.retake(shareOf(leg));
    if (retaken.length > 0) continue;

    const allowed = Math.max(
      tolerance,
      roundingSuffices ? Math.min(NOISE_LEVEL, goal.relTol / 16) * magnitude : 0,
    );
    return {
      value,
      error,
      ...verdict(legs, error, asked, allowed),
      evaluations: legs.reduce((sum, leg) => sum + leg.evaluations, 0),
      intervals: legs.flatMap((leg) => leg.result.intervals),
    };
  }
}

/** A leg that rounding kept from its own aim still has an error that can be believed. */
const hasBound = ({ result: { status, error } }: LegIntegral): boolean =>
  status === "ok" || (status === "roundoff" && error < Infinity);

function totalOf(legs: readonly LegIntegral[]): { value: Complex; error: number; magnitude: number } {
  const total = { value: { re: 0, im: 0 }, error: 0, magnitude: 0 };
  for (const { result, magnitude } of legs) {
    total.value.re += result.value.re;
    total.value.im += result.value.im;
    total.error += result.error;
    total.magnitude += magnitude;
  }
  return total;
}

function verdict(
  legs: readonly LegIntegral[],
  error: number,
  asked: number,
  allowed: number,
): Pick<Result, "status" | "message"> {
  const failed = legs.filter((leg) => !hasBound(leg)).map((leg) => leg.result);
  if (failed.length > 0) {
    const { status, message } = failed.reduce((worst, next) => (next.error > worst.error ? next : worst));
    return { status, message };
  }
  if (!(allowed < Infinity))
    return { status: "non-finite", message: "the integral overflows; scale it down" };
  if (error <= asked) return MET;
  if (error <= allowed) return AT_ROUNDING_LEVEL;
  const worst = legs.reduce((most, next) => (next.result.error > most.result.error ? next : most));
  const message = `rounding or noise prevents the tolerance, most of all ${onSegment(worst.leg)}; give absTol of ${(4 * error).toPrecision(1)}`;
  return { status: "roundoff", message };
}
