import { type AsyncOptions, readAsyncOptions } from "./async-options.js";
import type { Batch } from "./batch.js";
import type { Call } from "./call.js";
import { dispatch, type Requests } from "./dispatch.js";
import { badIntegrand, checkFilled, notANumber } from "./integrand.js";

export interface SampleAsyncOptions extends AsyncOptions {
  /**
   * The most calls of the integrand that may be unanswered at once.
   * @defaultValue Infinity
   */
  concurrency?: number | undefined;
  /** Whether a scalar integrand gets the coordinates of a point as a `Float64Array`, in place of a number. */
  points?: boolean | undefined;
}

/**
 * `call.sample` for an integrand that may answer with a Promise. Nothing new starts after an abort or a throw.
 * The integrand gets only copies, which it may keep or send to a worker.
 *
 * @example
 * const call = new Call({ name: "squares" }, async (x: number) => x * x);
 * const batch = new Batch();
 * batch.xs.set([1, 2, 3]);
 * batch.count = 3;
 * await sampleAsync(call, batch, { concurrency: 2 });
 * batch.ys[2]; // 9
 */
export async function sampleAsync(call: Call, batch: Batch, options: SampleAsyncOptions = {}): Promise<void> {
  const { signal, concurrency = Infinity, points = false } = options;
  const pacing = readAsyncOptions(call, { signal, concurrency });
  batch.reclaim();
  await dispatch((call.vectorized ? wholeBatch : eachPoint)(call, batch, points), pacing);
}

function eachPoint(call: Call, { xs, ys, count, dimension }: Batch, points: boolean): Requests {
  const f = call.f as (point: number | Float64Array) => unknown;
  const pointAt = (i: number) => (points ? xs.slice(i * dimension, (i + 1) * dimension) : xs[i]);
  return {
    count,
    send: (i) => f(pointAt(i)),
    receive(i, y) {
      if (typeof y !== "number") throw notANumber(call.spec, y, pointAt(i));
      ys[i] = y;
    },
  };
}

function wholeBatch(call: Call, batch: Batch): Requests {
  const f = call.f as (xs: Float64Array, ys: Float64Array) => unknown;
  const size = batch.count * batch.width;
  const ys = new Float64Array(size).fill(Number.NaN);
  return {
    count: 1,
    send: () => f(batch.xs.slice(0, batch.count * batch.dimension), ys),
    receive(_, returned) {
      if (ys.length < size)
        throw badIntegrand(`${call.routine}: the integrand must fill ys, not transfer it`);
      checkFilled(call.routine, returned, ys);
      batch.ys.set(ys);
    },
  };
}
