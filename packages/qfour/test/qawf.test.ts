import { qawf } from "@quadkit/qfour";
import { describe, expect, it } from "vitest";

const { abs, cos, exp, sin, sqrt, PI } = Math;
const decay = (x) => exp(-x);
const lorentzian = (x) => 1 / (1 + x * x);
const cosine = { kind: "cos", omega: 1 };

describe.each([
  ["relTol alone", { relTol: 1e-9 }, (exact) => 1e-9 * abs(exact)],
  ["absTol alone", { relTol: 0, absTol: 1e-10 }, () => 1e-10],
  ["both tolerances", { relTol: 1e-6, absTol: 1e-9 }, (exact) => Math.max(1e-9, 1e-6 * abs(exact))],
  ["no tolerance", { relTol: 0 }, () => 1e-11],
])("with %s", (_, tolerances, allowed) => {
  it.each([
    ["1/(1 + x²)", lorentzian, 0, "cos", 3, (PI / 2) * exp(-3)],
    ["1/(1 + x²), whose cycles nearly cancel,", lorentzian, 0, "cos", 8, (PI / 2) * exp(-8)],
    ["x/(1 + x²)", (x) => x / (1 + x * x), 0, "sin", -2, (-PI / 2) * exp(-2)],
    ["1/√x", (x) => (x > 0 ? 1 / sqrt(x) : 0), 0, "cos", PI / 2, 1],
    ["e^−x from a negative limit", decay, -2, "sin", 0.3, (exp(2) * (sin(-0.6) + 0.3 * cos(0.6))) / 1.09],
    [
      "a g that is zero over the first cycle",
      (x) => (x < 4 * PI ? 0 : (x - 4 * PI) * exp(4 * PI - x)),
      0,
      "sin",
      1,
      0.5,
    ],
  ])("integrates %s", (_, g, a, kind, omega, exact) => {
    const { value, error, status } = qawf(g, a, { kind, omega, ...tolerances });
    expect(status).toBe("ok");
    expect(Math.max(error, abs(value - exact))).toBeLessThanOrEqual(allowed(exact));
  });

  it("gives 0 for a zero g", () => {
    expect(qawf(() => 0, 0, { ...cosine, ...tolerances })).toMatchObject({
      value: 0,
      error: 0,
      status: "ok",
    });
  });
});

it("heeds the lower limit at ω = 0", () => {
  expect(qawf(decay, 1, { kind: "cos", omega: 0 }).value).toBeCloseTo(exp(-1), 10);
  expect(qawf(decay, 1, { kind: "sin", omega: 0 })).toMatchObject({ value: 0, status: "ok", evaluations: 0 });
});

it("takes an ω beyond 32 bits", () => {
  const { value, status } = qawf(decay, 0, { kind: "sin", omega: 3e9 });
  expect(status).toBe("ok");
  expect(value * 3e9).toBeCloseTo(1, 8);
});

it.each([1e-200, 1e200])("meets relTol at a scale of %d", (scale) => {
  const { value, status } = qawf((x) => scale * lorentzian(x), 0, cosine);
  expect(status).toBe("ok");
  expect(value / scale).toBeCloseTo(PI / (2 * Math.E), 8);
});

it.each([
  ["x e^−x cos x, which is 0", (x) => x * exp(-x), 1],
  ["cos 40x / (1 + x²), which is 7e-18", lorentzian, 40],
])("cannot meet relTol for %s, but keeps its most accurate pass", (_, g, omega) => {
  const { value, error, status, message } = qawf(g, 0, { kind: "cos", omega });
  expect(status).toBe("roundoff");
  expect(message).toContain("absTol");
  expect(Math.max(abs(value), error)).toBeLessThan(1e-12);
  expect(qawf(g, 0, { kind: "cos", omega, absTol: 1e-10 }).status).toBe("ok");
});

it.each([
  [1, "1 cycle,"],
  [2, "2 cycles,"],
  [5, "5 cycles,"],
])("gives an honest error when maxCycles is %i", (maxCycles, words) => {
  const { value, error, status, message, intervals } = qawf(lorentzian, 0, { ...cosine, maxCycles });
  expect(status).toBe("limit-reached");
  expect(message).toContain(words);
  expect(intervals).toHaveLength(maxCycles);
  expect(abs(value - PI / (2 * Math.E))).toBeLessThan(Math.min(error, 0.01));
});

it("reports the cycles as its intervals", () => {
  const primitive = (x) => (exp(-x) * (sin(x) - cos(x))) / 2;
  const { intervals } = qawf(decay, 1, cosine);
  expect(intervals.length).toBeGreaterThan(2);
  for (const [k, { a, b, value }] of intervals.entries()) {
    expect([a, b]).toEqual([expect.closeTo(1 + 3 * PI * k, 12), expect.closeTo(1 + 3 * PI * (k + 1), 12)]);
    expect(value).toBeCloseTo(primitive(b) - primitive(a), 10);
  }
});

it("reports a NaN in a later cycle", () => {
  const result = qawf((x) => (x > 20 ? Number.NaN : lorentzian(x)), 0, cosine);
  expect(result).toMatchObject({
    status: "non-finite",
    value: Number.NaN,
    message: expect.stringMatching(/x = 2\d/),
  });
});

it("reports a sum that overflows though no cycle does", () => {
  const result = qawf((x) => 1e307 * cos(x), 0, { ...cosine, relTol: 0, absTol: 1e300 });
  expect(result).toMatchObject({ status: "non-finite", message: expect.stringContaining("overflows") });
});

it("says so when a cycle is lost in the rounding of a", () => {
  expect(qawf((x) => 1 / x, 1e18, cosine)).toMatchObject({ status: "roundoff", error: Infinity });
});
