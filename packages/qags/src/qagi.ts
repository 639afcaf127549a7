import {
  badArgument,
  Call,
  type CallSpec,
  type Integrand,
  type Options,
  type Result,
  subdivide,
} from "@quadkit/adaptive";
import { halfLine, wholeLine } from "./infinite-schemes.js";

const QAGI: CallSpec = { name: "qagi" };

/**
 * Integrates over a range with one or both limits infinite. The substitution x = a ± (1 − t)/t maps the range to (0,
 * 1], so `f` should vary on a scale not far from 1.
 *
 * @param f The function to integrate.
 * @param a The limit at which the integral starts, which may be infinite.
 * @param b The limit at which it ends. At least one of the two must be infinite.
 * @param options The tolerances and the limit on the work.
 * @returns The `value` and an estimate of its `error`. Check that `status` is `"ok"`, since a failure is returned
 * too.
 * @throws `TypeError` or `RangeError` for a bad argument or an unknown option.
 * @throws `QuadratureError` if the tolerance is not met and `onFailure` is `"throw"`.
 * @see {@link qags} for a finite range. `quad` takes either, and finds the scale by itself.
 * @example
 * qagi((x) => Math.exp(-x * x), -Infinity, Infinity).value; // 1.77245385…, which is √π
 */
export function qagi<Vectorized extends boolean = false>(
  f: Integrand<Vectorized>,
  a: number,
  b: number,
  options?: Options<Vectorized>,
): Result {
  const call = new Call(QAGI, f, options);
  const from = Math.min(call.number("a", a), call.number("b", b));
  const to = Math.max(a, b);
  if (a !== b && Number.isFinite(from) && Number.isFinite(to)) {
    const message = `qagi: a or b must be infinite (for a finite range use qags), received ${a} and ${b}`;
    throw badArgument(new RangeError(message), "b", "infinite, unless a is", { found: b });
  }
  const scheme = from > -Infinity ? halfLine(from, 1) : to < Infinity ? halfLine(to, -1) : wholeLine();
  // The limits in t carry only the direction: (0, 1), (1, 0), or (0, 0) for an empty range.
  return call.deliver(subdivide(call, Number(a > b), Number(a < b), scheme));
}
