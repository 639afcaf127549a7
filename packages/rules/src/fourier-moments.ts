import { requireFinite, requireFloat64Array } from "./arguments.js";

/** The multipliers of the elimination, kept between calls. No user code runs while they are in use. */
let multipliers = /* @__PURE__ */ new Float64Array(25);

/**
 * The modified moments of an oscillating weight on [−1, 1]: `out[k]` is ∫ T_k(t) cos(θt) dt for even k and
 * ∫ T_k(t) sin(θt) dt for odd k. The other half of each family is 0 by symmetry.
 *
 * @param theta Any finite number.
 * @param out Receives as many moments as it has room for, and is returned.
 * @example
 * // ∫ eᵗ cos(100t) dt on [−1, 1]
 * const moments = fourierMoments(100);
 * chebyshevCoefficients(Math.exp, -1, 1, 24).reduce((sum, c, k) => (k % 2 ? sum : sum + c * moments[k]), 0);
 */
export function fourierMoments(theta: number, out: Float64Array = new Float64Array(25)): Float64Array {
  requireFinite("theta", theta);
  requireFloat64Array("out", out);
  const last = out.length - 1;
  const sin = Math.sin(theta);
  const cos = Math.cos(theta);
  out[0] = theta === 0 ? 2 : (2 * sin) / theta;

  // Integrating 2 T_k = T′_(k+1) / (k + 1) − T′_(k−1) / (k − 1) by parts links u[k] = out[k] / k, u[0] = 0:
  //
  //     2k u[k] = ends(k) + (−1)^k θ (u[k+1] − u[k−1]).
  //
  // Like Bessel's recurrence, which it is but for signs and `ends`, it is stable upward while k ≤ |θ|.
  const turningPoint = Math.min(Math.floor(Math.abs(theta)), last);
  let previous = 0;
  let u = 0;
  for (let k = 0; k < turningPoint; k++) {
    const next =
      k === 0
        ? (out[0] - 2 * cos) / theta
        : previous + (2 * k * u - ends(k, sin, cos)) / (alternating(k) * theta);
    previous = u;
    u = next;
    out[k + 1] = (k + 1) * u;
  }
  if (turningPoint === last) return out;

  // Beyond that it is a diagonally dominant system (Olver, 1967). Eliminating from the top leaves
  // u[k] = constant + multiplier · u[k−1]. The effect of cutting the system off fades as J_k(θ) does, and so
  // falls below rounding within a number of rows that grows as the cube root of θ.
  if (multipliers.length <= last) multipliers = new Float64Array(last + 1);
  let constant = 0;
  let multiplier = 0;
  for (let k = last + 4 + Math.ceil(12 * Math.cbrt(Math.abs(theta))); k > turningPoint; k--) {
    const coupling = alternating(k) * theta;
    const pivot = 2 * k - coupling * multiplier;
    constant = (ends(k, sin, cos) + coupling * constant) / pivot;
    multiplier = -coupling / pivot;
    if (k <= last) {
      out[k] = constant;
      multipliers[k] = multiplier;
    }
  }
  for (let k = turningPoint + 1; k <= last; k++) {
    u = out[k] + multipliers[k] * u;
    out[k] = k * u;
  }
  return out;
}

/** (−1)^k. */
function alternating(k: number): number {
  return k % 2 === 0 ? 1 : -1;
}

/** What t = ±1 contribute to row k of the recurrence. */
function ends(k: number, sin: number, cos: number): number {
  return k === 1 ? sin : (-4 * (k % 2 === 0 ? cos : sin)) / (k * k - 1);
}
