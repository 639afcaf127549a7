import type { Piece } from "../piece.js";
import type { Jump } from "./errors.js";
import { asLazy, type LazyPieces } from "./lazy-pieces.js";
import { countBelow, Stages } from "./stages.js";

/**
 * The integral of a function g, given as pieces, from one end of its range to any x. The value and its error
 * depend only on g up to x, and keep their relative accuracy however near x is to that end.
 * An answer costs a binary search and one or two polynomials.
 *
 * @example
 * const identity = Piece.through(Chart.between(0, 1), POSITIONS);
 * new RunningIntegral([identity]).at(0.3).value; // 0.04500000…
 * new RunningIntegral([identity], { from: "right" }).at(0.3).value; // -0.45500000…
 */
export class RunningIntegral {
  private readonly stages: Stages;

  /**
   * @param pieces From left to right, with no overlap, and each with an integral. Between them g is 0.
   * @param options `from` is the end that is the lower limit: by default, the left.
   */
  constructor(
    pieces: readonly Piece[] | LazyPieces,
    options: { jumps?: readonly Jump[] | undefined; from?: "left" | "right" | undefined } = {},
  ) {
    const { jumps = [], from = "left" } = options;
    this.stages = new Stages(asLazy(pieces), jumps, from === "left" ? 1 : -1);
  }

  /** The integral up to x, which is negative from the right if g is positive, and a bound on its error. */
  at(x: number): { value: number; error: number } {
    const { stages } = this;
    const { sign, totals, errors } = stages;
    const entered = this.enteredAt(x);
    if (entered === 0) return { value: 0, error: this.errorBefore(x) };
    const misplaced = stages.misplacedAt(x);
    const primitive = stages.primitiveAt(entered - 1);
    if (!(sign * endMinus(primitive.piece, !primitive.fromStart, x) > 0)) {
      return { value: sign * totals[entered] + 0, error: errors[entered] + misplaced };
    }
    const part = primitive.at(x);
    const total = totals[entered - 1] + part.value;
    const error = errors[entered - 1] + part.error + Number.EPSILON * Math.abs(total) + misplaced;
    return { value: sign * total + 0, error };
  }

  /** How many stages begin before x. */
  private enteredAt(x: number): number {
    const { entries, sign, count } = this.stages;
    let entered = countBelow(entries, sign * x);
    // Close to a singular point, a stage may begin before x by less than doubles can show.
    while (entered < count && entries[entered] === sign * x && this.aheadOf(entered, x) < 0) entered++;
    return entered;
  }

  /** Short of the first piece g had no values, and what it may hold there is part of that piece's error. */
  private errorBefore(x: number): number {
    return this.stages.count > 0 && this.aheadOf(0, x) > 0 ? this.stages.errors[1] : 0;
  }

  /** How far beyond x a stage begins. */
  private aheadOf(index: number, x: number): number {
    const { piece, fromStart } = this.stages.primitiveAt(index);
    return this.stages.sign * endMinus(piece, fromStart, x);
  }
}

/** For the inverse. A public member would put the stages in the package's types. */
// biome-ignore lint/complexity/useLiteralKeys: only this form reaches a private member
export const stagesOf = (integral: RunningIntegral): Stages => integral["stages"];

/** One end of a piece, less x. It is NaN if both are the same infinity, so that x is neither before nor after. */
function endMinus({ chart }: Piece, start: boolean, x: number): number {
  return start ? chart.startMinus(x) : chart.endMinus(x);
}
