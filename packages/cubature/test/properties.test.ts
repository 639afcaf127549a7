import { cubature } from "@quadkit/cubature";
import fc from "fast-check";
import { expect, it } from "vitest";
import { between, expectRight, listOf, product, unitCube } from "./support.js";

const { abs, atan, cos, exp, expm1, sin } = Math;

/** Factors on [0, 1] with a parameter from 0 to 1, and their integrals. */
const FACTORS = [
  [(x, c) => exp((1 + c) * x), (c) => expm1(1 + c) / (1 + c)],
  [(x, c) => 2 + cos(1 + 5 * c * x + x), (c) => 2 + (sin(2 + 5 * c) - sin(1)) / (1 + 5 * c)],
  [(x, c) => 1 / (1 + 9 * (x - c) ** 2), (c) => (atan(3 * c) + atan(3 - 3 * c)) / 3],
  [(x, c) => exp(-abs(x - c)), (c) => -expm1(-c) - expm1(c - 1)],
];
const factor = fc.tuple(fc.constantFrom(...FACTORS), between(0, 1));

it.each([2, 3, 4])("is exact for a polynomial in %i variables", (dimension) => {
  const axis = fc.record({
    power: fc.nat(dimension > 3 ? 2 : 6),
    from: between(0.1, 1),
    to: between(1.5, 3),
  });
  const holds = (axes) => {
    const f = (p) => product(axes.map(({ power }, i) => p[i] ** power));
    const exact = product(
      axes.map(({ power, from, to }) => (to ** (power + 1) - from ** (power + 1)) / (power + 1)),
    );
    const result = cubature(
      f,
      axes.map(({ from }) => from),
      axes.map(({ to }) => to),
      { relTol: 1e-12 },
    );
    expectRight(result, exact, 1e-14);
    expect(result.evaluations).toBeLessThan(20_000);
  };
  fc.assert(fc.property(listOf(dimension, axis), holds), { numRuns: 30 });
});

it.each([
  [1, 1e-10, 20],
  [2, 1e-4, 60],
  [2, 1e-9, 20],
  [3, 1e-5, 10],
  [5, 1e-4, 5],
  [12, 1e-3, 5],
])("multiplies the integrals of %i factors, to %d", (dimension, relTol, numRuns) => {
  const holds = (factors) => {
    const f = (p) => factors.reduce((total, [[g], c], i) => total * g(p[i], c), 1);
    expectRight(
      cubature(f, ...unitCube(dimension), { relTol }),
      product(factors.map(([[, integral], c]) => integral(c))),
      relTol,
    );
  };
  fc.assert(fc.property(listOf(dimension, factor), holds), { numRuns });
});

it("does not depend on the order of the variables in a box", () => {
  const holds = (order, [a, b, c]) => {
    const f = ([x, y, z]) => cos(a * x * y + z) + 2 / (1 + b * x + c * y * z);
    const upper = [1, 2, 0.5];
    const swapped = (p) => f([0, 1, 2].map((i) => p[order.indexOf(i)]));
    const [first, second] = [
      cubature(f, [0, 0, 0], upper),
      cubature(
        swapped,
        [0, 0, 0],
        order.map((i) => upper[i]),
      ),
    ];
    expect(abs(first.value - second.value)).toBeLessThanOrEqual(first.error + second.error);
  };
  const orders = fc.shuffledSubarray([0, 1, 2], { minLength: 3 });
  fc.assert(fc.property(orders, listOf(3, between(0, 3)), holds), { numRuns: 15 });
});

it("does not depend on the order of the variables in a triangle", () => {
  const holds = ([a, b]) => {
    const f = (x, y) => exp(a * x * y) + abs(x + y - b);
    const rows = cubature(([x, y]) => f(x, y), [0, 0], [1, ([x]) => x]);
    const columns = cubature(([y, x]) => f(x, y), [0, ([y]) => y], [1, 1]);
    expect(abs(rows.value - columns.value)).toBeLessThanOrEqual(2e-8 * rows.value);
  };
  fc.assert(fc.property(listOf(2, between(0, 2)), holds), { numRuns: 10 });
});

it("changes its sign with each pair of limits that is reversed", () => {
  const holds = (reversed, far) => {
    const ends = (side) => reversed.map((flip) => (flip === side ? 0 : far));
    const f = (p) => exp(-p.reduce((sum, x) => sum + x));
    const exact = product(reversed.map((flip) => (flip ? 1 : -1) * expm1(-far)));
    expectRight(cubature(f, ends(false), ends(true), { relTol: 1e-3 }), exact, 1e-3);
  };
  const flips = fc.array(fc.boolean(), { minLength: 1, maxLength: 8 });
  fc.assert(fc.property(flips, fc.constantFrom(1, Infinity), holds), { numRuns: 20 });
});

it("never exceeds maxEvaluations, and counts each", () => {
  const holds = (dimension, maxEvaluations, upper, weight) => {
    let calls = 0;
    const f = (p) => {
      calls++;
      return p[0] + p[dimension - 1] < 0.7 ? exp(-p.reduce((sum, x) => sum + x)) : 0;
    };
    const limits = [new Array(dimension).fill(0), new Array(dimension).fill(upper)];
    const result = cubature(f, ...limits, { maxEvaluations, weight, relTol: 1e-10, onFailure: "return" });
    expect(result.evaluations).toBe(calls);
    expect(calls).toBeLessThanOrEqual(maxEvaluations);
    if (dimension > 2) expect(result.status).toBe("limit-reached");
  };
  const budgets = between(0, 4.5).map((power) => Math.round(10 ** power));
  const weights = fc.constantFrom(undefined, { kind: "normal" });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 9 }), budgets, fc.constantFrom(1, Infinity), weights, holds),
  );
});
