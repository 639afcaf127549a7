import { antiderivative } from "@quadkit/transforms";
import fc from "fast-check";
import { expect, it } from "vitest";
import { between, expectCovered } from "./support.js";

const { abs, cosh, exp, expm1, E } = Math;
const rayleigh = (x) => x * exp(-(x * x) / 2);

it("gives e − 1 at the start of an exponential that grows to 5e21", () => {
  const { value, error } = antiderivative(exp, 0, 50).at(1);
  expectCovered(value, error, E - 1, 1e-8 * (E - 1));
});

// Each stretch of x ends where the integral so far is still above 1e-100 of the whole.
it.each([
  ["eˣ", exp, 0, 50, expm1, [0, 50]],
  ["eˣ over 87 decades", exp, 0, 200, expm1, [0, 200]],
  ["a decay, from its small end", (x) => exp(-x), 50, 0, (x) => -exp(-50) * expm1(50 - x), [0, 50]],
  ["x⁴⁰", (x) => x ** 40, 0, 1, (x) => x ** 41 / 41, [1e-2, 1]],
  ["x²⁰", (x) => x ** 20, 0, 1, (x) => x ** 21 / 21, [1e-4, 1]],
  [
    "the lower tail of a logistic",
    (x) => 0.25 / cosh(x / 2) ** 2,
    -Infinity,
    Infinity,
    (x) => 1 / (1 + exp(-x)),
    [-220, 5],
  ],
  [
    "the lower tail of a Gumbel",
    (x) => exp(-x - exp(-x)),
    -Infinity,
    Infinity,
    (x) => exp(-exp(-x)),
    [-5.4, 5],
  ],
  ["the upper tail of a Rayleigh", rayleigh, Infinity, 0, (x) => -exp(-(x * x) / 2), [0, 21]],
])("is accurate relative to the integral so far, for %s", (_, g, a, b, exactAt, [low, high]) => {
  const G = antiderivative(g, a, b);
  fc.assert(
    fc.property(between(low, high), (x) => {
      const { value, error } = G.at(x);
      expect(abs(value / exactAt(x) - 1)).toBeLessThanOrEqual(1e-8);
      expectCovered(value, error, exactAt(x), 20 * 1e-8 * abs(exactAt(x)));
    }),
  );
});

it("has an error that still covers below the floor of 1e-100 of the whole", () => {
  const G = antiderivative(rayleigh, Infinity, 0);
  fc.assert(
    fc.property(between(21.5, 40), (x) => {
      const { value, error } = G.at(x);
      expectCovered(value, error, -exp(-(x * x) / 2), 1e-8 * 1e-100);
    }),
  );
});
