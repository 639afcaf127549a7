import { Call, type Integrand } from "@quadkit/adaptive";
import { internal } from "@quadkit/robust";
import { Cluster, type ClusterKernel } from "./cluster.js";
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

class Pole extends internal.CauchyKernel implements ClusterKernel {
  /** A width away, the Legendre series of the weight falls by 5.8 a degree, to rounding at 21. */
  isSmoothOn(hull: internal.Chart): boolean {
    return Math.abs(hull.startMinus(this.pole) + hull.endMinus(this.pole)) >= 3 * hull.scale;
  }

  addSmooth(hull: internal.Chart, series: readonly number[], sum: internal.Sum): number {
    return (1.5 * this.addPolynomial(hull, series, sum)) / hull.scale;
  }
}

/**
 * Samples g once, and then gives the principal value of ∫ g(x) / (x − pole) dx from `a` to `b` for any pole.
 * There is no factor 1/π. On an infinite range g must decay.
 *
 * @example
 * const dispersion = hilbertTransform((x) => 1 / (1 + x * x), -Infinity, Infinity);
 * dispersion.at(1).value; // −π / 2
 */
export function hilbertTransform<Vectorized extends boolean = false>(
  g: Integrand<Vectorized>,
  a: number,
  b: number,
  options?: TransformOptions<Vectorized>,
): HilbertTransform {
  const call = new Call(internal.familySpec("hilbertTransform"), g, options);
  const { summary, pieces, jumps, sign, usable } = resolve(call, a, b, options, false);
  const tree = new Cluster(pieces);

  function at(pole: number): TransformValue {
    const kernel = new Pole(call.pole("pole", pole, a, b));
    const sum = new internal.Sum();
    if (usable) tree.addTo(sum, kernel);
    let error = sum.error + ROUNDING * sum.magnitude;
    for (let i = 0; i < jumps.length; i++) error += jumps[i].mass * kernel.heightAt(jumps[i].x);
    // A residue is a jump of g right at the pole.
    const finite = usable && Math.abs(sum.residue) <= sum.residueError && Number.isFinite(error + sum.value);
    return finite ? { value: sign * sum.value + 0, error } : { value: Number.NaN, error: Infinity };
  }
  return { ...summary, at };
}
