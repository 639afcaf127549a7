import {
  Call,
  type CallSpec,
  type Integrand,
  type Options,
  type Result,
  type Scheme,
  subdivide,
} from "@quadkit/adaptive";
import { kronrod21 } from "@quadkit/rules";
import { fuse21 } from "./fuse.js";

const QAGS: CallSpec = { name: "qags" };
const SCHEME: Scheme = { rule: kronrod21, fuse: fuse21, extrapolate: true };

/**
 * QUADPACK's general routine for a finite range: the 21-point Kronrod rule, bisection, and ε
 * extrapolation, which copes with integrable singularities at the limits.
 *
 * @example
 * qags((x) => Math.log(x) / Math.sqrt(x), 0, 1).value; // -4.00000000…
 */
export function qags<Vectorized extends boolean = false>(
  f: Integrand<Vectorized>,
  a: number,
  b: number,
  options?: Options<Vectorized>,
): Result {
  const call = new Call(QAGS, f, options);
  call.finiteRange(a, b);
  return call.deliver(subdivide(call, a, b, SCHEME));
}
