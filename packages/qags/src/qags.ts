import {
  type CallSpec,
  type Integrand,
  type Options,
  type Result,
  runPlainly,
  type Scheme,
} from "@quadkit/adaptive";
import { bareKronrod21 } from "@quadkit/rules";
import { fuse21 } from "./fuse.js";

const QAGS: CallSpec = { name: "qags" };
/** @internal The method of `qags`, for `@quadkit/nag` to run under its own names. */
export const QAGS_SCHEME: Scheme = { rule: bareKronrod21, fuse: fuse21, extrapolate: true };

/**
 * Integrates over a finite range by halving the interval of largest error and extrapolating the totals. This is the
 * general routine of the Fortran library QUADPACK, with its 21-point rule. It copes with integrable singularities at
 * the limits.
 *
 * @param f The function to integrate.
 * @param a The finite limit at which the integral starts.
 * @param b The finite limit at which it ends. If it is below `a`, the sign changes.
 * @param options The tolerances and the limit on the work.
 * @returns The `value` and an estimate of its `error`. Check that `status` is `"ok"`, since a failure is returned
 * too.
 * @throws `TypeError` or `RangeError` for a bad argument or an unknown option.
 * @throws `QuadratureError` if the tolerance is not met and `onFailure` is `"throw"`.
 * @see {@link qagp} for trouble inside the range, and {@link qagi} for an infinite range. `quad` checks its answer
 * more carefully.
 * @example
 * qags((x) => Math.log(x) / Math.sqrt(x), 0, 1).value; // -4.00000000…
 */
export function qags<Vectorized extends boolean = false>(
  f: Integrand<Vectorized>,
  a: number,
  b: number,
  options?: Options<Vectorized>,
): Result {
  return runPlainly(QAGS, f, a, b, QAGS_SCHEME, options);
}
