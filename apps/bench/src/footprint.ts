import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { quad } from "quadkit";

/** Runs a routine on an integrand, and returns its result. */
type Run = (f: (x: number) => number) => { evaluations: number };

/** Too many waves for any of the runs, so that each uses all its intervals. */
export const wave = (x: number): number => 2 + Math.cos(1e6 * x * (1 + x));

/** The bytes that `quad` takes for each interval, when it may use this many. */
export function bytesPerInterval(maxIntervals: number): number {
  const run = (f: (x: number) => number) => quad(f, 0, 1, { maxIntervals, onFailure: "return" });
  return bytesHeld(run, wave) / run(wave).intervals.length;
}

/** The bytes that `quad` takes for each of this many break points. */
export function bytesPerPoint(count: number): number {
  const points = Float64Array.from({ length: count }, (_, i) => (i + 1) / (count + 1));
  // The jump needs more samples after all the cells have been measured, so the last one sees the whole mesh.
  const step = (x: number): number => Math.exp(x) + Number(x > Math.SQRT1_2);
  return bytesHeld((f) => quad(f, 0, 1, { points }), step) / count;
}

/** The memory alive at the last evaluation, and that of the result, which is made while all that is still held. */
export function bytesHeld(run: Run, f: (x: number) => number): number {
  const last = evaluationsOf(run, f);
  const before = liveBytes();
  let count = 0;
  let mesh = 0;
  const result = run((x) => {
    if (++count === last) mesh = liveBytes() - before;
    return f(x);
  });
  const bytes = mesh + Math.max(liveBytes() - before, 0);
  if (result.evaluations !== last) throw new Error("two runs of one integral differ");
  return bytes;
}

/** In a frame of its own, so that the result is garbage afterwards. */
const evaluationsOf = (run: Run, f: (x: number) => number): number => run(f).evaluations;

function liveBytes(): number {
  setFlagsFromString("--expose-gc");
  const collect: () => void = runInNewContext("gc");
  // The buffers that one collection finds dead are released only by the next.
  collect();
  collect();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
