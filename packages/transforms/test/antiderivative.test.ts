import { antiderivative } from "@quadkit/transforms";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { between, decades, dyadic, eitherSign, expectCovered, TOLERANCES } from "./support.js";

const { abs, asin, atan, cos, exp, log, max, sign, sin, sqrt, PI } = Math;

/** g, the limits, ∫ |g|, a primitive, and break points. */
const CASES = {
  "an exponential": [exp, -1, 1, 2.4, exp],
  "an oscillation": [(x) => cos(64 * x), -1, 1, 1.3, (x) => sin(64 * x) / 64],
  "a jump": [(x) => Number(x > 0.3), -1, 1, 0.7, (x) => max(x - 0.3, 0)],
  "a kink": [(x) => abs(x - 0.3), -1, 1, 1.1, (x) => ((x - 0.3) * abs(x - 0.3)) / 2],
  "a logarithm": [log, 0, 1, 1, (x) => (x > 0 ? x * log(x) - x : 0)],
  "a strong singularity": [(x) => x ** -0.9, 0, 1, 10, (x) => 10 * x ** 0.1],
  "two singular ends": [(x) => 1 / sqrt((1 - x) * (1 + x)), -1, 1, PI, asin],
  "a singular break point": [
    (x) => 1 / sqrt(abs(x - 0.25)),
    -1,
    1,
    4,
    (x) => 2 * sign(x - 0.25) * sqrt(abs(x - 0.25)),
    [0.25],
  ],
  "a decay in nanoseconds": [(x) => 1e9 * exp(-1e9 * x), 0, Infinity, 1, (x) => -exp(-1e9 * x)],
  "a heavy tail": [(x) => x ** -1.25, 1, Infinity, 4, (x) => -4 * x ** -0.25],
  "a Lorentzian": [(x) => 1 / (1 + x * x), -Infinity, Infinity, PI, atan],
  "a logistic density": [(x) => exp(x) / (1 + exp(x)) ** 2, -Infinity, Infinity, 1, (x) => 1 / (1 + exp(-x))],
};

const placesIn = (a, b) =>
  fc
    .oneof(
      fc.constantFrom(a, b),
      between(-2, 2),
      dyadic(-1, 1),
      eitherSign(decades(-30, 30)),
      eitherSign(eitherSign(decades(-15, -1)).map((distance) => 1 + distance)),
    )
    .filter((x) => x >= a && x <= b);

describe.each(TOLERANCES)("at relTol %d the error covers the truth and is near the tolerance", (relTol) => {
  it.each(Object.entries(CASES))("for %s, from either limit", (_, [g, a, b, size, primitive, points]) => {
    for (const from of [a, b]) {
      const G = antiderivative(g, from, from === a ? b : a, { relTol, points });
      fc.assert(
        fc.property(placesIn(a, b), (x) => {
          const { value, error } = G.at(x);
          // The closed form is a difference of two rounded numbers.
          const subtraction = 4 * Number.EPSILON * abs(primitive(from));
          expectCovered(value, error + subtraction, primitive(x) - primitive(from), 20 * relTol * size);
        }),
      );
    }
  });
});

it.each([
  ["a left limit", exp, 0, 1, 1e-200, 1e-200],
  ["a right limit", exp, 1, 0, 1 - 2 ** -50, -Math.E * 2 ** -50],
  ["a limit opposite a singular end", (x) => x ** -0.5, 1, 0, 1 - 2 ** -50, -(2 ** -50)],
  ["a singular limit", (x) => x ** -0.5, 0, 1, 1e-40, 2e-20],
  ["−∞", (x) => 1 / (1 + x * x), -Infinity, 0, -1e30, 1e-30],
  ["+∞", (x) => 1 / (1 + x * x), Infinity, 0, 1e30, -1e-30],
  ["a limit, with a jump further on", (x) => (x < 0.3 ? 1 : 2), 0, 1, 1e-30, 1e-30],
])("keeps the relative accuracy of its value and error very near %s", (_, g, a, b, x, exact) => {
  const { value, error } = antiderivative(g, a, b).at(x);
  expectCovered(value, error, exact, 1e-6 * abs(exact));
});

it("is exactly 0 at a", () => {
  expect(antiderivative(log, 0, 1).at(0)).toEqual({ value: 0, error: 0 });
  expect(antiderivative(exp, -Infinity, 1).at(-Infinity)).toEqual({ value: 0, error: 0 });
});

it.each([-0.1, 1.1, Infinity])("refuses %d, outside the range from 0 to 1", (x) => {
  expect(() => antiderivative(exp, 0, 1).at(x)).toThrow(/x must be from 0 to 1/);
  expect(() => antiderivative(exp, 1, 0).at(x)).toThrow(RangeError);
});
