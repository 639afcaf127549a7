import {
  Call,
  type CallSpec,
  type Integrand,
  type Options,
  type Result,
  type Scheme,
  subdivide,
} from "@quadkit/adaptive";
import { FourierScheme, KINDS } from "./fourier-scheme.js";

export interface QfourOptions<Vectorized extends boolean = false> extends Options<Vectorized> {
  /** The weight: cos ωx or sin ωx. */
  kind: "cos" | "sin";
  /** The angular frequency ω, of either sign. */
  omega: number;
}

const QFOUR: CallSpec = { name: "qfour", options: ["kind", "omega"], forInfiniteRange: "qawf or quad" };

/**
 * Integrates g(x) cos ωx or g(x) sin ωx over a finite range, at a cost that hardly depends on ω. It samples `g` at
 * the limits too. `qawo` is another name for it.
 *
 * @param g The function to integrate, without the weight.
 * @param a The finite limit at which the integral starts.
 * @param b The finite limit at which it ends. If it is below `a`, the sign changes.
 * @param options The `kind` of weight and its `omega`, the tolerances and the limit on the work.
 * @returns The `value` and an estimate of its `error`. Check that `status` is `"ok"`, since a failure is returned
 * too.
 * @throws `TypeError` or `RangeError` for a bad argument or an unknown option.
 * @throws `QuadratureError` if the tolerance is not met and `onFailure` is `"throw"`.
 * @see {@link qawf} for a range that ends at infinity, and `fourierTransform` for many frequencies.
 * @example
 * qfour((x) => Math.exp(-x), 0, 10, { kind: "sin", omega: 1000 }).value; // 0.00100004…
 */
export function qfour<Vectorized extends boolean = false>(
  g: Integrand<Vectorized>,
  a: number,
  b: number,
  options: QfourOptions<Vectorized>,
): Result {
  const call = new Call(QFOUR, g, options);
  call.finiteRange(a, b);
  const kind = call.choice("kind", options?.kind, KINDS);
  return call.deliver(subdivide(call, a, b, qfourScheme(call, a, b, kind, options.omega)));
}

/** @internal The method of `qfour`, which `@quadkit/nag` also runs under its own names. It checks `omega`. */
export function qfourScheme(call: Call, a: number, b: number, kind: "cos" | "sin", omega: number): Scheme {
  call.finite("omega", omega);
  call.finite("omega times the range", omega * (Math.abs(a) + Math.abs(b)), "omega");
  return new FourierScheme(kind, omega, Math.abs(b - a));
}
