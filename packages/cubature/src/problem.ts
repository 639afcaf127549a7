import type { Tolerance } from "@quadkit/adaptive";
import type { Region } from "./region.js";

/** An integral as the methods see it. */
export interface Problem {
  readonly region: Region;
  readonly tolerance: Tolerance;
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

export const toleranceFor = ({ tolerance }: Problem, { value, magnitude }: Estimate): number =>
  tolerance.allowed(value, magnitude);

/** Whether the error is only the noise of a sum that cancels, and the caller has not asked for less. */
export const isNoise = ({ tolerance }: Problem, { error, magnitude }: Estimate): boolean =>
  tolerance.roundingSuffices && error <= tolerance.lastResort(magnitude);
