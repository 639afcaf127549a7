import { wynnEpsilon } from "@quadkit/extrapolation";
import { expect, it } from "vitest";

function* partialSums(count, term) {
  for (let k = 0, sum = 0; k < count; k++) {
    sum += term(k);
    yield sum;
  }
}

it.each([
  ["Leibniz's series", 20, (k) => (4 * (-1) ** k) / (2 * k + 1), Math.PI],
  ["the alternating harmonic series, far past convergence", 500, (k) => (-1) ** k / (k + 1), Math.LN2],
  ["a slow geometric series", 8, (k) => 0.9 ** k, 10],
  ["a power series outside its disc", 30, (k) => -((-2) ** (k + 1)) / (k + 1), Math.log(3)],
  ["a series that starts with zeros", 12, (k) => (k < 3 ? 0 : 2 ** (3 - k)), 2],
])("sums %s", (_, count, term, exact) => {
  const { value, error } = wynnEpsilon(partialSums(count, term));
  expect(value).toBeCloseTo(exact, 11);
  expect(error).toBeLessThan(1e-10);
});

it("gives the same digits at any scale", () => {
  const sums = [...partialSums(12, (k) => (-1) ** k / (k + 1))];
  for (const scale of [2 ** -600, 2 ** 600]) {
    expect(wynnEpsilon(Float64Array.from(sums, (sum) => sum * scale)).value / scale).toBe(
      wynnEpsilon(sums).value,
    );
  }
});

it("has no error estimate for a short sequence", () => {
  expect(wynnEpsilon([3])).toEqual({ value: 3, error: Infinity });
  expect(wynnEpsilon([1, 1.5, 1.75, 1.875])).toEqual({ value: 2, error: Infinity });
});

it("does not take a pause for the limit", () => {
  expect(wynnEpsilon([1, 1, 1, 2, 3, 4]).error).toBeGreaterThan(1);
});

it("refuses what is not a list of finite numbers", () => {
  expect(() => wynnEpsilon([])).toThrow(RangeError);
  expect(() => wynnEpsilon([1, Number.NaN])).toThrow(RangeError);
  expect(() => wynnEpsilon(["1"])).toThrow(TypeError);
  expect(() => wynnEpsilon(undefined)).toThrow(/partialSums must be a list of numbers, received undefined/);
});
