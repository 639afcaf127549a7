import { EpsilonTable } from "@quadkit/extrapolation";
import fc from "fast-check";
import { expect, it } from "vitest";

function limitsOf(count, term) {
  const table = new EpsilonTable();
  return Array.from({ length: count }, (_, k) => table.add(term(k)));
}

it("takes Aitken's step on the third term", () => {
  const limits = limitsOf(3, (k) => [1, 0.5, 0.5 + 1 / 3][k]);
  expect(limits.slice(0, 2).map(({ value }) => value)).toEqual([1, 0.5]);
  expect(limits[2].value).toBeCloseTo(0.7, 15);
});

const hundredths = (min, max) => fc.integer({ min, max }).map((k) => k / 100);

it("is exact from the third term for a constant plus a geometric sequence", () => {
  const ratio = fc.oneof(hundredths(-90, -10), hundredths(10, 90));
  fc.assert(
    fc.property(hundredths(500, 900), ratio, (limit, r) => {
      for (const { value } of limitsOf(6, (k) => limit + r ** k).slice(2))
        expect(value).toBeCloseTo(limit, 11);
    }),
  );
});

it("covers the true error after 14 terms, where ratios of both signs make the table irregular", () => {
  fc.assert(
    fc.property(hundredths(20, 80), hundredths(-80, -20), (p, q) => {
      const limits = limitsOf(14, (k) => 5 + p ** k + 2 * q ** k);
      const [{ value, error }] = limits.sort((x, y) => x.error - y.error);
      expect(Math.abs(value - 5)).toBeLessThanOrEqual(error + 1e-13);
    }),
  );
});

it("claims no error before the sixth term, and then one that covers the true error", () => {
  let sum = 0;
  const limits = limitsOf(25, (k) => {
    sum += (-1) ** k / (k + 1);
    return sum;
  });
  expect(limits.findIndex(({ error }) => error < Infinity)).toBe(5);
  for (const { value, error } of limits) expect(Math.abs(value - Math.LN2)).toBeLessThanOrEqual(error);
  expect(limits[24].error).toBeLessThan(1e-13);
});

it("accepts a sequence that stands still, with an error of a few roundings", () => {
  expect(limitsOf(3, () => 2)[2]).toEqual({ value: 2, error: 10 * Number.EPSILON });
});

it("drops the older terms where the table is irregular", () => {
  const table = new EpsilonTable();
  const last = [1, 2, 3].map((term) => table.add(term)).at(-1);
  expect(last).toEqual({ value: 3, error: Infinity });
  expect(table.size).toBe(1);
});

it("stays bounded and finite on any number of erratic terms", () => {
  const table = new EpsilonTable();
  for (let k = 0; k < 2000; k++) {
    expect(Number.isFinite(table.add(Math.sin(k * k)).value)).toBe(true);
    expect(table.size).toBeLessThan(50);
  }
});

it("refuses a term that is not finite, and is not spoiled by it", () => {
  const table = new EpsilonTable();
  table.add(1);
  table.add(1.5);
  expect(() => table.add(Number.NaN)).toThrow(RangeError);
  expect(() => table.add(Infinity)).toThrow(/term must be a finite number.*Infinity/);
  expect(() => table.add("1.75")).toThrow(TypeError);
  expect(table.add(1.75).value).toBe(2);
});
