import { qags } from "@quadkit/qags";
import { expect, it } from "vitest";

const { log, sin, sqrt, PI } = Math;

it("gives the published example", () => {
  const f = (x) => (x * sin(30 * x)) / sqrt(1 - (x / (2 * PI)) ** 2);
  const { value, error, status, evaluations, intervals } = qags(f, 0, 2 * PI, { absTol: 0, relTol: 1e-4 });
  expect([value.toFixed(5), error.toExponential(2), status]).toEqual(["-2.54326", "1.28e-5", "ok"]);
  expect([evaluations, intervals.length]).toEqual([777, 19]);
});

it.each([
  ["ln x / √x", (x) => log(x) / sqrt(x), -4],
  ["x^−0.9", (x) => x ** -0.9, 10],
  ["1/√(x (1 − x))", (x) => 1 / sqrt(x * (1 - x)), PI],
  ["ln x ln(1 − x)", (x) => log(x) * log(1 - x), 2 - PI ** 2 / 6],
])("extrapolates %s on [0, 1] to the tolerance", (_, f, exact) => {
  const { value, status, evaluations } = qags(f, 0, 1, { relTol: 1e-10 });
  expect(status).toBe("ok");
  expect(Math.abs(value / exact - 1)).toBeLessThan(1e-10);
  expect(evaluations).toBeLessThan(1000);
});

it("succeeds with one interval allowed, when the first rule has converged", () => {
  const result = qags(Math.exp, 0, 1, { maxIntervals: 1 });
  expect(result).toMatchObject({ status: "ok", evaluations: 21, value: expect.closeTo(Math.E - 1, 14) });
});

it("stops at a NaN that it meets in the midst of extrapolation", () => {
  let lateCalls = 0;
  const f = (x) => {
    if (lateCalls > 0 || x < 1e-4) lateCalls++;
    return x < 1e-4 ? Number.NaN : log(x) / sqrt(x);
  };
  const { status, intervals } = qags(f, 0, 1);
  expect(status).toBe("non-finite");
  expect(intervals.length).toBeGreaterThan(3);
  expect(lateCalls).toBeLessThanOrEqual(42);
});

it("needs absTol, or no tolerance at all, for an integral that cancels", () => {
  expect(qags(sin, -1, 1).status).toBe("roundoff");
  expect(qags(sin, -1, 1, { absTol: 1e-12 }).status).toBe("ok");
  expect(qags(sin, -1, 1, { relTol: 0 }).status).toBe("ok");
});

it("gives +0 for a zero integrand in either direction", () => {
  expect(qags(() => 0, 0, 1)).toMatchObject({ value: 0, error: 0, status: "ok" });
  expect(qags(() => 0, 1, 0).value).toBe(0);
});

it.each([2 ** -500, 2 ** 500])("does the same work at a scale of %d", (scale) => {
  const { value, evaluations } = qags((x) => log(x / scale), 0, scale);
  expect(value / scale).toBeCloseTo(-1, 13);
  expect(evaluations).toBe(qags(log, 0, 1).evaluations);
});

it("keeps its totals when one sample dwarfs the integral", () => {
  // The centre node gives 1e150, whose rounding would swamp every later running sum.
  const { value, status } = qags((x) => (Math.abs(x - 0.5) + 1e-300) ** -0.5, 0, 1);
  expect(status).toBe("ok");
  expect(value).toBeCloseTo(2 * Math.SQRT2, 8);
});

it("splits a range at the top of the doubles", () => {
  const { value } = qags((x) => 1e-10 * sqrt(x / 1e308 - 1), 1e308, 1.7e308);
  expect(value / 1e298).toBeCloseTo((2 / 3) * 0.7 ** 1.5, 8);
});
