import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { caseFiles, field, judge, readCases, TOLERANCES, tallyFamilies, total } from "../src/index.js";

const DRAWS_PER_FAMILY = 4;

describe.each(caseFiles("reliability"))("on a seeded sample of each family in %s", (file) => {
  const { cases } = readCases(file);
  const families = [...new Set(cases.map(({ family }) => family))];
  const sample = families.flatMap((name) => {
    const own = cases.filter(({ family }) => family === name);
    const size = { minLength: DRAWS_PER_FAMILY, maxLength: DRAWS_PER_FAMILY };
    return fc.sample(fc.subarray(own, size), 1)[0];
  });

  it("quad is never silently wrong, and seldom gives up", () => {
    const { families: tallies, details } = tallyFamilies(sample);
    expect(details.filter((line) => line.startsWith("wrong"))).toEqual([]);
    expect(total(Object.values(tallies)).right).toBeGreaterThan(0.98 * sample.length * TOLERANCES.length);
  });

  it("quad calls each divergent integral divergent", () => {
    const divergent = sample.filter(({ exact }) => exact === "divergent");
    expect(new Set(divergent.map((test) => judge(test, 1e-6).result.status))).toEqual(new Set(["divergent"]));
  });
});

it("the score would notice a wrong value, and a value for a divergent integral", () => {
  const test = { group: "", family: "", f: "x", a: 0, b: 2 };
  expect(["2", "2.1", "divergent"].map((exact) => judge({ ...test, exact }, 1e-3).verdict)).toEqual([
    "right",
    "wrong",
    "wrong",
  ]);
});

it("quad passes every field case", () => {
  expect(field()).toMatchObject({ details: [], missed: [] });
});
