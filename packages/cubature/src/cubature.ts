import type { Batch, Call, VectorizedIntegrand } from "@quadkit/adaptive";
import { type CubatureOptions, deliver, readCall } from "./arguments.js";
import { integrate } from "./integrate.js";
import { written } from "./numbers.js";
import type { Limit } from "./region.js";
import type { CubatureResult } from "./result.js";

/**
 * Returns f at a point, whose array is reused. In the vectorized form, the coordinates of point i start at
 * `xs[i * dimension]`, and its value goes in `ys[i]`.
 */
export type CubatureIntegrand<Vectorized extends boolean = false> = Vectorized extends true
  ? VectorizedIntegrand
  : (point: Float64Array) => number;

/**
 * Integrates a function of up to 256 variables over a box, an infinite range, or a region whose limits depend on the
 * variables before. It picks its method by the dimension and by what it finds. It gives the integral to the tolerance,
 * or says what went wrong and where.
 *
 * @param f The integrand, or a formula compiled with `variables`.
 * @param lower The lower limit of each variable, outermost first.
 * @param upper The upper limit of each. One that is below its lower limit changes the sign.
 * @param options The tolerances, the limit on evaluations and the weight.
 * @returns The value, with its error and the method that gave it.
 * @throws `QuadratureError` if the tolerance is not met, unless `onFailure` is `"return"`; `TypeError` or `RangeError`
 * for a wrong argument.
 * @see {@link cubatureAsync} for an integrand that answers later.
 * @example
 * cubature((p) => p[0] * p[1], [0, 0], [1, (p) => p[0]]).value; // 0.12500000…, over a triangle
 */
export function cubature<Vectorized extends boolean = false>(
  f: CubatureIntegrand<Vectorized>,
  lower: ArrayLike<Limit>,
  upper: ArrayLike<Limit>,
  options?: CubatureOptions<Vectorized>,
): CubatureResult {
  const { call, problem, abilities } = readCall("cubature", f, lower, upper, options);
  const point = new Float64Array(problem.region.dimension);
  const run = integrate(problem);
  for (let step = run.next(); ; step = run.next()) {
    if (step.done) return deliver(step.value, options);
    const batch = step.value;
    if (call.vectorized) call.sample(batch);
    else {
      batch.reclaim();
      sampleEach(call, batch, abilities?.sample?.(batch.xs, batch.ys, batch.count) ?? 0, point);
    }
  }
}

function sampleEach(
  call: Call,
  { xs, ys, count, dimension }: Batch,
  first: number,
  point: Float64Array,
): void {
  const f = call.f as CubatureIntegrand;
  for (let i = first, at = first * dimension; i < count; i++) {
    for (let axis = 0; axis < dimension; axis++) point[axis] = xs[at++];
    const y = f(point);
    if (typeof y !== "number") {
      const expected = "then" in Object(y) ? "a number (for a Promise, use cubatureAsync)" : "a number";
      throw call.mistake(`the value of the integrand at ${written(point)}`, expected, y, false, "integrand");
    }
    ys[i] = y;
  }
}
