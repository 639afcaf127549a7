import { type Operand, Vector } from "../wasm/vector.js";

/** The value of a function, in the lanes that its vector form can serve. The others are left to `Math`. */
export interface Lanes {
  readonly value: Vector;
  /** The mask of the lanes that are served; without it, all are. */
  readonly served?: Vector;
}

/** Between these sizes, the low parts of a product or a quotient neither underflow nor overflow. */
export const TINY = 1e-290;
export const HUGE = 1e290;

/** Adding this rounds a number to a whole one, which then stands as an integer in the lowest bits of the sum. */
export const ROUNDER = 1.5 * 2 ** 52;

/** Σ coefficients[k] xᵏ by Estrin's scheme, whose steps wait less on one another than Horner's. */
export function polynomial(x: Vector, coefficients: readonly Operand[]): Vector {
  if (coefficients.length === 1) return Vector.of(coefficients[0]);
  const paired = Array.from({ length: Math.ceil(coefficients.length / 2) }, (_, i) =>
    2 * i + 1 < coefficients.length
      ? x.times(coefficients[2 * i + 1]).plus(coefficients[2 * i])
      : coefficients[2 * i],
  );
  return polynomial(x.times(x), paired);
}

/** An odd function, from its values at the size of x. */
export function odd(x: Vector, atSize: (size: Vector) => Lanes): Lanes {
  const { value, served } = atSize(x.abs());
  return { value: value.timesSignOf(x), served };
}
