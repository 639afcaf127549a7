import { expect, it } from "vitest";
import { differenceFromQuadpack, quadpack, readCases } from "../src/index.js";

it("all nine classical routines give QUADPACK's answers", () => {
  const { tables, details, missed } = quadpack();
  expect(Object.keys(tables[0].rows)).toHaveLength(9);
  expect(missed).toEqual([]);
  // Where a column of the ε table has converged, its last bits decide the error estimate, and nothing else.
  expect(details.filter((line) => !/: error \S+, QUADPACK/.test(line))).toEqual([]);
  expect(details.length).toBeLessThanOrEqual(3);
});

it.each(["formula", "function"])("with a compiled %s, 98 calls in 100 still do", (form) => {
  const { details, missed } = quadpack({}, form);
  expect(missed).toEqual([]);
  expect(details.length).toBeLessThanOrEqual(0.02 * readCases("quadpack.json").length);
});

const sample = readCases("quadpack.json").find(
  ({ routine, quadpack }) => routine === "qags" && quadpack.status === "ok" && quadpack.error > 1e-8,
);

it.each([
  [{ status: "roundoff" }, /^status ok, QUADPACK roundoff/],
  [{ evaluations: 1 }, /evaluations, QUADPACK 1$/],
  [{ intervals: 999 }, /intervals, QUADPACK 999$/],
  [{ error: 2 * sample.quadpack.error }, /^error/],
])("the comparison would notice %o", (change, pattern) => {
  expect(differenceFromQuadpack({ ...sample, quadpack: { ...sample.quadpack, ...change } })).toMatch(pattern);
});

it("the comparison would notice a wrong value", () => {
  expect(differenceFromQuadpack({ ...sample, exact: "1e9" })).toMatch(/^value/);
});

it("selects routines by name, and refuses a name that selects nothing", () => {
  expect(Object.keys(quadpack({ only: ["qawc"] }).tables[0].rows)).toEqual(["qawc"]);
  expect(() => quadpack({ only: ["qagz"] })).toThrow("no case goes by the name qagz");
});
