import { expect, it } from "vitest";
import { formatError, formatValue } from "../src/index.js";

it.each([
  [Math.PI, 3e-5, "3.14159"],
  [Math.PI, 4e-5, "3.1416"],
  [0.5, 1e-4, "0.5000"],
  [0.99999, 1e-3, "1.000"],
  [-123456, 1000, "-1.23e+5"],
  [6.62607015e-34, 1e-38, "6.6261e-34"],
  [Math.PI, 1e-30, "3.141592653589793"],
  [0.1, 0, "0.1"],
  [-1e-16, 1e-14, "0"],
  [9e-5, 4e-5, "0.00009"],
  [-Infinity, Infinity, "-Infinity"],
  [Number.NaN, Infinity, "NaN"],
])("prints %d ± %d as %s", (value, error, printed) => {
  expect(formatValue({ value, error })).toBe(printed);
});

it.each([900, Infinity, Number.NaN])("shows the best value of a failure whose error is %d", (error) => {
  expect(formatValue({ value: 41.7, error, status: "divergent" })).toBe("42");
});

it("prints an error to three digits", () => {
  expect([0.013249, 0, Infinity].map(formatError)).toEqual(["1.32e-2", "0", "Infinity"]);
});
