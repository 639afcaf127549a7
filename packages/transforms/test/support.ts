import fc from "fast-check";
import { expect } from "vitest";

/** Evenly spread, unlike `fc.double`, which favours tiny numbers. */
export const between = (low: number, high: number) =>
  fc.noBias(fc.integer({ min: 1, max: 999_999 })).map((n) => low + ((high - low) * n) / 1e6);

export const decades = (low: number, high: number) => between(low, high).map((power) => 10 ** power);

export const eitherSign = (sizes: fc.Arbitrary<number>) =>
  fc.oneof(
    sizes,
    sizes.map((size) => -size),
  );

/** Where halving puts the boundaries between pieces. */
export const dyadic = (a: number, b: number) =>
  fc
    .integer({ min: 1, max: 7 })
    .chain((level) => fc.integer({ min: 1, max: 2 ** level - 1 }).map((k) => a + ((b - a) * k) / 2 ** level));

export const TOLERANCES = [1e-4, 1e-8, 1e-12];

/** The error covers the true error, but for the rounding of the closed form, and is at most `ceiling`. */
export function expectCovered(value: number, error: number, exact: number, ceiling: number): void {
  const rounding = 8 * Number.EPSILON * Math.abs(exact);
  expect(Math.abs(value - exact), `${value} in place of ${exact}`).toBeLessThanOrEqual(error + rounding);
  expect(error, "the error estimate").toBeLessThanOrEqual(ceiling);
}
