import { classicalMethod, type Problem, type ProblemText, readProblem, solve } from "@quadkit/workbench";
import type { Solved } from "@quadkit/workbench/picture";
import type { Result } from "quadkit";
import { describe, expect, it } from "vitest";
import { judge } from "../playground/verdict.js";

/** The verdict when each routine's true result is altered as given. */
function verdictOn(text: ProblemText, robust: Partial<Result>, classical: Partial<Result>) {
  const problem = readProblem(text);
  const other: Problem = { ...problem, method: classicalMethod(problem) ?? "auto" };
  const [first, second]: Solved[] = [
    { problem, result: { ...solve(problem), ...robust } },
    { problem: other, result: { ...solve(other), ...classical } },
  ];
  return judge(first, second);
}

const PLAIN = { formula: "cos(x)", a: "0", b: "1" };

describe.each<ProblemText>([
  PLAIN,
  { formula: "sqrt(x)", a: "1", b: "0" },
  { formula: "abs(x - 1/3)", a: "0", b: "1", points: "1/3" },
  { formula: "e^-x", a: "0", b: "inf", weight: { kind: "cos", omega: "2" } },
  { formula: "1/(x^2 + 0.01)", a: "-1", b: "1", weight: { kind: "cauchy", pole: "0.5" } },
  {
    formula: "cos(40x)",
    a: "0",
    b: "1",
    weight: { kind: "algebraic", alpha: "-1/2", beta: "1/3", log: "both" },
  },
])("a false ok on %j", (text) => {
  it("is laid on whichever routine gave it", () => {
    expect(verdictOn(text, { value: 7 }, {}).standings).toEqual(["wrong", "sound"]);
    expect(verdictOn(text, {}, { value: 7 }).standings).toEqual(["sound", "wrong"]);
  });

  it("by both leaves neither believed", () => {
    expect(verdictOn(text, { value: 7 }, { value: 8 })).toMatchObject({
      headline: expect.stringContaining("nothing here tells"),
      standings: ["unconfirmed", "unconfirmed"],
    });
  });
});

it.each<[Partial<Result>, string]>([
  [{ status: "divergent" }, "nothing here tells"],
  [{ status: "limit-reached", error: Infinity }, "nothing here tells"],
  [{ status: "limit-reached", value: 7 }, "nothing here tells"],
  [{ status: "roundoff", error: 1e-4 }, "only roughly"],
])("a failure of quad, %j, leaves a repeatable ok unconfirmed", (failure, words) => {
  expect(verdictOn(PLAIN, failure, {})).toMatchObject({
    headline: expect.stringContaining(words),
    standings: ["failed", "unconfirmed"],
  });
});
