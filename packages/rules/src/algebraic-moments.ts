import { requireExponent, requireFloat64Array } from "./arguments.js";

/**
 * r[k] = ½ ∫ ((1 + t) / 2)^alpha T_k(t) dt for k ≥ 1, from r[k−1]. The recurrence is stable upward
 * (Piessens and Branders, 1973).
 */
function nextMoment(alpha: number, k: number, previous: number): number {
  if (k === 1) return (previous * alpha) / (alpha + 2);
  return -(1 + k * (k - 2 - alpha) * previous) / ((k - 1) * (k + 1 + alpha));
}

/**
 * The modified moments of a power at the left end: `out[k]` is ∫ (1 + t)^alpha T_k(t) dt on [−1, 1].
 * For (1 − t)^alpha, negate those of odd k.
 *
 * @param alpha Above −1. The moments carry a factor 2^(alpha + 1), which overflows from alpha = 1023 on.
 * @param out Receives as many moments as it has room for, and is returned.
 * @example
 * // ∫ eᵗ / √(1 + t) dt on [−1, 1]
 * const moments = algebraicMoments(-0.5);
 * chebyshevCoefficients(Math.exp, -1, 1, 24).reduce((sum, c, k) => sum + c * moments[k], 0);
 */
export function algebraicMoments(alpha: number, out: Float64Array = new Float64Array(25)): Float64Array {
  requireExponent("alpha", alpha);
  requireFloat64Array("out", out);
  const scale = 2 * 2 ** alpha;
  let moment = 1 / (alpha + 1);
  for (let k = 0; k < out.length; k++) {
    out[k] = scale * moment;
    moment = nextMoment(alpha, k + 1, moment);
  }
  return out;
}

/**
 * The modified moments of a power and a logarithm at the left end: `out[k]` is
 * ∫ (1 + t)^alpha log((1 + t) / 2) T_k(t) dt on [−1, 1]. For the right end, negate those of odd k.
 *
 * @param alpha Above −1. The moments carry a factor 2^(alpha + 1), which overflows from alpha = 1023 on.
 * @param out Receives as many moments as it has room for, and is returned.
 * @example
 * algebraicLogMoments(0)[0]; // -2, the integral of log((1 + t) / 2)
 */
export function algebraicLogMoments(alpha: number, out: Float64Array = new Float64Array(25)): Float64Array {
  requireExponent("alpha", alpha);
  requireFloat64Array("out", out);
  // The logarithm is the derivative of the power with respect to alpha, so differentiate `nextMoment`.
  const scale = 2 * 2 ** alpha;
  let moment = 1 / (alpha + 1);
  let derivative = -moment * moment;
  out[0] = scale * derivative;
  for (let k = 1; k < out.length; k++) {
    const previous = moment;
    moment = nextMoment(alpha, k, previous);
    derivative =
      k === 1
        ? (previous - moment + alpha * derivative) / (alpha + 2)
        : (k * previous - (k - 1) * moment - k * (k - 2 - alpha) * derivative) / ((k - 1) * (k + 1 + alpha));
    out[k] = scale * derivative;
  }
  return out;
}
