import { Call, type CallSpec, type Integrand, type Options, type Result, subdivide } from "@quadkit/adaptive";
import { CauchyScheme } from "./cauchy-scheme.js";

export interface QawcOptions<Vectorized extends boolean = false> extends Options<Vectorized> {
  /** The pole of the weight 1/(x − pole): inside or outside the range, but not on a limit. */
  pole: number;
}

const QAWC: CallSpec = { name: "qawc", options: ["pole"], forInfiniteRange: "quad with a cauchy weight" };

/**
 * The Cauchy principal value of ∫ g(x) / (x − pole) dx over a finite range. It samples g at the limits too.
 *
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
