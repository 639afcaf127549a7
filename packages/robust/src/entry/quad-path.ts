import { Call, type Options, type Result, Tolerance, type VectorizedIntegrand } from "@quadkit/adaptive";
import { familySpec, type QuadOptions, readProblem } from "./arguments.js";
import { LegIntegral } from "./path/leg-integral.js";
import { readPath } from "./path/read-path.js";
import { pathSampler } from "./path/sampler.js";
import { sumWithin } from "./path/shared-tolerance.js";
import type { Complex } from "./quad-complex.js";

/** Returns f(z). */
export type PathIntegrand = (z: Complex) => Complex;

/** The tolerances hold for the whole path, and `maxIntervals` for each segment. */
export interface QuadPathOptions<Vectorized extends boolean = false> extends Options<Vectorized> {
  /** First look at this many even points of each segment, up to 1,000,000. */
  scan?: number | undefined;
}

const QUAD_PATH = /* @__PURE__ */ familySpec("quadPath", "weight");

/**
 * Integrates f(z) dz along straight segments in the complex plane. `f` is never evaluated at a vertex, so it may be
 * singular there.
 *
 * @param f The integrand. In the vectorized form `(zs, ws)`, both arrays hold real and imaginary parts in turn.
 * @param path Two or more finite vertices. Repeat the first at the end to close a contour.
 * @param options The tolerances, which refer to the modulus, and so on.
 * @returns A result whose `intervals` have positions on the path as `a` and `b`: vertex k is at k.
 * @throws `QuadratureError` if the tolerance is not met, as for a pole on the path, unless `onFailure` is `"return"`.
 * @throws `RangeError` or `TypeError` for a bad argument, such as a vertex that is not finite.
 * @see {@link quadComplex}
 * @example
 * const square = ({ re, im }: Complex) => ({ re: re * re - im * im, im: 2 * re * im });
 * quadPath(square, [{ re: 0, im: 0 }, { re: 1, im: 1 }]).value;
 * // { re: -0.66666666…, im: 0.66666666… }
 */
export function quadPath<Vectorized extends boolean = false>(
  f: Vectorized extends true ? VectorizedIntegrand : PathIntegrand,
  path: readonly Complex[],
  options?: QuadPathOptions<Vectorized>,
): Result<Complex> {
  const call = new Call(QUAD_PATH, f, options);
  const { points, weight, scan, absTol }: QuadOptions<Vectorized> = options ?? {};
  if (points !== undefined) throw call.mistake("points", "left out (make each one a vertex)", points);
  if (weight !== undefined) throw call.mistake("weight", "left out (multiply it into f)", weight);
  const legs = readPath(call, path);
  // A path of no length has no leg to check the scan.
  if (legs.length === 0) readProblem(call, 0, 0, { scan });

  const sample = pathSampler(call);
  const integrals = legs.map(
    (leg) => new LegIntegral(call, sample, leg, scan, call.goal.absTol / legs.length),
  );
  return call.deliver(sumWithin(integrals, new Tolerance(call.goal, absTol === undefined)));
}
