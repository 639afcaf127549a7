import type { Batch } from "./batch.js";
import type { Call } from "./call.js";
import { checkFilled, notANumber } from "./integrand.js";

/** `call.sample` for an integrand that may answer with a Promise. Every point is requested at once. */
export async function sampleAsync(call: Call, batch: Batch): Promise<void> {
  const { routine } = call;
  const f = call.f as (...args: unknown[]) => unknown;
  // Copies, which the integrand may keep or send to a worker.
  const xs = batch.xs.slice(0, batch.count);
  const ys = new Float64Array(batch.count).fill(Number.NaN);
  const request = async (x: number, i: number): Promise<void> => {
    const y = await f(x);
    if (typeof y !== "number") throw notANumber(routine, y, x);
    ys[i] = y;
  };
  if (call.vectorized) checkFilled(routine, await f(xs, ys), ys);
  else await Promise.all(Array.from(xs, request));
  if (ys.length < batch.count) throw new TypeError(`${routine}: the integrand must fill ys, not transfer it`);
  batch.ys.set(ys);
}
