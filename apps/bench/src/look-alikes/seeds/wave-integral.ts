import { slip } from "../estimate.js";
import { power, scaled, taylor } from "./antiderivatives.js";
import type { Antiderivative } from "./seed.js";

type Trig = "cos" | "sin";

/**
 * The antiderivative of trig(w xᵐ) / xᵖ that vanishes where the phase is infinite. Where the phase is 0 it gives the
 * finite part, which is right for a sum of waves whose poles there cancel.
 */
export function wave(trig: Trig, p: number, w = 1, m = 1): Antiderivative {
  const q = 1 + (p - 1) / m;
  const series = taylor(trig, q);
  const atOne = [-tail(trig, q, 1), ...series(1).map((term) => -term)];
  return scaled(w ** ((p - 1) / m) / m, (x) => {
    const phase = w * x ** m;
    if (phase === 0) return trig === "cos" && q === 1 ? [...atOne, Math.log(w)] : atOne;
    if (phase < 1) return [...atOne, ...series(phase)];
    // Each wave of a sum rounds its own phase, even where the sum happens to be 0.
    return [-tail(trig, q, phase), slip(phase < Infinity ? 2 * Number.EPSILON * phase ** (1 - q) : 0)];
  });
}

/** The antiderivative of c / xᵖ, for p > 1, with its finite part at 0, to go with {@link wave}. */
export function drift(p: number, c: number): Antiderivative {
  return (x) => (x === 0 ? 0 : power(-p, c)(x));
}

/** ∫ trig(t) / t^q from z ≥ 1 to infinity, by the continued fraction of the exponential integral E_q(−iz). */
function tail(trig: Trig, q: number, z: number): number {
  if (z === Infinity) return q > 0 ? 0 : Number.NaN;
  // The fraction's error falls like exp(−√(8 z depth)).
  const depth = Math.ceil(300 / z) + 20;
  let [re, im] = [q + 2 * depth, -z];
  for (let k = depth; k >= 1; k--) {
    const ratio = (k * (q + k - 1)) / (re * re + im * im);
    [re, im] = [q + 2 * (k - 1) - ratio * re, -z + ratio * im];
  }
  const [cos, sin] = [Math.cos(z), Math.sin(z)];
  return (z ** (1 - q) * (trig === "cos" ? cos * re + sin * im : sin * re - cos * im)) / (re * re + im * im);
}
