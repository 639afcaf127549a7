import { integrate } from "@quadkit/adaptive";
import { kronrod15, kronrod21 } from "@quadkit/rules";
import { expect, it } from "vitest";

const { exp, log, sqrt } = Math;
const rule = kronrod21;
const leftEnds = ({ intervals }) => intervals.map(({ a }) => a);

it("bisects with a rule alone, and reports the sum of the intervals", () => {
  const { value, error, status, intervals } = integrate(log, 0, 1, { rule });
  expect(status).toBe("ok");
  expect(Math.abs(value + 1)).toBeLessThanOrEqual(error);
  expect(intervals.reduce((sum, part) => sum + part.value, 0)).toBeCloseTo(value, 15);
  for (const { a, b } of intervals) expect(Math.log2(b - a) % 1).toBeCloseTo(0, 15);
});

it("takes a rule of the caller's own", () => {
  const simpson = {
    size: 3,
    locate({ a, b }, xs, offset) {
      xs.set([a, (a + b) / 2, b], offset);
      return 3;
    },
    estimate(panel, ys, offset) {
      const [left, middle, right] = ys.subarray(offset);
      panel.value = ((panel.b - panel.a) * (left + 4 * middle + right)) / 6;
      panel.error = Math.abs(panel.value - (panel.b - panel.a) * middle);
    },
  };
  const { value, status } = integrate(exp, 0, 1, { rule: simpson }, { relTol: 1e-5 });
  expect(status).toBe("ok");
  expect(value).toBeCloseTo(Math.E - 1, 10);
});

it("starts from the points that lie strictly inside", () => {
  expect(leftEnds(integrate(exp, 0, 3, { rule, points: [2, 1, 2, 0, 3, 7] }))).toEqual([0, 1, 2]);
});

it("cuts where split says", () => {
  const result = integrate(log, 0, 64, { rule, split: ({ a, b }) => a + (b - a) / 4 }, { maxIntervals: 4 });
  expect(leftEnds(result)).toEqual([0, 1, 4, 16]);
});

it.each([-1, 2, Number.NaN, undefined])("refuses a cut at %s", (point) => {
  expect(() => integrate(log, 0, 1, { rule, split: () => point })).toThrow(/split must give a point of/);
});

it('measures an interval again when split says "whole", and still ends', () => {
  const depths = [];
  const split = ({ depth }) => depths.push(depth) && "whole";
  const result = integrate(log, 0, 1, { rule, split }, { maxIntervals: 4 });
  expect(depths).toEqual([0, 1, 2]);
  expect(result).toMatchObject({ status: "limit-reached", evaluations: 4 * 21, intervals: [{ a: 0, b: 1 }] });
});

it("lets trustStart refuse or accept a first estimate", () => {
  expect(integrate(exp, 0, 1, { rule }).evaluations).toBe(21);
  expect(integrate(exp, 0, 1, { rule, trustStart: () => false }).evaluations).toBe(63);

  const [step, loose] = [(x) => (x < 0.3 ? 0 : 1), { absTol: 10 }];
  expect(integrate(step, 0, 1, { rule }, loose).evaluations).toBe(63);
  expect(integrate(step, 0, 1, { rule, trustStart: () => true }, loose).evaluations).toBe(21);
});

it.each(["ok", "divergent"])("shows stop the progress, and ends with its %s", (status) => {
  let last = {};
  const stop = (progress) => {
    last = { ...progress };
    return progress.intervals === 5 ? status : undefined;
  };
  const result = integrate(log, 0, 1, { rule, stop });
  expect(result.status).toBe(status);
  expect(result.intervals).toHaveLength(5);
  expect(last).toMatchObject({ error: result.error, tolerance: 1e-8 * -last.value, stalls: 0, setbacks: 0 });
  expect(last.magnitude).toBeCloseTo(1, 3);
});

it("replaces the tests for rounding by stop", () => {
  const [wave, options] = [(x) => Math.cos(1000 * x), { relTol: 1e-14 }];
  expect(integrate(wave, 0, 1, { rule }, options).status).toBe("roundoff");
  expect(integrate(wave, 0, 1, { rule, stop: () => undefined }, options).status).toBe("limit-reached");
});

it("extrapolates when asked, from the depth asked", () => {
  const [early, late, never] = [true, { fromDepth: 8 }, false].map((extrapolate) =>
    integrate((x) => 1 / sqrt(x), 0, 1, { rule: kronrod15, extrapolate }),
  );
  for (const { value } of [early, late]) expect(value).toBeCloseTo(2, 12);
  expect(late.intervals.length).toBeGreaterThan(Math.max(8, early.intervals.length));
  expect(never.intervals.length).toBeGreaterThan(2 * late.intervals.length);
});

it("reports the intervals that report gives, reversed with the range", () => {
  const report = (panels) => panels.map(({ a, b, value, error }) => ({ a: 10 * a, b: 10 * b, value, error }));
  expect(leftEnds(integrate(exp, 2, 0, { rule, points: [1], report }))).toEqual([20, 10]);
});

it("refuses a scheme without a rule", () => {
  for (const scheme of [{}, rule]) {
    expect(() => integrate(exp, 0, 1, scheme)).toThrow(/integrate: scheme.rule must be a rule/);
  }
});

it("handles tens of thousands of intervals", () => {
  const result = integrate(
    (x) => Math.cos(1e5 * x),
    0,
    1,
    { rule: kronrod15 },
    { maxIntervals: 1e6, absTol: 1e-10 },
  );
  expect(result.intervals.length).toBeGreaterThan(10_000);
  expect(result.value).toBeCloseTo(Math.sin(1e5) / 1e5, 10);
});
