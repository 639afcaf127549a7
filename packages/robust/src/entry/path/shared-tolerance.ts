import { type Result, report, Tolerance } from "@quadkit/adaptive";
import { AT_ROUNDING_LEVEL, MET } from "../../engine/diagnose.js";
import type { Verdict } from "../../engine/finding.js";
import { across } from "../../engine/verdict.js";
import type { Complex } from "../quad-complex.js";
import type { LegIntegral } from "./leg-integral.js";
import { onPath, pathWording } from "./wording.js";

/** The sum sets the tolerance, and changes as the legs improve; it settles within this many rounds. */
const ROUNDS = 3;

/** Takes legs again until their errors together meet the tolerance of their sum, and gives that sum. */
export function sumWithin(legs: readonly LegIntegral[], policy: Tolerance): Result<Complex> {
  for (let round = 0; ; round++) {
    const { value, error, magnitude } = totalOf(legs);
    const size = Math.hypot(value.re, value.im);
    const tolerance = policy.allowed(size, magnitude);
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

    const allowed = Math.max(tolerance, policy.lastResort(magnitude));
    const { status, diagnosis } = verdict(legs, error, policy.goal.tolerance(size, magnitude), allowed);
    return {
      value,
      error,
      ...report(status, diagnosis, pathWording()),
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

function verdict(legs: readonly LegIntegral[], error: number, asked: number, allowed: number): Verdict {
  const worstOf = (some: readonly LegIntegral[]): LegIntegral =>
    some.reduce((worst, next) => (next.result.error > worst.result.error ? next : worst));
  const failed = legs.filter((leg) => !hasBound(leg));
  if (failed.length > 0) {
    const { result, leg } = worstOf(failed);
    return { status: result.status, diagnosis: result.diagnosis && onPath(result.diagnosis, leg) };
  }
  if (!(allowed < Infinity))
    return { status: "non-finite", diagnosis: { cause: "overflow", cures: [{ kind: "scale-down" }] } };
  if (error <= allowed) return error <= asked ? MET : AT_ROUNDING_LEVEL;
  const { leg } = worstOf(legs);
  const cures = [Tolerance.looser(0, error, Infinity)];
  return {
    status: "roundoff",
    diagnosis: onPath({ cause: "rounding", ...across({ a: leg.from, b: leg.to }), cures }, leg),
  };
}
