import { RunningIntegral } from "@quadkit/piecewise";
import { RUNNING } from "../../engine/accuracy.js";
import { WIDEST_GAP } from "../../engine/cells/nodes.js";
import { type Model, run, tighter } from "./model.js";

/** The error of the pieces adds up along the range, so they are resolved this many times more closely. */
const SLACK = 4;
/** Samples are placed for rows down to this share of the shortest so far. */
const SHORTER = 1 / 4;
const MOST_OCTAVES = 24;

/** One antiderivative, for the rows that differ only in one limit. */
export class RunningLimit {
  value = 0;
  error = 0;
  /** Those that the last row took. */
  evaluations = 0;
  private integral: RunningIntegral | undefined = undefined;
  private allowed: (size: number) => number = () => 0;
  /** The limits that it serves, and the sign of the way from the fixed limit to them. */
  private nearest = Number.NaN;
  private farthest = Number.NaN;
  private way = 0;

  /**
   * @param index That of the limit among the parameters.
   * @param fixed The other limit.
   */
  constructor(
    private readonly model: Model,
    private readonly index: number,
    private readonly fixed: number,
  ) {}

  covers(x: number): boolean {
    return this.way * x >= this.way * this.nearest && this.way * x <= this.way * this.farthest;
  }

  /** Whether it has the integral up to x within the tolerance. */
  accepts(x: number): boolean {
    if (this.integral === undefined || !this.covers(x)) return false;
    const { value, error } = this.integral.at(x);
    this.value = this.index === this.model.b.index ? value : 0 - value;
    this.error = error;
    return value !== 0 && error <= this.allowed(Math.abs(value));
  }

  /** Resolves f for the limits between two that lie on one side of the fixed one. False if f depends on the limit. */
  resolve(values: Float64Array, nearest: number, farthest: number): boolean {
    const { model, index, fixed } = this;
    const way = Math.sign(farthest - fixed);
    const longest = Math.abs(farthest - fixed);
    const shortest = Math.max(SHORTER * Math.abs(nearest - fixed), longest * 2 ** -MOST_OCTAVES);
    this.way = way;
    this.nearest = Number.isFinite(fixed) ? fixed + way * shortest : fixed;
    this.farthest = farthest;
    this.integral = undefined;

    let depends = false;
    const whole = values.slice();
    whole[index] = farthest;
    const member = model.members.member(whole, index, () => {
      depends = true;
    });
    if (depends) return false;
    const [call, posed] = model.pose(whole, member);
    // No row is to be sampled more thinly than `quad` would sample it.
    const places: number[] = [];
    for (
      let distance = WIDEST_GAP * shortest;
      distance < longest;
      distance += WIDEST_GAP * Math.max(distance, shortest)
    )
      places.push(fixed + way * distance);
    const { result, integration } = run(call, {
      ...posed,
      sign: way,
      places,
      accuracy: RUNNING,
      tolerance: tighter(posed.tolerance, SLACK),
    });
    this.evaluations = result.evaluations;
    this.allowed = (size) => posed.tolerance.goal.tolerance(size, 0);
    if (result.status !== "ok" || depends) return !depends;
    const { pieces, jumps } = integration.models();
    this.integral = new RunningIntegral(pieces, { jumps, from: way > 0 ? "left" : "right" });
    return true;
  }
}
