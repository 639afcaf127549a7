import type { Call, Result } from "@quadkit/adaptive";
import { Integration } from "../engine/integration.js";
import type { Problem } from "../engine/problem.js";
import { integratePolynomials, polynomialsOf } from "./polynomials.js";
import { scalarWording } from "./wordings.js";

/** The integral from a to b of a real function: exactly if it is made of polynomials, and otherwise by a run. */
export function solve(call: Call, problem: Problem, a: number, b: number): Result {
  const polynomials = polynomialsOf(call, a, b);
  return polynomials ? integratePolynomials(polynomials, problem) : run(call, problem).result;
}

export function run(call: Call, problem: Problem): { result: Result; integration: Integration } {
  const integration = new Integration(problem);
  while (integration.advance()) call.sample(integration.batch);
  return { result: integration.finish(asScalar, scalarWording(problem)), integration };
}

export const asScalar = (components: readonly number[]): number => components[0];
