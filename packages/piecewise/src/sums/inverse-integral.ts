import { ROUNDING } from "./errors.js";
import { InversePrimitive } from "./inverse-primitive.js";
import { keep } from "./keep.js";
import { type RunningIntegral, stagesOf } from "./running-integral.js";
import { countBelow, JUMP_MARGIN, type Stages } from "./stages.js";
import { Trend } from "./trend.js";

/**
 * g has faded out, and not ended, if it goes on past the last x that counts for more than this share of the way from
 * the median to there. Lower: (1 − x)²⁰ seems to fade. Higher: exp(−eˣ) seems to end where it underflows.
 */
const FADING = 0.5;

/**
 * The x at which a running integral has a given value, for one value after another.
 * An answer costs a binary search and about two steps of Halley's method.
 *
 * @example
 * const identity = Piece.through(Chart.between(0, 1), POSITIONS);
 * new InverseIntegral(new RunningIntegral([identity]), 0, 1).at(0.045).value; // 0.30000000…
 */
export class InverseIntegral {
  /** An x at which the integral turns back by more than its error. If there is one, there is no inverse. */
  readonly turn: number | undefined;
  private readonly stages: Stages;
  private readonly trend: Trend;
  /** The sign of the integral. A level is a value times that, and so it grows from 0. */
  private readonly sign: number;
  /** The highest level by the end of each stage, which ascends even where the model dips. */
  private readonly levels: Float64Array;
  /** The level at `b`, and its error. */
  private readonly total: number;
  private readonly totalError: number;
  private readonly solverAt: (index: number) => InversePrimitive;

  /** @param a The limit at which the integral starts, and `b` the other. The pieces lie between them. */
  constructor(
    private readonly integral: RunningIntegral,
    private readonly a: number,
    private readonly b: number,
  ) {
    const stages = stagesOf(integral);
    const trend = new Trend(stages);
    this.stages = stages;
    this.trend = trend;
    this.turn = trend.turn;
    this.sign = stages.sign * trend.sign;
    let highest = 0;
    this.levels = stages.totals.subarray(1).map((total) => {
      highest = Math.max(highest, trend.sign * total);
      return highest;
    });
    this.solverAt = keep(
      stages.count,
      (index) => new InversePrimitive(stages.primitiveAt(index), trend.sign),
    );
    this.total = trend.sign * stages.totals[stages.count];
    this.totalError = stages.errors[stages.count] + stages.misplacedAt(b);
  }

  /** Whether y is from 0 to the whole integral, or beyond that by no more than its error. */
  reaches(y: number): boolean {
    const level = this.sign * y;
    return level >= 0 && level <= this.total + this.totalError;
  }

  /**
   * The first x at which the integral is y. The error reaches every x at which it may be y, for all that its own
   * error can tell. If there is a `turn`, or y is not reached, they are NaN and `Infinity`.
   */
  at(y: number): { value: number; error: number } {
    if (this.turn !== undefined || !this.reaches(y)) return { value: Number.NaN, error: Infinity };
    if (y === 0) return { value: this.a, error: 0 };
    const { stages, levels } = this;
    const level = this.sign * y;
    if (level >= this.total * (1 - ROUNDING)) return this.bracket(this.end(), level, this.totalError);

    const index = countBelow(levels, level);
    const solver = this.solverAt(index);
    const value = solver.solve(level - this.trend.sign * stages.totals[index], (Number.EPSILON * level) / 2);
    const rounding = Number.EPSILON * level + Number.MIN_VALUE;
    const doubt = stages.errors[index] + solver.error + rounding + stages.misplacedAt(value);
    // Beyond this stage g may be anything, so its slope says nothing there.
    const inside =
      level - 2 * doubt > (index > 0 ? levels[index - 1] : 0) && level + 2 * doubt < levels[index];
    const error = solver.spreadOf(doubt) + Number.EPSILON * Math.abs(value) + Number.MIN_VALUE;
    if (inside && error < Infinity) return { value, error };
    return this.bracket(this.flatWithin(level - doubt, index) ?? value, level, doubt);
  }

  /** An answer whose error reaches back to where the integral is surely below the level, and on to where it is above. */
  private bracket(value: number, level: number, doubt: number): { value: number; error: number } {
    let after = this.b;
    // The error grows along the way, at times by many decades.
    for (let margin = 1.25 * doubt + Number.MIN_VALUE; level + margin < this.total; ) {
      const x = this.placeOf(level + margin, margin / 8);
      const { error } = this.integral.at(x);
      if (error <= 0.875 * margin) {
        after = x;
        break;
      }
      margin = 2 * error;
    }
    if (!Number.isFinite(value - after)) return { value, error: Infinity };
    const before =
      level > 1.25 * doubt ? this.placeOf(level - 1.125 * doubt, doubt / 8) : this.lastBelow(level);
    const reach = Math.max(Math.abs(value - before), Math.abs(after - value));
    return { value, error: reach + Number.EPSILON * (reach + Math.abs(value)) + Number.MIN_VALUE };
  }

  /** The first x at which the model has this level, to within `slack` in the level. */
  private placeOf(level: number, slack = 0): number {
    if (!(level > 0)) return this.a;
    const index = countBelow(this.levels, level);
    if (index === this.stages.count) return this.b;
    return this.solverAt(index).solve(level - this.trend.sign * this.stages.totals[index], slack);
  }

  /** Just short of the last stage that is surely entered below this level. It passes over leading zeros of g. */
  private lastBelow(level: number): number {
    const { entries, sign, count } = this.stages;
    let last = this.a;
    for (let low = 1, high = count; low < high; ) {
      const middle = (low + high) >>> 1;
      const x = sign * (entries[middle] - 2 * JUMP_MARGIN * Math.abs(entries[middle]));
      const { value, error } = this.integral.at(x);
      if (this.sign * value + error < level) {
        last = x;
        low = middle + 1;
      } else high = middle;
    }
    return last;
  }

  /** Where g first becomes 0 after this level, if it does by that stage. */
  private flatWithin(level: number, last: number): number | undefined {
    const { indices, places } = this.trend.flats;
    const flat = countBelow(indices, countBelow(this.levels, level), true);
    return indices[flat] <= last ? places[flat] : undefined;
  }

  /** Where the whole is reached. A tail that only underflows to 0 does so at `b`. */
  private end(): number {
    const { total, totalError, b } = this;
    const flat = this.flatWithin(total * (1 - ROUNDING), this.stages.count);
    if (flat === undefined) return b;
    const last = this.placeOf(total - totalError);
    return Math.abs(flat - last) > FADING * Math.abs(last - this.placeOf(total / 2)) ? b : flat;
  }
}
