import type { Integrand } from "@quadkit/adaptive";
import { RunningIntegral } from "@quadkit/piecewise";
import { noValue, resolve, type Transform, type TransformOptions, type TransformValue } from "./transform.js";

export interface Antiderivative extends Transform {
  /** The integral from `a` to any x of the range, the limits included. Its error is that of this part alone. */
  at(x: number): TransformValue;
}

/**
 * Samples g once, and then gives ∫ g from `a` to x for any x between `a` and `b`.
 *
 * @param g The function to integrate.
 * @param a The limit at which the integral starts, which may be infinite.
 * @param b The limit at which it ends, which may be infinite. If it is below `a`, the sign changes.
 * @param options The tolerances, which are relative to the size of `g`, and the break points.
 * @returns An object whose `at(x)` gives the integral up to x and its error, without calling `g` again.
 * @throws `QuadratureError` if `g` cannot be approximated to the tolerance, unless `onFailure` is `"return"`.
 * @throws `TypeError` or `RangeError` for a bad argument or an unknown option.
 * @see `quad` for a single integral, and `cumulativeTrapezoid` for measured data.
 * @example
 * const cdf = antiderivative((x) => Math.exp(-x), 0, Infinity);
 * cdf.at(Math.LN2).value; // 0.50000000…
 */
export function antiderivative<Vectorized extends boolean = false>(
  g: Integrand<Vectorized>,
  a: number,
  b: number,
  options?: TransformOptions<Vectorized>,
): Antiderivative {
  const { call, summary, pieces, jumps, sign, usable } = resolve(
    "antiderivative",
    g,
    a,
    b,
    options,
    "running",
  );
  const integral = usable
    ? new RunningIntegral(pieces, { jumps, from: sign > 0 ? "left" : "right" })
    : undefined;

  function at(x: number): TransformValue {
    if (sign * call.number("x", x) < sign * a || sign * x > sign * b) {
      throw call.mistake("x", `from ${a} to ${b}`, x, true);
    }
    if (x === a) return { value: 0, error: 0 };
    return integral?.at(x) ?? noValue();
  }
  return { ...summary, at };
}
