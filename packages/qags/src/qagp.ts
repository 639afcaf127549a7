import { Call, type CallSpec, type Integrand, type Options, type Result, subdivide } from "@quadkit/adaptive";
import { kronrod21 } from "@quadkit/rules";
import { fuse21 } from "./fuse.js";

export interface QagpOptions<Vectorized extends boolean = false> extends Options<Vectorized> {
  /** Where f jumps or is singular, in any order. Repeats, and points not strictly inside, are dropped. */
  points: ArrayLike<number>;
}

const QAGP: CallSpec = { name: "qagp", options: ["points"], forInfiniteRange: "quad" };

/**
 * Integrates over a finite range with break points that you name. The range is split there first, so that jumps and
 * singularities lie at the ends of intervals.
 *
 * @param f The function to integrate.
 * @param a The finite limit at which the integral starts.
 * @param b The finite limit at which it ends. If it is below `a`, the sign changes.
 * @param options The break `points`, the tolerances and the limit on the work.
 * @returns The `value` and an estimate of its `error`. Check that `status` is `"ok"`, since a failure is returned
 * too.
 * @throws `TypeError` or `RangeError` for a bad argument or an unknown option.
 * @throws `QuadratureError` if the tolerance is not met and `onFailure` is `"throw"`.
 * @see {@link qags}, which is the same method without break points.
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
