import type { Piece } from "../piece.js";
import type { Jump } from "./errors.js";
import { errorOver, Primitive } from "./primitive.js";

/** A jump may truly lie this far before its recorded place, relative to that. */
const JUMP_MARGIN = 4 * Number.EPSILON;

/** A piece, in the order of travel. */
interface Stage {
  readonly piece: Piece;
  /** Whether it is entered at the start of its chart. */
  readonly fromStart: boolean;
  primitive: Primitive | undefined;
}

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
  /** 1 if the travel is to the right, and else −1. */
  private readonly sign: number;
  private readonly stages: readonly Stage[];
  /** The integral over the first i stages, and its error. */
  private readonly totals = [0];
  private readonly errors = [0];
  /** Where each jump begins to count, times `sign`, and the mass of the first i of them. */
  private readonly jumpPlaces: number[] = [];
  private readonly jumpMasses = [0];

  /**
   * @param pieces From left to right, with no overlap, and each with an integral. Between them g is 0.
   * @param options `from` is the end that is the lower limit: by default, the left.
   */
  constructor(
    pieces: readonly Piece[],
    options: { jumps?: readonly Jump[] | undefined; from?: "left" | "right" | undefined } = {},
  ) {
    const { jumps = [], from = "left" } = options;
    const sign = from === "left" ? 1 : -1;
    this.sign = sign;
    this.stages = (sign > 0 ? pieces : [...pieces].reverse()).map((piece) => {
      const { direction, kind } = piece.chart;
      // A reciprocal chart starts at infinity, and so runs against its direction.
      const fromStart = (direction === sign) !== (kind === "reciprocal");
      return { piece, fromStart, primitive: undefined };
    });
    this.stages.forEach(({ piece }, i) => {
      const total = this.totals[i] + piece.integral();
      this.totals.push(total);
      this.errors.push(this.errors[i] + errorOver(piece, 1) + Number.EPSILON * Math.abs(total));
    });
    [...jumps]
      .sort((p, q) => sign * (p.x - q.x))
      .forEach(({ x, mass }, i) => {
        this.jumpPlaces.push(sign * x - JUMP_MARGIN * Math.abs(x));
        this.jumpMasses.push(this.jumpMasses[i] + mass);
      });
  }

  /** The integral up to x, which is negative from the right if g is positive, and a bound on its error. */
  at(x: number): { value: number; error: number } {
    const { sign, stages, jumpPlaces } = this;
    const misplaced = this.jumpMasses[countWhile(jumpPlaces, (place) => place <= sign * x)];
    const entered = countWhile(stages, ({ piece, fromStart }) => sign * endMinus(piece, fromStart, x) < 0);
    if (entered === 0) return { value: 0, error: this.errorBefore(x) };
    const stage = stages[entered - 1];
    if (!(sign * endMinus(stage.piece, !stage.fromStart, x) > 0)) {
      return { value: sign * this.totals[entered] + 0, error: this.errors[entered] + misplaced };
    }
    stage.primitive ??= new Primitive(stage.piece, stage.fromStart);
    const part = stage.primitive.at(x);
    const total = this.totals[entered - 1] + part.value;
    const error = this.errors[entered - 1] + part.error + Number.EPSILON * Math.abs(total) + misplaced;
    return { value: sign * total + 0, error };
  }

  /** Short of the first piece g had no values, and what it may hold there is part of that piece's error. */
  private errorBefore(x: number): number {
    const [first] = this.stages;
    return first && this.sign * endMinus(first.piece, first.fromStart, x) > 0 ? this.errors[1] : 0;
  }
}

/** One end of a piece, less x. It is NaN if both are the same infinity, so that x is neither before nor after. */
function endMinus({ chart }: Piece, start: boolean, x: number): number {
  return start ? chart.startMinus(x) : chart.endMinus(x);
}

/** How many items pass a test that holds for the first few and then for no more. */
function countWhile<Item>(items: readonly Item[], holds: (item: Item) => boolean): number {
  let low = 0;
  for (let high = items.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (holds(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}
