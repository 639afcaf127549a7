import { qags, quadVector } from "quadkit";
import { bytesHeld, bytesPerInterval, bytesPerPoint, wave } from "./footprint.js";
import { brief, type Report, unmet } from "./report.js";
import { bestTimes, timer } from "./timing.js";

const SIZES = [10_000, 100_000];
/** Ten times the intervals should cost about ten times as much, with room for the heap's logarithm and caches. */
const TARGET = 25;
const ROUNDS = 7;
const MOST_BYTES = 1500;
const WIDTHS = [1000, 4000, 20_000, 100_000];
/** How much dearer a component may be in the widest vector than in the narrowest, which fits in the caches. */
const MOST_SLOWDOWN = 2.5;

/** Measures how time and memory grow with the number of intervals, break points and components. */
export function scaling(): Report {
  const parts = [ofQags(), ofQuad(), ofQuadVector()];
  return {
    tables: parts.flatMap(({ tables }) => tables),
    details: [],
    summary: parts.map(({ summary }) => summary).join("; "),
    missed: parts.flatMap(({ missed }) => missed),
  };
}

type Part = Omit<Report, "details">;

function ofQags(): Part {
  const run = (maxIntervals: number, f = wave) => qags(f, 0, 1, { maxIntervals, relTol: 1e-10 });
  const times = bestTimes(
    SIZES.map((size) => ({ run: timer(() => run(size)) })),
    ROUNDS,
  ).map((time) => time.run);
  const bytes = SIZES.map((size) => bytesHeld((f) => run(size, f), wave));
  const rows = SIZES.map((size, i) => ({
    intervals: run(size).intervals.length,
    ms: brief(times[i] / 1e6),
    MB: brief(bytes[i] / 1e6),
  }));
  const [time, memory] = [times, bytes].map(([small, large]) => brief(large / small));
  return {
    tables: [{ title: "qags on an integrand that uses every interval", rows }],
    summary: `ten times the intervals take ${time} times the time and ${memory} times the memory`,
    missed: unmet({
      [`time <= ${TARGET}`]: time <= TARGET,
      [`memory <= ${TARGET}`]: memory <= TARGET,
      "every interval used": rows.every(({ intervals }, i) => intervals === SIZES[i]),
    }),
  };
}

function ofQuad(): Part {
  const rows = SIZES.map((count) => ({
    count,
    interval: Math.round(bytesPerInterval(count)),
    point: Math.round(bytesPerPoint(count)),
  }));
  // A small run keeps more of each cell, to be quicker, so only the large one is judged.
  const { interval, point } = rows[rows.length - 1];
  return {
    tables: [{ title: "the bytes that quad takes for each interval and each break point", rows }],
    summary: `quad takes ${interval} bytes an interval and ${point} a point`,
    missed: unmet({
      [`bytes an interval < ${MOST_BYTES}`]: interval < MOST_BYTES,
      [`bytes a point < ${MOST_BYTES}`]: point < MOST_BYTES,
    }),
  };
}

function ofQuadVector(): Part {
  function run(size: number): void {
    const waves = (x: number, out: Float64Array): void => {
      for (let k = 0; k < size; k++) out[k] = Math.cos((200 * k * x) / size);
    };
    quadVector(waves, 0, 1, { size });
  }
  const times = bestTimes(
    WIDTHS.map((size) => ({ run: timer(() => run(size)) })),
    3,
  );
  const each = times.map((time, i) => time.run / WIDTHS[i]);
  const rows = WIDTHS.map((n, i) => ({
    n,
    ms: brief(times[i].run / 1e6),
    "µs a component": brief(each[i] / 1e3),
  }));
  const slowdown = brief(each[each.length - 1] / each[0]);
  return {
    tables: [{ title: "quadVector on the n components cos(200 k x / n)", rows }],
    summary: `a component of the widest vector takes ${slowdown} times as long as one of the narrowest`,
    missed: unmet({ [`time a component <= ${MOST_SLOWDOWN}`]: slowdown <= MOST_SLOWDOWN }),
  };
}
