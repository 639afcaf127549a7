import { expect, test } from "vitest";
import { pattersonRules } from "../src/index.js";
import { errorUpToDegree } from "./support.js";

test("each rule begins with the nodes of the one before", () => {
  const rules = pattersonRules();
  expect(rules.map(({ nodes }) => nodes.length)).toEqual([10, 21, 43, 87]);
  for (const [i, { nodes }] of rules.slice(0, -1).entries()) {
    expect(rules[i + 1].nodes.slice(0, nodes.length)).toEqual(nodes);
  }
});

test.each([
  [0, 19],
  [1, 31],
  [2, 65],
  [3, 131],
])("rule %i is exact up to degree %i and no further", (index, degree) => {
  const rule = pattersonRules()[index];
  expect(errorUpToDegree(rule, degree)).toBeLessThan(1e-14);
  expect(errorUpToDegree(rule, degree + 1)).toBeGreaterThan(1e-12);
});

test("the outermost node is QUADPACK's published one, correctly rounded", () => {
  expect(pattersonRules()[3].nodes[86]).toBe(Number("0.999902977262729234490529830591582"));
});

test("overwriting the arrays harms no other rule and no later call", () => {
  const [first, second] = pattersonRules();
  first.nodes.fill(0);
  first.weights.fill(0);
  expect(errorUpToDegree(second, 31)).toBeLessThan(1e-14);
  expect(errorUpToDegree(pattersonRules()[0], 19)).toBeLessThan(1e-14);
});
