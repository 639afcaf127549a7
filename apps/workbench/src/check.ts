import { classicalMethod, whyUnsuited } from "./methods.js";
import type { Problem, Weight } from "./problem.js";
import { type Field, ProblemError } from "./problem-error.js";

/** The library's own limits. */
const MOST_INTERVALS = 10_000_000;
const MOST_SCANNED = 1_000_000;

/** Refuses what the library would refuse, but names the field and uses no name from its API. */
export function checkProblem(problem: Problem, intervalCeiling = MOST_INTERVALS): void {
  if (problem.weight) checkWeight(problem.weight, problem);
  checkTolerances(problem, intervalCeiling);
  checkScan(problem);

  const objection = whyUnsuited(problem.method, problem);
  if (objection === undefined) return;
  const suited = classicalMethod(problem);
  const cure = suited ? `Use ${suited} or auto.` : "Use auto.";
  throw new ProblemError("method", `${problem.method} ${objection}. ${cure}`);
}

export function checkWeight(weight: Weight, { a, b }: Pick<Problem, "a" | "b">): void {
  switch (weight.kind) {
    case "cos":
    case "sin":
      checkFinite("omega", weight.omega);
      break;
    case "cauchy":
      checkFinite("pole", weight.pole);
      if (a !== b && (weight.pole === a || weight.pole === b)) {
        const message = `${weight.pole} is on a limit, where there is no principal value. Move one of them.`;
        throw new ProblemError("pole", message);
      }
      break;
    case "algebraic":
      for (const field of ["alpha", "beta"] as const) {
        checkFinite(field, weight[field]);
        expect(field, weight[field], weight[field] > -1, "above -1, or the integral diverges");
      }
      expect("a", a, Number.isFinite(a), "finite with an end-point weight");
      expect("b", b, Number.isFinite(b), "finite with an end-point weight");
  }
}

function checkTolerances(
  { tolerances: { relTol, absTol, maxIntervals } }: Problem,
  intervalCeiling: number,
): void {
  if (relTol !== undefined) checkFinite("relTol", relTol);
  if (absTol !== undefined) checkFinite("absTol", absTol);
  if (maxIntervals !== undefined) checkCount("maxIntervals", maxIntervals, intervalCeiling);
}

function checkScan({ scan, a, b, method }: Problem): void {
  if (scan === undefined) return;
  checkCount("scan", scan, MOST_SCANNED);
  if (Math.abs(b - a) === Infinity)
    throw new ProblemError("scan", "It needs a finite range. Scan a finite part, and add the rest.");
  if (method !== "auto") throw new ProblemError("method", `${method} takes no scan. Use auto.`);
}

export function checkCount(field: Field, value: number, most: number): void {
  expect(
    field,
    value,
    Number.isInteger(value) && value >= 1 && value <= most,
    `a whole number from 1 to ${most}`,
  );
}

export function checkFinite(field: Field, value: number): void {
  expect(field, value, Number.isFinite(value), "finite");
}

export function expect(field: Field, value: number, holds: boolean, expected: string): void {
  if (!holds) throw new ProblemError(field, `It is ${value}, but must be ${expected}.`);
}
