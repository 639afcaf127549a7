import { qagi } from "@quadkit/qags";
import { expect, it } from "vitest";

const { exp, log, sqrt, PI } = Math;

it.each([
  ["ln x / (1 + 100 x²)", 0, Infinity, (x) => log(x) / (1 + 100 * x * x), (-PI * log(10)) / 20],
  ["x^−1.1", 1, Infinity, (x) => x ** -1.1, 10],
  ["eˣ", -Infinity, 2, exp, exp(2)],
  ["eˣ", 2, -Infinity, exp, -exp(2)],
  ["a Gaussian off centre", -Infinity, Infinity, (x) => exp(-((x - 1) ** 2)), sqrt(PI)],
  ["a Gaussian off centre", Infinity, -Infinity, (x) => exp(-((x - 1) ** 2)), -sqrt(PI)],
])("integrates %s from %d to %d", (_, a, b, f, exact) => {
  const { value, status } = qagi(f, a, b);
  expect(status).toBe("ok");
  expect(Math.abs(value / exact - 1)).toBeLessThan(1e-8);
});

it.each([
  [-3, Infinity],
  [-Infinity, 3],
  [-Infinity, Infinity],
  [Infinity, -Infinity],
])("reports each interval from %d to %d in x, with the integral over it", (from, to) => {
  const { intervals } = qagi((x) => 1 / (1 + (x - 2) ** 2), from, to);
  expect([...intervals.map(({ a }) => a), to]).toEqual([from, ...intervals.map(({ b }) => b)]);
  for (const { a, b, value } of intervals) expect(value).toBeCloseTo(Math.atan(b - 2) - Math.atan(a - 2), 9);
});

it.each([1, -1])("names a NaN on the side of sign %i of the whole line", (sign) => {
  const { status, message } = qagi((x) => (sign * x > 5 ? Number.NaN : exp(-x * x)), -Infinity, Infinity);
  expect(status).toBe("non-finite");
  expect(sign * Number(message.match(/x = (.*?);/)[1])).toBeGreaterThan(5);
});
