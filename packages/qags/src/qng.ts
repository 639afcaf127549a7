import {
  Call,
  type CallSpec,
  classicalWording,
  Goal,
  type Integrand,
  type Options,
  type Result,
  reportIn,
  subdivide,
} from "@quadkit/adaptive";
import { pattersonScheme } from "./patterson-scheme.js";

const QNG: CallSpec = { name: "qng" };

/**
 * Integrates a smooth function over a finite range with at most 87 samples. It applies rules of 21, 43 and 87 points
 * until two agree, and never splits the range.
 *
 * @param f The function to integrate.
 * @param a The finite limit at which the integral starts.
 * @param b The finite limit at which it ends. If it is below `a`, the sign changes.
 * @param options The tolerances.
 * @returns The `value` and an estimate of its `error`. Check that `status` is `"ok"`, since a failure is returned
 * too.
 * @throws `TypeError` or `RangeError` for a bad argument or an unknown option.
 * @throws `QuadratureError` if the tolerance is not met and `onFailure` is `"throw"`.
 * @see {@link qags} for a function that needs more samples.
 * @example
 * qng(Math.exp, 0, 1).value; // 1.71828182…, which is e − 1
 */
export function qng<Vectorized extends boolean = false>(
  f: Integrand<Vectorized>,
  a: number,
  b: number,
  options?: Options<Vectorized>,
): Result {
  const call = new Call(QNG, f, options);
  call.finiteRange(a, b);
  const { relTol, absTol } = call.goal;
  const result = subdivide(call, a, b, pattersonScheme(), new Goal(relTol, absTol, Infinity));
  if (result.status !== "limit-reached") return call.deliver(result);
  const failure = reportIn(classicalWording(), result.status, {
    cause: "out-of-evaluations",
    where: 0.5 * a + 0.5 * b,
    stretch: [Math.min(a, b), Math.max(a, b)],
    count: result.evaluations,
    cures: [{ kind: "other-routine", routines: ["qags", "quad"] }],
  });
  return call.deliver({ ...result, ...failure });
}
