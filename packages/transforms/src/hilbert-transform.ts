import type { Integrand } from "@quadkit/adaptive";
import { Sum } from "@quadkit/piecewise";
import { Cluster } from "./cluster.js";
import { Pole, type PoleExpansion } from "./pole.js";
import {
  ROUNDING,
  resolve,
  type Transform,
  type TransformOptions,
  type TransformValue,
} from "./transform.js";

export interface HilbertTransform extends Transform {
  /** The principal value for a finite pole, inside or outside the range but not on a limit. */
  at(pole: number): TransformValue;
}

/**
 * Samples g once, and then gives the principal value of ∫ g(x) / (x − pole) dx from `a` to `b` for any pole.
 * There is no factor 1/π. On an infinite range g must decay.
 *
 * @example
 * const dispersion = hilbertTransform((x) => 1 / (1 + x * x), -Infinity, Infinity);
 * dispersion.at(1).value; // -1.5707963…, which is −π/2
 */
export function hilbertTransform<Vectorized extends boolean = false>(
  g: Integrand<Vectorized>,
  a: number,
  b: number,
  options?: TransformOptions<Vectorized>,
): HilbertTransform {
  const { call, summary, pieces, jumps, sign, usable } = resolve(
    "hilbertTransform",
    g,
    a,
    b,
    options,
    "weighted",
  );
  const tree = new Cluster<PoleExpansion>(pieces);
  const kernel = new Pole(call.goal.relTol);
  const sum = new Sum();

  function at(pole: number): TransformValue {
    kernel.pole = call.pole("pole", pole, a, b);
    sum.clear();
    if (usable) tree.addTo(sum, kernel);
    let error = sum.error + ROUNDING * sum.magnitude;
    for (let i = 0; i < jumps.length; i++) error += jumps[i].mass * kernel.heightAt(jumps[i].x);
    // A residue is a jump of g right at the pole.
    const finite = usable && Math.abs(sum.residue) <= sum.residueError && Number.isFinite(error + sum.value);
    return finite ? { value: sign * sum.value + 0, error } : { value: Number.NaN, error: Infinity };
  }
  return { ...summary, at };
}
