import { badNumber, requireFloat64Array } from "./arguments.js";

/** The upward recurrence is used as long as it magnifies rounding errors by no more than e to this power. */
const TOLERATED_LOG_GROWTH = 2;

/** −log ε: a term that has shrunk by e to this power no longer counts. */
const LOG_PRECISION = 36;

/** ∫ T_k(t) dt on [−1, 1]. */
function chebyshevIntegral(k: number): number {
  return k % 2 === 0 ? 2 / (1 - k * k) : 0;
}

/**
 * The modified moments of a pole: `out[k]` is ∫ T_k(t) / (t − pole) dt on [−1, 1], as a principal value
 * when the pole is inside.
 *
 * @param pole Any finite number but −1 and 1, where the integrals diverge.
 * @param out Receives as many moments as it has room for, and is returned.
 * @example
 * // The principal value of ∫ eᵗ / (t − 0.5) dt on [−1, 1]
 * const moments = cauchyMoments(0.5);
 * chebyshevCoefficients(Math.exp, -1, 1, 24).reduce((sum, c, k) => sum + c * moments[k], 0);
 */
export function cauchyMoments(pole: number, out: Float64Array = new Float64Array(25)): Float64Array {
  if (!Number.isFinite(pole) || Math.abs(pole) === 1) {
    throw badNumber("pole", "a finite number other than -1 and 1", pole);
  }
  requireFloat64Array("out", out);
  const last = out.length - 1;
  const distance = Math.abs(pole);
  // log |(1 − pole) / (1 + pole)|, in forms that keep their digits near 0, ±1 and infinity.
  out[0] = distance < 1 ? -2 * Math.atanh(pole) : -Math.sign(pole) * Math.log1p(2 / (distance - 1));

  // The moments obey M[k+1] − 2 pole M[k] + M[k−1] = 2 ∫ T_k. For a pole outside, errors grow by a factor
  // ρ = |pole| + √(pole² − 1) with each step up.
  const logGrowth = distance < 1 ? 0 : Math.acosh(distance);
  if (last * logGrowth <= TOLERATED_LOG_GROWTH) {
    if (last > 0) out[1] = 2 + pole * out[0];
    for (let k = 1; k < last; k++) out[k + 1] = 2 * pole * out[k] - out[k - 1] + 2 * chebyshevIntegral(k);
    return out;
  }

  // With r = ±1/ρ the recurrence factors into two of first order, each stable in its own direction:
  // D[k] = r (D[k+1] − 2 ∫ T_k) downward, from far enough up, and M[k] = r M[k−1] + D[k] upward.
  const r = Math.sign(pole) / (distance + Math.sqrt(distance - 1) * Math.sqrt(distance + 1));
  let difference = 0;
  for (let k = last + Math.ceil(LOG_PRECISION / logGrowth); k > 0; k--) {
    difference = r * (difference - 2 * chebyshevIntegral(k));
    if (k <= last) out[k] = difference;
  }
  for (let k = 1; k <= last; k++) out[k] += r * out[k - 1];
  return out;
}
