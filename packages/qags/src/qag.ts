import {
  Call,
  type CallSpec,
  checkedRule,
  type Integrand,
  type Options,
  type Result,
  subdivide,
} from "@quadkit/adaptive";
import { kronrod21, type Rule } from "@quadkit/rules";

export interface QagOptions<Vectorized extends boolean = false> extends Options<Vectorized> {
  /**
   * A high order suits oscillation, a low one peaks.
   * @defaultValue `gaussKronrod(21)`
   */
  rule?: Rule;
}

const QAG: CallSpec = { name: "qag", options: ["rule"] };

/**
 * Plain adaptive bisection with a rule of your choice, and no extrapolation.
 *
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
  const rule = options?.rule === undefined ? kronrod21 : checkedRule(call, "rule", options.rule);
  return call.deliver(subdivide(call, a, b, { rule }));
}
