import fc from "fast-check";
import type { Estimate, NodesAndWeights } from "../src/index.js";

export const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });

/** Evenly spread draws. `between` favours numbers close to 0, as most doubles are. */
export const uniform = (min: number, max: number) =>
  fc.integer({ min: 0, max: 1e9 }).map((i) => min + ((max - min) * i) / 1e9);

export const interval = (a: number, b: number): Estimate => ({
  a,
  b,
  value: 0,
  error: 0,
  magnitude: 0,
  crude: false,
});

export function integrate({ nodes, weights }: NodesAndWeights, f: (x: number) => number): number {
  return nodes.reduce((sum, x, i) => sum + weights[i] * f(x), 0);
}

export const chebyshev = (k: number) => (t: number) => Math.cos(k * Math.acos(t));

/** ∫ T_k on [−1, 1]. */
export const chebyshevIntegral = (k: number) => (k % 2 === 1 ? 0 : 2 / (1 - k * k));

/** The largest error of a rule on the Chebyshev polynomials up to `degree`. */
export function errorUpToDegree(rule: NodesAndWeights, degree: number): number {
  const errors = Array.from(
    { length: degree + 1 },
    (_, k) => integrate(rule, chebyshev(k)) - chebyshevIntegral(k),
  );
  return Math.max(...errors.map(Math.abs));
}

export function largestDifference(xs: ArrayLike<number>, ys: ArrayLike<number>): number {
  return Math.max(
    ...Array.from({ length: Math.max(xs.length, ys.length) }, (_, i) => Math.abs(xs[i] - ys[i])),
  );
}

export const relativeError = (actual: number, expected: number) => Math.abs(actual / expected - 1);

export const ascends = (xs: Float64Array) => xs.every((x, i) => i === 0 || xs[i - 1] < x);
