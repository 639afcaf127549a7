import type { Goal } from "@quadkit/adaptive";
import type { Region } from "./region.js";

/** An integral as the methods see it. */
export interface Problem {
  readonly region: Region;
  readonly goal: Goal;
  /** Whether the caller left `absTol` to be the rounding level of ∫ |f|. */
  readonly roundingSuffices: boolean;
  readonly maxEvaluations: number;
  readonly seed: number;
  readonly outlines: boolean;
}

/** An integral, a bound on its error, and ∫ |f|. */
export interface Estimate {
  readonly value: number;
  readonly error: number;
  readonly magnitude: number;
}

export const NO_ESTIMATE: Estimate = { value: Number.NaN, error: Infinity, magnitude: 0 };

/** As for `quad`, relative to ∫ |f|: the rounding that is always allowed, and the noise that is once nothing more helps. */
export const ROUNDING_LEVEL = 100 * Number.EPSILON;
const NOISE_LEVEL = 1e-12;

export function toleranceFor({ goal, roundingSuffices }: Problem, { value, magnitude }: Estimate): number {
  return Math.max(goal.tolerance(value, magnitude), roundingSuffices ? ROUNDING_LEVEL * magnitude : 0);
}

/** Whether the error is only the noise of a sum that cancels, and the caller has not asked for less. */
export function isNoise({ goal, roundingSuffices }: Problem, { error, magnitude }: Estimate): boolean {
  return roundingSuffices && error <= Math.min(NOISE_LEVEL, goal.relTol / 16) * magnitude;
}
