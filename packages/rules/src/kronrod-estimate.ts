import type { Estimate } from "./rule.js";

/** 50 ε. No error below this fraction of ∫|f| is claimed, since the sum itself is rounded. */
const ROUNDING_LEVEL = 1.1102230246251565e-14;

/** The least ∫|f| whose rounding level is still a normal number: 2^−1022 / (50 ε). */
const LEAST_MAGNITUDE = 2.0041683600089728e-294;

/** How many times larger than it looks the Gauss–Kronrod difference is taken to be. */
const CAUTION = 200;

/**
 * Scales four weighted sums from [−1, 1] to `interval` and records them with QUADPACK's error estimate.
 *
 * |kronrod − gauss| measures the error of the Gauss rule. The Kronrod rule has half as high a degree again,
 * so its error, relative to `deviation` = ∫|f − mean|, is taken as the power 3/2 of that, and at most 1.
 *
 * Keep this small: unless it is inlined into the kernels, its arguments are boxed on every call.
 */
export function recordEstimate(
  interval: Estimate,
  kronrod: number,
  gauss: number,
  magnitude: number,
  deviation: number,
): void {
  const half = 0.5 * interval.b - 0.5 * interval.a;
  const scaledMagnitude = magnitude * Math.abs(half);
  const scaledDeviation = deviation * Math.abs(half);
  let error = Math.abs((kronrod - gauss) * half);
  if (scaledDeviation !== 0) {
    const ratio = (CAUTION * error) / scaledDeviation;
    error = ratio < 1 ? scaledDeviation * (ratio * Math.sqrt(ratio)) : scaledDeviation;
  }
  if (scaledMagnitude > LEAST_MAGNITUDE) error = Math.max(error, ROUNDING_LEVEL * scaledMagnitude);
  interval.value = kronrod * half;
  interval.error = error;
  interval.magnitude = scaledMagnitude;
  interval.crude = error === scaledDeviation;
}
