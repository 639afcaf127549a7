import { qags } from "@quadkit/qags";
import { quad, quadAsync } from "@quadkit/robust";
import { tabulated, trapezoid } from "@quadkit/samples";
import { antiderivative, fourierTransform, hilbertTransform } from "@quadkit/transforms";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cases } from "./scipy.json";

const { abs, atan, cos, exp, log, sin, PI } = Math;
const KINDS = ["linear", "pchip", "spline"] as const;

function sampled(f, from, to, rows, interpolation?) {
  const xs = Float64Array.from({ length: rows }, (_, i) => from + ((to - from) * i) / (rows - 1));
  return tabulated(xs, xs.map(f), { interpolation });
}

describe.each(["pchip", "spline"] as const)("%s", (interpolation) => {
  it.each(cases)("agrees with SciPy on $xs", ({ xs, ys, limits: [a, b], ...scipy }) => {
    const table = tabulated(xs, ys, { interpolation });
    const expected = scipy[interpolation].map((value) => expect.closeTo(value, 11));
    expect([table(a), table(b), table.integral(a, b).value]).toEqual(expected);
    expect(quad(table, a, b).value).toEqual(expected[2]);
  });
});

const rows = fc
  .uniqueArray(fc.tuple(fc.nat(200), fc.integer({ min: -9, max: 9 })), { minLength: 2, selector: ([x]) => x })
  .map((pairs) => pairs.sort(([p], [q]) => p - q))
  .map((pairs) => ({ xs: pairs.map(([x]) => x / 10), ys: pairs.map(([, y]) => y) }));

it("passes through its rows, and runs from the first to the last in either order", () => {
  const holds = ({ xs, ys }, interpolation) => {
    const table = tabulated(xs, ys, { interpolation });
    expect(xs.map((x) => table(x) + 0)).toEqual(ys);
    const reversed = tabulated(xs.toReversed(), ys.toReversed(), { interpolation });
    expect([reversed.from, reversed.integral().value]).toEqual([table.to, 0 - table.integral().value]);
    if (interpolation === "linear") expect(table.integral().value).toBeCloseTo(trapezoid(ys, xs), 11);
  };
  fc.assert(fc.property(rows, fc.constantFrom(...KINDS), holds));
});

it("has the same integral under each weight as its values have", () => {
  const weights = [
    () => ({ kind: "sin", omega: 37 }),
    (a, b) => ({ kind: "cauchy", pole: 0.3 * a + 0.7 * b }),
    () => ({ kind: "algebraic", alpha: -0.5, beta: 0.3, log: "left" }),
  ];
  const holds = ({ xs, ys }, interpolation, weightOn, descending) => {
    const table = tabulated(xs, ys, { interpolation });
    const [a, b] = descending ? [table.to, table.from + 0.01] : [table.from + 0.01, table.to];
    const options = { weight: weightOn(a, b), onFailure: "return" };
    const [exact, bySampling] = [
      quad(table, a, b, options),
      quad((x) => table(x), a, b, { ...options, points: xs }),
    ];
    expect(exact.status).toBe("ok");
    expect(abs(exact.value - bySampling.value)).toBeLessThanOrEqual(exact.error + bySampling.error + 1e-12);
    expect([exact.intervals[0].a, exact.intervals.at(-1).b]).toEqual([a, b]);
  };
  fc.assert(fc.property(rows, fc.constantFrom(...KINDS), fc.constantFrom(...weights), fc.boolean(), holds));
});

it.each(KINDS)("gives a %s error that covers the true one, and shrinks with the steps", (interpolation) => {
  const [coarse, fine] = [21, 201].map((count) => sampled(exp, 0, 2, count, interpolation).integral());
  for (const { value, error } of [coarse, fine]) expect(abs(value - Math.expm1(2))).toBeLessThan(error);
  expect(fine.error).toBeLessThan(coarse.error / 50);
});

it("counts a spike of one row in a million", async () => {
  const table = sampled((x) => (x === 654_321 ? 5 : 0), 0, 1e6, 1e6 + 1);
  const result = quad(table, 0, 1e6);
  expect(result).toMatchObject({ value: 5, status: "ok" });
  expect(result.intervals.length).toBeLessThanOrEqual(5000);
  expect(await quadAsync(table, 0, 1e6)).toEqual(result);
});

it("keeps its digits when x is a timestamp", () => {
  const start = 2 ** 31;
  const table = tabulated([start, start + 2 ** -10], [0, 1]);
  expect(quad(table, table.from, table.to).value).toBe(2 ** -11);
});

describe("the transforms of 20,000 rows", () => {
  const count = 20_000;

  it("give the Kramers–Kronig curve of a Lorentzian, with poles on rows too", () => {
    const table = sampled((x) => 1 / (1 + x * x), -50, 50, count + 1, "spline");
    const curve = hilbertTransform(table, -50, 50);
    for (const pole of Array.from({ length: 1000 }, (_, i) => -60.05 + 0.12 * i)) {
      const exact = (log(abs((50 - pole) / (50 + pole))) - 2 * pole * atan(50)) / (1 + pole * pole);
      expect(curve.at(pole).value).toBeCloseTo(exact, 8);
    }
  });

  it("give the spectrum and the running integral of a triangle exactly", () => {
    const table = sampled((x) => 1 - abs(x), -1, 1, count + 1);
    const { cos: even, sin: odd } = fourierTransform(table, -1, 1).at(40);
    expect([even, odd]).toEqual([expect.closeTo((2 - 2 * cos(40)) / 1600, 14), expect.closeTo(0, 14)]);
    expect(antiderivative(table, 1, -1).at(-0.5).value).toBeCloseTo(-0.875, 12);
  });
});

it("is an ordinary function to the classical routines", () => {
  expect(qags(sampled(sin, 0, PI, 200, "spline"), 0, PI).value).toBeCloseTo(2, 8);
});

it("keeps its own copy of the rows", () => {
  const ys = Float64Array.of(1, 1);
  const table = tabulated([0, 1], ys);
  ys.fill(7);
  expect(table(0.5)).toBe(1);
});

const line = tabulated([0, 5], [1, 1]);

it.each([
  [() => line(6), /x must be within the table, from 0 to 5/],
  [() => line.integral(-1, 2), /limit a must be within the table.*-1/],
  [() => quad(line, 0, Infinity), /a limit must be within the table.*Infinity/],
  [() => hilbertTransform(line, 0, 7), /a limit must be within the table.*7/],
  [() => tabulated([0, 1, 1], [1, 2, 3]), /xs\[2\] = 1 repeats xs\[1\]/],
  [() => tabulated([0, 2, 1], [1, 2, 3]), /xs\[2\] = 1 is out of order/],
  [() => tabulated([0, 1], [1, Number.NaN]), /ys\[1\]/],
  [() => tabulated([0, 1, 2], [1, 2]), /rows in xs must be that of ys/],
  [() => tabulated([0], [1]), /at least 2/],
  [() => tabulated([0, 1], [1, 2], { interpolation: "cubic" }), /"linear" or "pchip" or "spline"/],
  [() => tabulated([0, 1], [1, 2], { method: "spline" }), /use "interpolation"/],
])("refuses a wrong call (%#)", (attempt, message) => expect(attempt).toThrow(message));
