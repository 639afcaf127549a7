import { Call, type Result, sampleAsync } from "@quadkit/adaptive";
import { familySpec, type QuadOptions, readProblem } from "./arguments.js";
import { Integration } from "./integration.js";
import { asScalar } from "./quad.js";

/** An integrand, scalar or vectorized, that may answer with a Promise. */
export type AsyncIntegrand<Vectorized extends boolean = false> = Vectorized extends true
  ? (xs: Float64Array, ys: Float64Array) => unknown
  : (x: number) => number | PromiseLike<number>;

/** The part of the standard `AbortSignal` that is used. */
export interface AbortSignalLike {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

export interface QuadAsyncOptions<Vectorized extends boolean = false> extends QuadOptions<Vectorized> {
  /** Rejects the call at once with the signal's reason. Requests already made are left to finish. */
  signal?: AbortSignalLike;
}

const QUAD_ASYNC = /* @__PURE__ */ familySpec("quadAsync", "weight", "signal");

/**
 * `quad` for an integrand that answers later. All the points of a batch are requested together, so that
 * a worker pool or a job queue can serve them side by side. The result is the same as that of `quad`.
 *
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
  const signal = options?.signal;
  if (signal !== undefined && typeof signal?.addEventListener !== "function") {
    throw call.mistake("signal", "an AbortSignal", signal);
  }
  const integration = new Integration(readProblem(call, a, b, options));
  for (;;) {
    if (signal?.aborted) throw signal.reason;
    if (!integration.advance()) return call.deliver(integration.finish(asScalar));
    await unlessAborted(signal, () => sampleAsync(call, integration.batch));
  }
}

function unlessAborted(signal: AbortSignalLike | undefined, work: () => Promise<void>): Promise<void> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason);
    signal?.addEventListener("abort", abort);
    work()
      .then(resolve, reject)
      .finally(() => signal?.removeEventListener("abort", abort));
  });
}
