import { type AsyncOptions, Call, type Result, readAsyncOptions, sampleAsync } from "@quadkit/adaptive";
import { Integration } from "../engine/integration.js";
import { familySpec, type QuadOptions, readProblem } from "./arguments.js";
import { integratePolynomials, polynomialsOf } from "./polynomials.js";
import { asScalar } from "./scalar.js";
import { scalarWording } from "./wordings.js";

export type { AbortSignalLike } from "@quadkit/adaptive";

/** An integrand, scalar or vectorized, that may answer with a Promise. */
export type AsyncIntegrand<Vectorized extends boolean = false> = Vectorized extends true
  ? (xs: Float64Array, ys: Float64Array) => unknown
  : (x: number) => number | PromiseLike<number>;

export interface QuadAsyncOptions<Vectorized extends boolean = false>
  extends QuadOptions<Vectorized>,
    AsyncOptions {}

const QUAD_ASYNC = /* @__PURE__ */ familySpec("quadAsync", "weight", "signal", "concurrency");

/**
 * Integrates a function that returns a Promise. Up to `concurrency` points are requested together, so that a worker
 * pool or a job queue can serve them side by side. The result is the same as that of `quad`.
 *
 * @param f The function to integrate.
 * @param a The limit at which the integral starts, which may be infinite.
 * @param b The limit at which it ends, which may be infinite. If it is below `a`, the sign changes.
 * @param options Those of `quad`, with `concurrency` and a `signal` that cancels the call.
 * @returns A Promise of the `value` and an estimate of its `error`.
 * @throws The Promise rejects with whatever `quad` would throw, or with the reason of `signal` once that is aborted.
 * @see {@link quad}
 * @example
 * const signal = AbortSignal.timeout(60_000);
 * const { value } = await quadAsync(async (x) => Math.exp(x), 0, 1, { signal });
 * value; // 1.71828182…, which is e − 1
 */
export async function quadAsync<Vectorized extends boolean = false>(
  f: AsyncIntegrand<Vectorized>,
  a: number,
  b: number,
  options?: QuadAsyncOptions<Vectorized>,
): Promise<Result> {
  const call = new Call(QUAD_ASYNC, f, options);
  const pacing = readAsyncOptions(call, options);
  const problem = readProblem(call, a, b, options);
  const polynomials = pacing.signal?.aborted ? undefined : polynomialsOf(call, a, b);
  if (polynomials !== undefined) return call.deliver(integratePolynomials(polynomials, problem));
  const integration = new Integration(problem);
  for (;;) {
    if (pacing.signal?.aborted) throw pacing.signal.reason;
    if (!integration.advance()) return call.deliver(integration.finish(asScalar, scalarWording(problem)));
    await sampleAsync(call, integration.batch, pacing);
  }
}
