import fc from "fast-check";
import { expect, it } from "vitest";
import { ENOUGH_TERMS, FEWEST_TERMS, sumToInfinity } from "../../src/engine/ends/series.js";
import { expectNear, noise } from "../support.js";

const termsOf = (term, length = ENOUGH_TERMS) =>
  Array.from({ length }, (_, k) => ({ value: term(k), error: 4 * Number.EPSILON * Math.abs(term(k)) }));

function expectSum(terms, exact, relTol) {
  const { value, error } = sumToInfinity(terms);
  expectNear(value, exact, error);
  expect(error).toBeLessThan(relTol * exact);
}

it("sums a geometric series, also times k, within the error that it states", () => {
  const ratio = fc.integer({ min: 10, max: 95 }).map((n) => n / 100);
  fc.assert(
    fc.property(ratio, (r) => {
      expectSum(
        termsOf((k) => r ** k),
        1 / (1 - r),
        1e-12,
      );
      expectSum(
        termsOf((k) => (k + 1) * r ** k),
        1 / (1 - r) ** 2,
        1e-9,
      );
    }),
  );
});

it("continues the clean terms where the later ones drown in noise", () => {
  const error = (k) => 1e-15 * 4 ** k;
  const terms = Array.from({ length: 20 }, (_, k) => ({
    value: 0.7 ** k + error(k) * noise(k),
    error: error(k),
  }));
  expectSum(terms, 1 / 0.3, 1e-10);
});

it.each([
  ["that grows", termsOf((k) => 1.1 ** k)],
  ["that is level", termsOf(() => 1)],
  ["of 1/k", termsOf((k) => 1 / (k + 20))],
  ["too short to test", termsOf((k) => 0.5 ** k, FEWEST_TERMS - 1)],
])("gives no sum to a series %s", (_, terms) => {
  expect(sumToInfinity(terms)).toBeUndefined();
});

it("does not vouch for a sum that leaves out a late surprise", () => {
  const { value, error } = sumToInfinity(termsOf((k) => 0.5 ** k + (k === 10 ? 0.01 : 0)));
  expectNear(value, 2.01, error);
});
