import { Call, Goal, type Result, Tolerance } from "@quadkit/adaptive";
import { Integration } from "../../engine/integration.js";
import type { Problem } from "../../engine/problem.js";
import { familySpec, type QuadOptions, readProblem } from "../arguments.js";
import { integratePolynomials, polynomialsOf } from "../polynomials.js";
import { asScalar } from "../quad.js";
import { scalarWording } from "../wordings.js";
import type { Members } from "./members.js";

export const PARAMETRIC = /* @__PURE__ */ familySpec("parametric", "weight");

/** A limit: the index of its parameter, or −1 and a number. */
export interface Limit {
  readonly index: number;
  readonly value: number;
}

export const limitAt = ({ index, value }: Limit, values: ArrayLike<number>): number =>
  index < 0 ? value : values[index];

/** An integral as a function of its parameters. */
export class Model {
  constructor(
    readonly members: Members,
    readonly a: Limit,
    readonly b: Limit,
    readonly options: QuadOptions<boolean>,
  ) {}

  /** The call of `quad` for one row. */
  pose(values: ArrayLike<number>, member = this.members.member(values)): [Call, Problem] {
    const call = new Call(PARAMETRIC, member, this.options);
    return [call, readProblem(call, limitAt(this.a, values), limitAt(this.b, values), this.options)];
  }

  /** One row, just as `quad` would take it. */
  solve(values: ArrayLike<number>): Result {
    const [call, problem] = this.pose(values);
    const polynomials = polynomialsOf(call, limitAt(this.a, values), limitAt(this.b, values));
    return polynomials ? integratePolynomials(polynomials, problem) : run(call, problem).result;
  }
}

export function run(call: Call, problem: Problem): { result: Result; integration: Integration } {
  const integration = new Integration(problem);
  while (integration.advance()) call.sample(integration.batch);
  return { result: integration.finish(asScalar, scalarWording(problem)), integration };
}

/** Tolerances so many times tighter, short of what rounding would defeat. */
export function tighter({ goal, roundingSuffices }: Tolerance, factor: number): Tolerance {
  const relTol = Math.max(goal.relTol / factor, Math.min(goal.relTol, 1e-13));
  return new Tolerance(new Goal(relTol, goal.absTol / factor, goal.maxIntervals), roundingSuffices);
}
