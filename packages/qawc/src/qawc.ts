import {
  Call,
  type CallSpec,
  type Integrand,
  type Options,
  type Result,
  type Scheme,
  subdivide,
} from "@quadkit/adaptive";
import { CauchyScheme } from "./cauchy-scheme.js";

export interface QawcOptions<Vectorized extends boolean = false> extends Options<Vectorized> {
  /** The pole of the weight 1/(x − pole): inside or outside the range, but not on a limit. */
  pole: number;
}

const QAWC: CallSpec = { name: "qawc", options: ["pole"], forInfiniteRange: "quad with a cauchy weight" };

/**
 * Gives the Cauchy principal value of ∫ g(x) / (x − pole) dx over a finite range. It samples `g` at the limits too.
 *
 * @param g The numerator, without the factor 1/(x − pole).
 * @param a The finite limit at which the integral starts.
 * @param b The finite limit at which it ends. If it is below `a`, the sign changes.
 * @param options The `pole`, the tolerances and the limit on the work.
 * @returns The `value` and an estimate of its `error`. Check that `status` is `"ok"`, since a failure is returned
 * too.
 * @throws `TypeError` or `RangeError` for a bad argument or an unknown option.
 * @throws `QuadratureError` if the tolerance is not met and `onFailure` is `"throw"`.
 * @see `quad` with a `"cauchy"` weight for an infinite range, and `hilbertTransform` for many poles.
 * @example
 * qawc(Math.exp, -1, 1, { pole: 0 }).value; // 2.11450175…, twice Shi(1)
 */
export function qawc<Vectorized extends boolean = false>(
  g: Integrand<Vectorized>,
  a: number,
  b: number,
  options: QawcOptions<Vectorized>,
): Result {
  const call = new Call(QAWC, g, options);
  call.finiteRange(a, b);
  const pole = call.pole("pole", options?.pole, a, b);
  return call.deliver(subdivide(call, a, b, new CauchyScheme(pole)));
}

/** @internal The method of `qawc`, for `@quadkit/nag` to run under its own names. */
export const qawcScheme = (pole: number): Scheme => new CauchyScheme(pole);
