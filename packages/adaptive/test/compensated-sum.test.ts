import { expect, it } from "vitest";
import { CompensatedSum } from "../src/index.js";

function sumOf(terms: readonly number[]): number {
  const sum = new CompensatedSum();
  for (const term of terms) sum.add(term);
  return sum.value;
}

it("keeps small terms that come before or after a huge one", () => {
  expect(sumOf([1, 1e100, 1, -1e100])).toBe(2);
});

it("has an error that does not grow with its length", () => {
  expect(sumOf(Array(1e6).fill(0.1))).toBe(1e5);
});

it.each([
  [[], 0],
  [[1e308, 1e308, 1], Infinity],
  [[1, -Infinity, 1], -Infinity],
  [[Infinity, -Infinity], Number.NaN],
  [[1, Number.NaN, 1], Number.NaN],
])("sums %s to %d, as plain addition does", (terms, plain) => {
  expect(sumOf(terms)).toBe(plain);
});
