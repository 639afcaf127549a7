import type { Integrand } from "@quadkit/adaptive";
import { FourierKernel, Sum } from "@quadkit/piecewise";
import { Cluster } from "./cluster.js";
import { ROUNDING, resolve, type Transform, type TransformOptions } from "./transform.js";
import { Wave, type WaveExpansion } from "./wave.js";

/** Where there is no finite answer, `cos` and `sin` are NaN and `error` is `Infinity`. */
export interface FourierValue {
  /** ∫ g(x) cos ωx dx */
  cos: number;
  /** ∫ g(x) sin ωx dx */
  sin: number;
  /** A bound on the error in each. */
  error: number;
}

export interface FourierTransform extends Transform {
  /** The transform at any angular frequency up to 1e300 in size. */
  at(omega: number): FourierValue;
}

/**
 * Samples g once, and then gives ∫ g(x) cos ωx dx and ∫ g(x) sin ωx dx from `a` to `b` for any ω.
 * On an infinite range g must decay.
 *
 * @example
 * const spectrum = fourierTransform((x) => Math.exp(-x), 0, Infinity);
 * spectrum.at(2); // { cos: 0.2000000…, sin: 0.4000000…, error: … }
 */
export function fourierTransform<Vectorized extends boolean = false>(
  g: Integrand<Vectorized>,
  a: number,
  b: number,
  options?: TransformOptions<Vectorized>,
): FourierTransform {
  const { call, summary, pieces, misplaced, sign, usable } = resolve(
    "fourierTransform",
    g,
    a,
    b,
    options,
    "weighted",
  );
  const tree = new Cluster<WaveExpansion>(pieces);
  const kernel = new Wave();
  const sum = new Sum();
  // The errors that no oscillation damps: the places of jumps, and unresolved detail that may resonate.
  let undamped = misplaced;
  for (const piece of pieces) {
    if (!piece.resolved && piece.power > -1) undamped += piece.uncertainty * piece.envelopeMass();
  }

  function at(omega: number): FourierValue {
    if (Math.abs(call.finite("omega", omega)) > FourierKernel.LARGEST_OMEGA) {
      throw call.mistake("omega", `at most ${FourierKernel.LARGEST_OMEGA} in size`, omega, true);
    }
    kernel.tune(omega);
    sum.clear();
    if (usable) tree.addTo(sum, kernel);
    const error = sum.error + ROUNDING * sum.magnitude + undamped;
    if (!usable || !Number.isFinite(error + sum.value + sum.sine))
      return { cos: Number.NaN, sin: Number.NaN, error: Infinity };
    return { cos: sign * sum.value + 0, sin: sign * sum.sine + 0, error };
  }
  return { ...summary, at };
}
