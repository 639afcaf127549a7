import { Call, type CallSpec, type Integrand, type Options, type Result, subdivide } from "@quadkit/adaptive";
import { kronrod21 } from "@quadkit/rules";
import { fuse21 } from "./fuse.js";

export interface QagpOptions<Vectorized extends boolean = false> extends Options<Vectorized> {
  /** Where f jumps or is singular, in any order. Repeats, and points not strictly inside, are dropped. */
  points: ArrayLike<number>;
}

const QAGP: CallSpec = { name: "qagp", options: ["points"], forInfiniteRange: "quad" };

/**
 * `qags` with break points: the range is split there first, so that trouble lies at the ends of intervals.
 *
 * @example
 * qagp((x) => 1 / Math.sqrt(Math.abs(x)), -1, 4, { points: [0] }).value; // 6.00000000…
 */
export function qagp<Vectorized extends boolean = false>(
  f: Integrand<Vectorized>,
  a: number,
  b: number,
  options: QagpOptions<Vectorized>,
): Result {
  const call = new Call(QAGP, f, options);
  call.finiteRange(a, b);
  const points = call.points(options?.points, a, b);
  const { maxIntervals } = call.goal;
  if (points.length >= maxIntervals) {
    throw call.mistake("maxIntervals", `above the ${points.length} break points`, maxIntervals, true);
  }
  return call.deliver(
    subdivide(call, a, b, {
      rule: kronrod21,
      fuse: fuse21,
      points,
      trustStart: () => true,
      extrapolate: true,
    }),
  );
}
