import { Call, type CallSpec, type Integrand, type Options, type Result, subdivide } from "@quadkit/adaptive";
import { EndWeightRule } from "./end-weight-rule.js";

export interface QawsOptions<Vectorized extends boolean = false> extends Options<Vectorized> {
  /** The exponent of |x − a|, above −1. */
  alpha: number;
  /** The exponent of |b − x|, above −1. */
  beta: number;
  /**
   * A further factor: ln |x − a| for `"left"`, ln |b − x| for `"right"`, or both.
   * @defaultValue "none"
   */
  log?: "none" | "left" | "right" | "both" | undefined;
}

const QAWS: CallSpec = {
  name: "qaws",
  options: ["alpha", "beta", "log"],
  forInfiniteRange: "quad, with the weight multiplied into f",
};
const LOGS = ["none", "left", "right", "both"] as const;

/**
 * Integrates g(x) |x − a|^alpha |b − x|^beta, perhaps times logarithms, over a finite range.
 * It starts from the two halves of the range whatever `maxIntervals` says, and samples g at the limits too.
 *
 * @param g The function to integrate, without the weight.
 * @param a The finite limit at which the integral starts.
 * @param b The finite limit at which it ends. If it is below `a`, the sign changes.
 * @param options The exponents `alpha` and `beta`, the logarithms, the tolerances and the limit on the work.
 * @returns The `value` and an estimate of its `error`. Check that `status` is `"ok"`, since a failure is returned
 * too.
 * @throws `TypeError` or `RangeError` for a bad argument or an unknown option.
 * @throws `QuadratureError` if the tolerance is not met and `onFailure` is `"throw"`.
 * @see `quad`, which finds the exponents by itself, or takes them as an `"algebraic"` weight.
 * @example
 * qaws(() => 1, -1, 1, { alpha: -0.5, beta: -0.5 }).value; // 3.14159265…, which is π
 */
export function qaws<Vectorized extends boolean = false>(
  g: Integrand<Vectorized>,
  a: number,
  b: number,
  options: QawsOptions<Vectorized>,
): Result {
  const call = new Call(QAWS, g, options);
  call.finiteRange(a, b);
  const alpha = call.exponent("alpha", options?.alpha);
  const beta = call.exponent("beta", options.beta);
  const log = call.choice("log", options.log ?? "none", LOGS);
  const atA = { x: a, exponent: alpha, log: log === "left" || log === "both" };
  const atB = { x: b, exponent: beta, log: log === "right" || log === "both" };
  const rule = a < b ? new EndWeightRule(atA, atB) : new EndWeightRule(atB, atA);
  return call.deliver(subdivide(call, a, b, { rule, points: [0.5 * (a + b)], trustStart: () => true }));
}
