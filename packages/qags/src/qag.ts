import {
  Call,
  type CallSpec,
  checkedRule,
  type Integrand,
  type Options,
  type Result,
  type Scheme,
  subdivide,
} from "@quadkit/adaptive";
import { kronrod15, kronrod21, type Rule } from "@quadkit/rules";
import { fuse15, fuse21 } from "./fuse.js";

export interface QagOptions<Vectorized extends boolean = false> extends Options<Vectorized> {
  /**
   * A high order suits oscillation, a low one peaks.
   * @defaultValue `gaussKronrod(21)`
   */
  rule?: Rule | undefined;
}

const QAG: CallSpec = { name: "qag", options: ["rule"] };
/** The rules that an integrand may have fused in. */
const FUSIBLE: readonly Scheme[] = [
  { rule: kronrod21, fuse: fuse21 },
  { rule: kronrod15, fuse: fuse15 },
];

/**
 * Integrates over a finite range with a rule of your choice, by halving the interval of largest error. It does not
 * extrapolate.
 *
 * @param f The function to integrate.
 * @param a The finite limit at which the integral starts.
 * @param b The finite limit at which it ends. If it is below `a`, the sign changes.
 * @param options The `rule`, the tolerances and the limit on the work.
 * @returns The `value` and an estimate of its `error`. Check that `status` is `"ok"`, since a failure is returned
 * too.
 * @throws `TypeError` or `RangeError` for a bad argument or an unknown option.
 * @throws `QuadratureError` if the tolerance is not met and `onFailure` is `"throw"`.
 * @see {@link qags} for a function that is singular at a limit.
 * @example
 * qag((x) => Math.cos(100 * Math.sin(x)), 0, Math.PI, { rule: gaussKronrod(61) }).value; // 0.06278740…
 */
export function qag<Vectorized extends boolean = false>(
  f: Integrand<Vectorized>,
  a: number,
  b: number,
  options?: QagOptions<Vectorized>,
): Result {
  const call = new Call(QAG, f, options);
  call.finiteRange(a, b);
  return call.deliver(subdivide(call, a, b, schemeFor(call, options?.rule)));
}

function schemeFor(call: Call, given: Rule = kronrod21): Scheme {
  // `gaussKronrod` makes a new object each time, around the same kernels.
  const known = FUSIBLE.find(({ rule }) => rule.locate === given?.locate && rule.estimate === given.estimate);
  return known ?? { rule: checkedRule(call, "rule", given) };
}
