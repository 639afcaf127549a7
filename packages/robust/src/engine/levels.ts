import type { Problem } from "./problem.js";

/**
 * However loose the tolerance, a stretch matters if it could hold this share of ∫ |f|.
 * Lower: a sliver of NaN is flagged. Higher: a real stretch of NaN is passed over.
 */
export const NEGLIGIBLE = 1e-10;
/** A range narrower than this share of its place has so few doubles that their spacing sets the rounding level. */
const SLIVER = 1e-7;
/** There, rounding can cost this many spacings times the mean of |f|. */
const SPACINGS = 32;

/** The error that is allowed once splitting can do no more. An inner integral meets a sliver at a triangle's corner. */
export function lastResort({ tolerance, stops }: Problem, magnitude: number): number {
  const [from, to] = [stops[0], stops[stops.length - 1]];
  const share = (to - from) / Math.max(Math.abs(from), Math.abs(to));
  const coarseness = tolerance.roundingSuffices && share < SLIVER ? (SPACINGS * Number.EPSILON) / share : 0;
  return Math.max(tolerance.lastResort(magnitude), coarseness * magnitude);
}
