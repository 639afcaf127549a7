import fc from "fast-check";
import { expect, it } from "vitest";
import { cubatureCases } from "../src/cubature-cases.js";
import { judgeCubature } from "../src/cubature-score.js";
import { inCpp } from "../src/native.js";

/** Beyond two dimensions, a run of these groups can take a second. */
const isSlow = ({ group, dim }) => dim > 2 && ["rough", "singular"].includes(group);
const SLOW_DRAWS = 2;

const draw = (cases, count) => fc.sample(fc.subarray(cases, { minLength: count, maxLength: count }), 1)[0];

it("on a seeded sample of each family, cubature is never silently wrong, and seldom gives up", () => {
  const cases = cubatureCases();
  const quick = cases.filter((test) => !isSlow(test));
  const familyOf = ({ group, family }) => `${group} ${family}`;
  const families = [...new Set(quick.map(familyOf))].map((name) =>
    quick.filter((test) => familyOf(test) === name),
  );
  const sample = [...families.flatMap((own) => draw(own, 1)), ...draw(cases.filter(isSlow), SLOW_DRAWS)];
  const runs = sample.flatMap((test) =>
    test.relTols.slice(0, 2).map((relTol) => judgeCubature(test, relTol)),
  );
  expect(runs.filter(({ verdict }) => verdict === "wrong")).toEqual([]);
  expect(runs.filter(({ verdict }) => verdict === "right").length).toBeGreaterThan(0.9 * runs.length);
});

it.each([
  ["x[1]", 1 / 6, "right"],
  ["x[1]", 0.17, "wrong"],
  ["x[1]", null, "wrong"],
  ["NaN", 1, "flagged"],
  ["NaN", null, "right"],
])("judges %s over a triangle, with the truth %s, as %s", (f, truth, verdict) => {
  expect(judgeCubature({ f, lower: [0, 0], upper: [1, "x[0]"], truth }, 1e-3).verdict).toBe(verdict);
});

it("writes whole numbers as reals in C++, but not the index of a coordinate", () => {
  expect(inCpp("Math.pow(1/2 + x[10], -3) * 1e-5")).toBe("pow(1.0/2.0 + x[10], -3.0) * 1e-5");
});
