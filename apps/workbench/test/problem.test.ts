import { FormulaError } from "@quadkit/formula";
import { expect, it } from "vitest";
import { classicalMethod, type ProblemText, readProblem } from "../src/index.js";

const read = (changes: Partial<ProblemText>) => readProblem({ formula: "x", a: "0", b: "1", ...changes });
const sine = { kind: "sin", omega: "1" } as const;
const pole = { kind: "cauchy", pole: "0.5" } as const;

it.each<[Partial<ProblemText>, string | undefined]>([
  [{}, "qags"],
  [{ points: "0.5" }, "qagp"],
  [{ a: "-inf" }, "qagi"],
  [{ weight: sine }, "qfour"],
  [{ weight: sine, b: "inf" }, "qawf"],
  [{ weight: pole }, "qawc"],
  [{ weight: { kind: "algebraic", alpha: "1", beta: "0", log: "none" } }, "qaws"],
  [{ weight: pole, b: "inf" }, undefined],
  [{ weight: sine, points: "0.5" }, undefined],
])("finds that the classical routine for %j is %s", (changes, method) => {
  expect(classicalMethod(read(changes))).toBe(method);
});

it("passes on only the tolerances that were given", () => {
  expect(read({ relTol: "10^-3" }).tolerances).toStrictEqual({ relTol: 0.001 });
});

it("names the wrong field, and keeps the place of the mistake", () => {
  expect(() => read({ weight: { kind: "cos", omega: "2*pie" } })).toThrow(
    expect.objectContaining({ field: "omega", cause: expect.any(FormulaError) }),
  );
});
