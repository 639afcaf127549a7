import { qags } from "quadkit";
import { brief, type Report, unmet } from "./report.js";
import { bestTimes, timer } from "./timing.js";

const SIZES = [10_000, 100_000];
/** Ten times the intervals should cost about ten times as much, with room for the heap's logarithm and caches. */
const TARGET = 25;
const ROUNDS = 7;

/** Too many waves for any of the runs, so that each uses all its intervals. */
const wave = (x: number): number => 2 + Math.cos(1e6 * x * (1 + x));
const run = (maxIntervals: number, f = wave) => qags(f, 0, 1, { maxIntervals, relTol: 1e-10 });

/** Measures how time and memory grow with the number of intervals. */
export function scaling(): Report {
  const times = bestTimes(
    SIZES.map((size) => ({ run: timer(() => run(size)) })),
    ROUNDS,
  ).map((time) => time.run);
  const results = SIZES.map((size) => run(size));
  const bytes = SIZES.map((size, i) => bytesHeld(size, results[i].evaluations));
  const rows = results.map(({ intervals }, i) => ({
    intervals: intervals.length,
    ms: brief(times[i] / 1e6),
    MB: brief(bytes[i] / 1e6),
  }));
  const [time, memory] = [times, bytes].map(([small, large]) => brief(large / small));
  return {
    tables: [{ title: "qags on an integrand that uses every interval", rows }],
    details: [],
    summary: `ten times the intervals take ${time} times the time and ${memory} times the memory`,
    missed: unmet({
      [`time <= ${TARGET}`]: time <= TARGET,
      [`memory <= ${TARGET}`]: memory <= TARGET,
      "every interval used": rows.every(({ intervals }, i) => intervals === SIZES[i]),
    }),
  };
}

/** How much more memory is alive at the last evaluation than at the first. */
function bytesHeld(size: number, evaluations: number): number {
  const readings: number[] = [];
  let count = 0;
  run(size, (x) => {
    if (++count === 1 || count === evaluations) readings.push(liveBytes());
    return wave(x);
  });
  return readings[1] - readings[0];
}

function liveBytes(): number {
  if (!globalThis.gc) throw new Error("measuring memory needs node --expose-gc");
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
