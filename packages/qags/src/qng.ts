import {
  Call,
  type CallSpec,
  Goal,
  type Integrand,
  type Options,
  type Result,
  subdivide,
} from "@quadkit/adaptive";
import { pattersonScheme } from "./patterson-scheme.js";

const QNG: CallSpec = { name: "qng" };

/**
 * The non-adaptive routine for a smooth f: nested rules of 21, 43 and 87 points, until two agree.
 *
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
  if (result.status === "limit-reached") {
    result.message = `the tolerance is not met with ${result.evaluations} points on [${a}, ${b}]; try qags or quad`;
  }
  return call.deliver(result);
}
