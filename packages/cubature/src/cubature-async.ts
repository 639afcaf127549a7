import { type AsyncOptions, readAsyncOptions, sampleAsync } from "@quadkit/adaptive";
import { type CubatureOptions, deliver, readCall } from "./arguments.js";
import { integrate } from "./integrate.js";
import type { Limit } from "./region.js";
import type { CubatureResult } from "./result.js";

/** An integrand of a point, or a vectorized one, that may answer with a Promise. It gets arrays of its own. */
export type AsyncCubatureIntegrand<Vectorized extends boolean = false> = Vectorized extends true
  ? (xs: Float64Array, ys: Float64Array) => unknown
  : (point: Float64Array) => number | PromiseLike<number>;

export interface CubatureAsyncOptions<Vectorized extends boolean = false>
  extends CubatureOptions<Vectorized>,
    AsyncOptions {}

/**
 * Integrates a function of several variables that returns a Promise, such as a remote simulation. Up to `concurrency`
 * points are requested together. The result is that of `cubature`, in whatever order the answers come.
 *
 * @param f The integrand.
 * @param lower The lower limit of each variable, outermost first.
 * @param upper The upper limit of each.
 * @param options Those of `cubature`, with `concurrency` and a `signal` that cancels the call.
 * @returns A Promise of the value, with its error and the method that gave it.
 * @throws As `cubature` does, and the reason of `signal` once that is aborted.
 * @see {@link cubature}
 * @example
 * const { value } = await cubatureAsync(async ([x, y]) => x * y, [0, 0], [1, 2], { concurrency: 8 });
 * value; // 1.00000000…
 */
export async function cubatureAsync<Vectorized extends boolean = false>(
  f: AsyncCubatureIntegrand<Vectorized>,
  lower: ArrayLike<Limit>,
  upper: ArrayLike<Limit>,
  options?: CubatureAsyncOptions<Vectorized>,
): Promise<CubatureResult> {
  const { call, problem } = readCall("cubatureAsync", f, lower, upper, options, "signal", "concurrency");
  const pacing = { ...readAsyncOptions(call, options), points: true };
  const run = integrate(problem);
  for (;;) {
    if (pacing.signal?.aborted) throw pacing.signal.reason;
    const step = run.next();
    if (step.done) return deliver(step.value, options);
    await sampleAsync(call, step.value, pacing);
  }
}
