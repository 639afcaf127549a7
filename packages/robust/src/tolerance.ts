import type { Problem } from "./problem.js";

/** The rounding level of an integral, relative to ∫ |f|. */
export const ROUNDING_LEVEL = 100 * Number.EPSILON;
/**
 * Noise in f of up to this share of ∫ |f| counts as rounding too, where an integral cancels. Louder noise may be a
 * cancellation in f.
 * Lower: the foot of a far bell is taken for one, and flagged. Higher: a true one is missed at a tight tolerance.
 */
export const NOISE_LEVEL = 1e-12;
/**
 * However loose the tolerance, a stretch matters if it could hold this share of ∫ |f|.
 * Lower: a sliver of NaN is flagged. Higher: a real stretch of NaN is passed over.
 */
export const NEGLIGIBLE = 1e-10;
/** A range narrower than this share of its place has so few doubles that their spacing sets the rounding level. */
const SLIVER = 1e-7;
/** There, rounding can cost this many spacings times the mean of |f|. */
const SPACINGS = 32;

/** The error that is allowed in an integral of this size. With no `absTol` given, rounding is always allowed. */
export function toleranceFor({ goal, roundingSuffices }: Problem, size: number, magnitude: number): number {
  return Math.max(goal.tolerance(size, magnitude), roundingSuffices ? ROUNDING_LEVEL * magnitude : 0);
}

/** The error that is allowed once splitting can do no more, if the caller left `absTol` to be the rounding level. */
export function lastResort({ goal, roundingSuffices, stops }: Problem, magnitude: number): number {
  if (!roundingSuffices) return 0;
  // An inner integral meets a sliver at the corner of a triangle.
  const [from, to] = [stops[0], stops[stops.length - 1]];
  const share = (to - from) / Math.max(Math.abs(from), Math.abs(to));
  const coarseness = share < SLIVER ? (SPACINGS * Number.EPSILON) / share : 0;
  return Math.max(Math.min(NOISE_LEVEL, goal.relTol / 16), coarseness) * magnitude;
}
