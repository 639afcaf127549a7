import fc from "fast-check";
import { expect, it } from "vitest";
import { nextTerm, recurrenceOf, slowestRatio, sumBeyond } from "../../src/engine/ends/linear-prediction.js";

it("continues Fibonacci's numbers, and sees that they do not decay", () => {
  const recurrence = recurrenceOf([1, 2, 3, 5]);
  expect(recurrence).toEqual([expect.closeTo(1, 12), expect.closeTo(1, 12)]);
  expect(nextTerm(recurrence, [1, 2, 3, 5])).toBeCloseTo(8, 12);
  expect(slowestRatio(recurrence)).toBe(1);
});

it("finds the sum and the slower ratio of two geometric sequences", () => {
  const ratio = (min, max) => fc.integer({ min, max }).map((n) => n / 100);
  fc.assert(
    fc.property(ratio(10, 95), ratio(-95, -10), (p, q) => {
      const terms = [0, 1, 2, 3].map((k) => p ** k + 3 * q ** k);
      const recurrence = recurrenceOf(terms);
      expect(sumBeyond(recurrence, terms)).toBeCloseTo(p ** 4 / (1 - p) + (3 * q ** 4) / (1 - q), 9);
      expect(slowestRatio(recurrence)).toBeCloseTo(Math.max(p, -q), 7);
    }),
  );
});

it("finds the damping of a wave, whose ratios are complex", () => {
  expect(slowestRatio(recurrenceOf([0, 1, 2, 3].map((k) => 0.8 ** k * Math.cos(k))))).toBeCloseTo(0.8, 7);
});
