import { expect, test } from "vitest";
import { clenshawCurtis } from "../src/index.js";
import { ascends, errorUpToDegree, relativeError } from "./support.js";

test("n nodes ascend and are exact up to degree n − 1", () => {
  for (let n = 1; n <= 40; n++) {
    const rule = clenshawCurtis(n);
    expect(rule.nodes).toHaveLength(n);
    expect(ascends(rule.nodes)).toBe(true);
    expect(errorUpToDegree(rule, n - 1)).toBeLessThan(1e-14);
  }
});

test("the nodes include both ends, and recur exactly in the rule of 2n − 1", () => {
  const { nodes } = clenshawCurtis(12);
  expect([nodes[0], nodes[11]]).toEqual([-1, 1]);
  expect(clenshawCurtis(23).nodes.filter((_, i) => i % 2 === 0)).toEqual(nodes);
});

// The first weight is 1 / 999²; the others are from the cosine sum in mpmath at 70 digits.
test.each([
  [0, 1 / 999 ** 2],
  [1, 9.655348834730427e-6],
  [2, 1.9860588932244822e-5],
  [333, 0.002723422466142819],
])("weight %i of 1000 keeps its relative accuracy", (index, weight) => {
  expect(relativeError(clenshawCurtis(1000).weights[index], weight)).toBeLessThan(3 * Number.EPSILON);
});

test.each([0, 5001])("%i nodes are refused", (n) => {
  expect(() => clenshawCurtis(n)).toThrow(
    new RangeError(`n must be an integer from 1 to 5000; received ${n}`),
  );
});
