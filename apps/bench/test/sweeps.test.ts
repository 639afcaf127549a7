import { expect, it } from "vitest";
import { readCases } from "../src/cases.js";
import { calibrate } from "../src/sweeps.js";

const { integrals, sweeps } = readCases("references.json");
const calls = readCases("speed.json");

it("has references for every speed call", () => {
  expect(integrals).toMatchObject(calls.filter(({ routine }) => routine === "qags"));
  const weighted = calls.filter(({ routine }) => routine !== "qags");
  expect(sweeps.map(({ f, a, b, kind, exact }) => [f, a, b, kind === "cauchy", exact.length])).toEqual(
    weighted.flatMap(({ f, a, b }) => [false, true].map((poles) => [f, a, b, poles, 1000])),
  );
});

it.each([
  ["exp(-x)", "sin", (w) => (w - Math.exp(-10) * (Math.sin(10 * w) + w * Math.cos(10 * w))) / (1 + w * w)],
  ["1/(x+0.05)", "cauchy", (c) => Math.log((3 - c) / c / 61) / (c + 0.05)],
])("the reference for %s with a %s weight agrees with its closed form", (f, kind, closedForm) => {
  const { first, step, exact } = sweeps.find((sweep) => sweep.f === f && sweep.kind === kind);
  for (const [k, value] of exact.entries()) expect(value).toBeCloseTo(closedForm(first + k * step), 12);
});

const sweep = { accuracy: 2e-6, exact: [10, -100] };

it("calibrates to the loosest tolerance whose measured error is small enough", () => {
  const { tolerance, error } = calibrate(sweep, (asked) => [[10 + asked, -100], 1]);
  expect([tolerance / 1e-4, error / 1e-6]).toEqual([expect.closeTo(1, 9), expect.closeTo(1, 9)]);
});

it("falls back on the most accurate attempt, which is never a NaN", () => {
  const { error } = calibrate(sweep, (asked) => [[asked < 0.005 ? Number.NaN : 10 + asked, -100], 1]);
  expect(error).toBeCloseTo(1e-4, 12);
});
