import type { Integrand } from "@quadkit/adaptive";
import { CauchyIntegral } from "@quadkit/piecewise";
import { resolve, type Transform, type TransformOptions, type TransformValue } from "./transform.js";

export interface HilbertTransform extends Transform {
  /** The principal value for a finite pole, inside or outside the range but not on a limit. */
  at(pole: number): TransformValue;
}

/**
 * Samples g once, and then gives the principal value of ∫ g(x) / (x − pole) dx from `a` to `b` for any pole.
 * There is no factor 1/π. On an infinite range g must decay.
 *
 * @example
 * const dispersion = hilbertTransform((x) => 1 / (1 + x * x), -Infinity, Infinity);
 * dispersion.at(1).value; // -1.5707963…, which is −π/2
 */
export function hilbertTransform<Vectorized extends boolean = false>(
  g: Integrand<Vectorized>,
  a: number,
  b: number,
  options?: TransformOptions<Vectorized>,
): HilbertTransform {
  const { call, summary, pieces, jumps, sign, usable, direct } = resolve(
    "hilbertTransform",
    g,
    a,
    b,
    options,
    "weighted",
  );
  // The pieces of a table are exact, and so is its transform.
  const relTol = call.abilities?.polynomials ? 0 : call.goal.relTol;
  const integral = usable ? new CauchyIntegral(pieces, { jumps, relTol }) : undefined;

  function at(pole: number): TransformValue {
    call.pole("pole", pole, a, b);
    if (integral === undefined)
      return direct?.(b, { kind: "cauchy", pole }) ?? { value: Number.NaN, error: Infinity };
    const answer = integral.at(pole);
    return sign > 0 ? answer : { value: 0 - answer.value, error: answer.error };
  }
  return { ...summary, at };
}
