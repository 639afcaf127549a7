import { antiderivative } from "@quadkit/transforms";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { between, decades, expectCovered, TOLERANCES } from "./support.js";

const { abs, cos, exp, expm1, log, log1p, max, sin, sqrt, tan, PI } = Math;
const normal = (x) => exp(-(x * x) / 2) / sqrt(2 * PI);
/** Half the mass on each of [1, 2] and [3, 4]. */
const twoBoxes = (x) => ((x > 1 && x < 2) || (x > 3 && x < 4) ? 0.5 : 0);

/** The normal's tail below x ≤ 0: by its series near 0, and by Laplace's continued fraction further out. */
function normalBelow(x) {
  let sum = 0;
  if (x > -1) {
    for (let n = 1, term = x; n < 60; n += 2, term *= (x * x) / n) sum += term;
    return 0.5 + normal(x) * sum;
  }
  for (let k = 1000; k > 0; k--) sum = k / (sum - x);
  return normal(x) / (sum - x);
}

const cauchyQuantile = (p) => (p < 0.5 ? -1 / tan(PI * p) : 1 / tan(PI * (1 - p)));

/** A density, its limits, and the x with a mass p below it, and above it. */
const CASES = {
  exponential: [(x) => exp(-x), 0, Infinity, (p) => -log1p(-p), (p) => -log(p)],
  Cauchy: [(x) => 1 / (PI * (1 + x * x)), -Infinity, Infinity, cauchyQuantile, (p) => -cauchyQuantile(p)],
  Pareto: [(x) => 0.25 * x ** -1.25, 1, Infinity, (p) => (1 - p) ** -4, (p) => p ** -4],
  arcsine: [
    (x) => 1 / (PI * sqrt(x * (1 - x))),
    0,
    1,
    (p) => sin((PI * p) / 2) ** 2,
    (p) => cos((PI * p) / 2) ** 2,
  ],
  "beta(1/8, 1)": [(x) => x ** -0.875 / 8, 0, 1, (p) => p ** 8, (p) => (1 - p) ** 8],
  "beta(1, 1/4)": [(x) => (1 - x) ** -0.75 / 4, 0, 1, (p) => -expm1(4 * log1p(-p)), (p) => 1 - p ** 4],
  "beta(4, 1)": [(x) => 4 * x ** 3, 0, 1, (p) => p ** 0.25, (p) => (1 - p) ** 0.25],
  "beta(5/2, 1)": [(x) => 2.5 * x ** 1.5, 0, 1, (p) => p ** 0.4, (p) => (1 - p) ** 0.4],
  "log-uniform": [(x) => 1 / (40 * x), 1, exp(40), (p) => exp(40 * p), (p) => exp(40) * exp(-40 * p)],
  "gapped uniform": [twoBoxes, 0, 5, (p) => 2 * p + (p > 0.5 ? 2 : 1), (p) => (p > 0.5 ? 3 : 4) - 2 * p],
};

describe.each(TOLERANCES)("at relTol %d", (relTol) => {
  it.each(Object.entries(CASES))("gives the %s quantiles, from either limit and of either sign", (_, row) => {
    const [density, a, b, below, above] = row;
    for (const [from, to, quantile] of [
      [a, b, below],
      [b, a, above],
    ]) {
      for (const sign of [1, -1]) {
        const G = antiderivative((x) => sign * density(x), from, to, { relTol });
        const inverse = (p) => G.inverse((from === a ? sign : -sign) * p);
        const covers = (p, ceiling) => {
          const { value, error } = inverse(p);
          expectCovered(value, error, quantile(p), ceiling);
        };
        // No more than a few tolerances of p can account for, with the rounding of x.
        const isTight = (p) =>
          covers(
            p,
            max(...[-20, 20].map((n) => abs(quantile(p * (1 + n * relTol)) - quantile(p)))) +
              1e-14 * abs(quantile(p)),
          );
        fc.assert(fc.property(fc.oneof(between(0, 0.99), decades(-20, -1)), isTight));
        fc.assert(fc.property(decades(-14, -2), (tail) => covers(1 - tail, Infinity)));
      }
    }
  });
});

describe("the normal distribution", () => {
  const G = antiderivative(normal, -Infinity, Infinity);

  it("has ten digits down to 1e-89 in the tail that it starts from", () => {
    const reversed = antiderivative(normal, Infinity, -Infinity);
    const holds = (x) => {
      const [lower, upper] = [G.inverse(normalBelow(x)), reversed.inverse(-normalBelow(x))];
      expectCovered(lower.value, lower.error, x, 1e-7);
      expectCovered(upper.value, upper.error, -x, 1e-7);
      expect([lower.value, upper.value]).toEqual([expect.closeTo(x, 9), expect.closeTo(-x, 9)]);
    };
    fc.assert(fc.property(between(-20, -0.01), holds));
  });

  it("owns up to what it cannot tell in the other tail, and below the floor", () => {
    const holds = (x) => {
      const { value, error } = x < 0 ? G.inverse(normalBelow(x)) : G.inverse(1 - normalBelow(-x));
      expectCovered(value, error, x, abs(x) < 4 ? 1e-3 : Infinity);
    };
    fc.assert(fc.property(fc.oneof(between(0.01, 8), between(-37, -20)), holds));
    expect(G.inverse(1 - 1e-15).error).toBe(Infinity);
  });

  it("reaches 0 and 1 at the limits", () => {
    expect(G.inverse(0)).toEqual({ value: -Infinity, error: 0 });
    for (const y of [1, G.at(Infinity).value])
      expect(G.inverse(y)).toEqual({ value: Infinity, error: Infinity });
  });
});

it("takes a y past the whole by less than its error, and no more", () => {
  const G = antiderivative(exp, 0, 1);
  const whole = G.at(1);
  const { value, error } = G.inverse(whole.value + whole.error / 2);
  expect(value).toBe(1);
  expect(error).toBeLessThan(1e-8);
  expect(() => G.inverse(whole.value + 2 * whole.error)).toThrow(RangeError);
});

it.each([
  ["between the boxes", 0, 5, 0.5, 2, 1],
  ["between the boxes, from the right", 5, 0, -0.5, 3, 1],
  ["after the boxes", 0, 5, 1, 4, 1],
  ["after the boxes, from the right", 5, 0, -1, 1, 1],
])("gives the first x of the stretch %s, and an error that spans it", (_, a, b, y, first, length) => {
  for (const points of [undefined, [1, 2, 3, 4]]) {
    for (const nudge of [-1, 0, 1]) {
      const answer = antiderivative(twoBoxes, a, b, { points }).inverse(y * (1 + nudge * Number.EPSILON));
      expect(answer).toEqual({ value: expect.closeTo(first, 12), error: expect.closeTo(length, 7) });
    }
  }
});

it("ends where a density comes down to 0, short of an infinite limit", () => {
  const G = antiderivative((x) => max(0, 2 - 2 * x), 0, Infinity);
  expect(G.inverse(1).value).toBeCloseTo(1, 3);
});

it("widens its error where the density touches 0", () => {
  const { value, error } = antiderivative((x) => 3 * (x - 0.25) ** 2, 0, 1).inverse(0.25 ** 3);
  expectCovered(value, error, 0.25, 1e-4);
  // The cube root of the rounding of y.
  expect(error).toBeGreaterThan(1e-6);
});

it.each([
  ["a dead tail of rounding noise", (x) => 1 - Math.tanh(x) ** 2, -30, 30, 1, 0],
  ["double zeros", (x) => sin(x) ** 2, 0, 20 * PI, PI / 4, PI / 2],
  ["a kink at 0", (x) => max(0, x - 0.3), 0, 1, 0.08, 0.7],
])("does not mistake %s for a change of sign", (_, g, a, b, y, x) => {
  const { value, error } = antiderivative(g, a, b).inverse(y);
  expectCovered(value, error, x, 1e-6);
});

it.each([
  ["a wave", sin, 0, 5, PI],
  ["a wave, from the right", sin, 5, 0, PI],
  ["a wave with no whole", sin, 0, 2 * PI, PI],
  ["a step", (x) => (x < 0.3 ? -1 : 1), 0, 1, 0.3],
  ["a dip between two samples", (x) => (x - 0.3) ** 2 - 1e-6, 0, 1, 0.299],
])("refuses %s, and says where it turns", (_, g, a, b, where) => {
  const diagnosis = { cause: "bad-argument", argument: "integrand", where: expect.closeTo(where, 6) };
  expect(() => antiderivative(g, a, b).inverse(0.01)).toThrow(
    expect.objectContaining({
      name: "RangeError",
      message: expect.stringMatching(/^antiderivative: .*not monotonic/),
      diagnosis: expect.objectContaining(diagnosis),
    }),
  );
});

it.each([
  [-1e-300, "RangeError"],
  [1.001, "RangeError"],
  [Infinity, "RangeError"],
  [Number.NaN, "RangeError"],
  ["0.5", "TypeError"],
])("refuses the y %s", (y, name) => {
  const diagnosis = expect.objectContaining({ cause: "bad-argument", argument: "y" });
  expect(() => antiderivative(() => 1, 0, 1).inverse(y)).toThrow(
    expect.objectContaining({ name, diagnosis }),
  );
});

it("has only 0 in range if there is nothing to integrate", () => {
  for (const G of [antiderivative(exp, 2, 2), antiderivative(() => 0, 2, 3)]) {
    expect(G.inverse(0)).toEqual({ value: 2, error: 0 });
    expect(() => G.inverse(1e-9)).toThrow(/y must be from 0 to 0/);
  }
});

it("has no value after a failure", () => {
  const G = antiderivative((x) => 1 / x, 0, 1, { onFailure: "return" });
  expect(G.inverse(1)).toEqual({ value: Number.NaN, error: Infinity });
});

it("never calls g, and does not depend on earlier answers", () => {
  const g = vi.fn(normal);
  const G = antiderivative(g, -5, 5);
  for (const y of [1e-9, 0.31, 0.99]) G.inverse(y);
  expect(G.inverse(0.3)).toEqual(antiderivative(normal, -5, 5).inverse(0.3));
  expect(g).toHaveBeenCalledTimes(G.evaluations);
});
