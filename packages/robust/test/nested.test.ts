import { quad } from "@quadkit/robust";
import { expect, it } from "vitest";
import { expectRight, RETURN } from "./support.js";

const { exp, log, sqrt, LN2, PI } = Math;

// The outer call probes next to its limits and far out, where the inner problem is all but degenerate.
it.each([
  ["a triangle", (x) => quad((y) => y - x, x, 1).value, 0, 1, 1 / 6],
  ["a range that starts at a zero of f", (x) => quad(log, 1, x).value, 1, 2, 2 * LN2 - 1.25],
  [
    "an f that cancels in the corner",
    (x) => quad((y) => exp(y) - Math.E, 1, x).value,
    1,
    2,
    exp(2) - 2.5 * Math.E,
  ],
  ["a disc", (x) => quad(() => 1, -sqrt(1 - x * x), sqrt(1 - x * x)).value, -1, 1, PI],
  ["a rate of decay", (x) => quad((y) => x * exp(-x * (1 + y)), 0, Infinity).value, 0, Infinity, 1],
  ["a squared rate", (x) => quad((y) => x * x * exp(-x - x * x * y), 0, Infinity).value, 0, Infinity, 1],
  ["a singular corner", (x) => quad((y) => 1 / sqrt(x * x + y * y), 0, 1).value, 0, 1, 2 * Math.asinh(1)],
])("nests over %s", (_, inner, a, b, exact) => {
  expectRight(quad(inner, a, b), exact, 1e-7);
});

it.each([1e-15, 1e-14, 1e-12, 1e-9])("integrates a line on a sliver %d wide, to rounding level", (width) => {
  const from = 1 - width;
  const { value, error } = quad((y) => y - from, from, 1);
  expect(Math.abs(value - (1 - from) ** 2 / 2)).toBeLessThanOrEqual(error);
});

it("does not let a sliver excuse a tolerance that the caller gave in full", () => {
  const from = 1 - 1e-14;
  const { status, message } = quad((y) => y - from, from, 1, { absTol: 0, ...RETURN });
  expect([status, message]).toEqual(["bad-integrand", expect.not.stringContaining("oscillates")]);
});

it.each([1e40, 1e80, 1e200])("tells a decay on a scale of %d from an overflow", (scale) => {
  expectRight(
    quad((x) => exp(-x / scale), 0, Infinity),
    scale,
  );
  // ∫ x⁻ᵖ exp(−x/s) dx from 1 is (1 − s¹⁻ᵖ Γ(2 − p)) / (p − 1), to within 1/s; Γ(0.95) is from mpmath.
  const slow = (1 - scale ** -0.05 * 1.0314533171290323) / 0.05;
  expectRight(
    quad((x) => x ** -1.05 * exp(-x / scale), 1, Infinity),
    slow,
  );
});

it("says when it took the default absTol to meet the tolerance", () => {
  expect(quad(sqrt, 0, 1, { relTol: 1e-20 }).message).toMatch(/rounding level/);
  expect(quad(sqrt, 0, 1).message).toBe("the tolerance is met");
});
