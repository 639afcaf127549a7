import { Call, Goal, type Result, Tolerance } from "@quadkit/adaptive";
import type { Problem } from "../../engine/problem.js";
import { familySpec, type QuadOptions, readProblem } from "../arguments.js";
import { solve } from "../scalar.js";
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

  /** The integrand of one row at one point. */
  sampleAt(x: number, values: ArrayLike<number>): number {
    const member = this.members.member(values);
    if (this.members.family || !this.options.vectorized) return (member as (x: number) => number)(x);
    const ys = Float64Array.of(Number.NaN);
    (member as (xs: Float64Array, ys: Float64Array) => void)(Float64Array.of(x), ys);
    return ys[0];
  }

  /** One row, just as `quad` would take it. */
  solve(values: ArrayLike<number>): Result {
    const [call, problem] = this.pose(values);
    return solve(call, problem, limitAt(this.a, values), limitAt(this.b, values));
  }
}

/** Tolerances so many times tighter, short of what rounding would defeat. */
export function tighter({ goal, roundingSuffices }: Tolerance, factor: number): Tolerance {
  const relTol = Math.max(goal.relTol / factor, Math.min(goal.relTol, 1e-13));
  return new Tolerance(new Goal(relTol, goal.absTol / factor, goal.maxIntervals), roundingSuffices);
}
