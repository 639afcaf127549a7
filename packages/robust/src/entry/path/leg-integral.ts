import { type Call, Goal, type Result, Tolerance } from "@quadkit/adaptive";
import { Integration } from "../../engine/integration.js";
import { EUCLIDEAN_NORM } from "../../engine/norm.js";
import type { Problem } from "../../engine/problem.js";
import { readProblem } from "../arguments.js";
import type { Complex } from "../quad-complex.js";
import type { Leg } from "./leg.js";
import type { PathSampler } from "./sampler.js";

/** The integral along one leg, which can be taken again to another tolerance. */
export class LegIntegral {
  result: Result<Complex>;
  /** ∫ |f| |dz|. */
  magnitude = 0;
  /** Those of every run. */
  evaluations = 0;
  /** The error that the last run aimed at. */
  aim: number;
  private readonly problem: Problem;

  /** Takes it to the relative tolerance of the call, or to `absTol`. */
  constructor(
    private readonly call: Call,
    private readonly sample: PathSampler,
    readonly leg: Leg,
    scan: number | undefined,
    absTol: number,
  ) {
    this.problem = { ...readProblem(call, leg.from, leg.to, { scan }, 2, EUCLIDEAN_NORM), hints: [] };
    const { relTol } = call.goal;
    this.result = this.run(relTol, absTol);
    this.aim = Math.max(absTol, relTol * Math.hypot(this.result.value.re, this.result.value.im));
  }

  retake(absTol: number): void {
    this.aim = absTol;
    this.result = this.run(0, absTol);
  }

  private run(relTol: number, absTol: number): Result<Complex> {
    const { call, leg } = this;
    const { stretch } = leg;
    const goal = new Goal(relTol, absTol / stretch, call.goal.maxIntervals);
    const integration = new Integration({ ...this.problem, tolerance: new Tolerance(goal, true) });
    while (integration.advance()) this.sample(leg, integration.batch);
    this.magnitude = stretch * integration.magnitude;
    const result = integration.finish((parts) => leg.timesDirection(parts));
    this.evaluations += result.evaluations;
    return {
      ...result,
      error: stretch * result.error,
      intervals: result.intervals.map(({ a, b, value, error }) => ({
        a: leg.positionOf(a),
        b: leg.positionOf(b),
        value,
        error: stretch * error,
      })),
    };
  }
}
