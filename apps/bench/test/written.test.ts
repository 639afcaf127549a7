import { expect, it } from "vitest";
import { judge, readCases } from "../src/index.js";

const { cases } = readCases("written.json");
const oneOfEach = [...new Map(cases.map((test) => [`${test.group} ${test.family}`, test]))];

it.each(oneOfEach)("quad is not silently wrong on %s", (_, test) => {
  expect([1e-3, 1e-12].map((relTol) => judge(test, relTol).verdict)).not.toContain("wrong");
});
