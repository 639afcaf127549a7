import { qag } from "@quadkit/qags";
import { gaussKronrod } from "@quadkit/rules";
import { expect, it } from "vitest";

/** π J₀(100), from mpmath. */
const EXACT = 0.0627874004914927;
const f = (x) => Math.cos(100 * Math.sin(x));

it.each([7, 15, 21, 31, 41, 51, 61, 101])("integrates with a rule of %i nodes", (nodes) => {
  const { value, status, evaluations, intervals } = qag(f, 0, Math.PI, { rule: gaussKronrod(nodes) });
  expect(status).toBe("ok");
  expect(value).toBeCloseTo(EXACT, 10);
  expect(evaluations).toBe(nodes * (2 * intervals.length - 1));
});

it("takes the rule of 21 nodes by default", () => {
  expect(qag(f, 0, Math.PI)).toEqual(qag(f, 0, Math.PI, { rule: gaussKronrod(21) }));
});

it("says how to get a rule when given a number", () => {
  expect(() => qag(f, 0, 1, { rule: 31 })).toThrow(/rule must be .*gaussKronrod.*received 31/);
});
