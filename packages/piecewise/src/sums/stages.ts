import type { Piece } from "../piece.js";
import type { Jump } from "./errors.js";
import { keep } from "./keep.js";
import type { LazyPieces } from "./lazy-pieces.js";
import { errorOver, Primitive } from "./primitive.js";

/** A jump may truly lie this far before its recorded place, relative to that. */
export const JUMP_MARGIN = 4 * Number.EPSILON;

/**
 * The pieces in the order of travel from one end of the range, with the integral up to each. It holds three numbers
 * for each piece, and a bounded number of the pieces themselves.
 */
export class Stages {
  readonly count: number;
  /** Where each stage is entered, times `sign`, to the nearest double. */
  readonly entries: Float64Array;
  /** The integral of g over the first i stages, and its error. */
  readonly totals: Float64Array;
  readonly errors: Float64Array;
  /** Where each jump begins to count, times `sign`, and the mass of the first i of them. */
  private readonly jumpPlaces: number[] = [];
  private readonly jumpMasses = [0];
  readonly primitiveAt: (index: number) => Primitive;

  /** @param sign 1 if the travel is to the right, and else −1. */
  constructor(
    private readonly pieces: LazyPieces,
    jumps: readonly Jump[],
    readonly sign: number,
  ) {
    const { count } = pieces;
    this.count = count;
    this.entries = new Float64Array(count);
    this.totals = new Float64Array(count + 1);
    this.errors = new Float64Array(count + 1);
    this.primitiveAt = keep(count, (index) => {
      const piece = this.pieceAt(index);
      return new Primitive(piece, this.entersAtStart(piece));
    });
    // The sum is compensated, or a million rows would cost it three digits.
    let [sum, lost, error] = [0, 0, 0];
    for (let i = 0; i < count; i++) {
      const piece = this.pieceAt(i);
      const term = piece.integral();
      const next = sum + term;
      lost += Math.abs(sum) >= Math.abs(term) ? sum - next + term : term - next + sum;
      sum = next;
      error += errorOver(piece, 1);
      this.entries[i] = sign * (this.entersAtStart(piece) ? piece.chart.start : piece.chart.end);
      this.totals[i + 1] = Number.isFinite(sum) ? sum + lost : sum;
      this.errors[i + 1] = error + Number.EPSILON * Math.abs(sum);
    }
    [...jumps]
      .sort((p, q) => sign * (p.x - q.x))
      .forEach(({ x, mass }, i) => {
        this.jumpPlaces.push(sign * x - JUMP_MARGIN * Math.abs(x));
        this.jumpMasses.push(this.jumpMasses[i] + mass);
      });
  }

  pieceAt(index: number): Piece {
    return this.pieces.at(this.sign > 0 ? index : this.count - 1 - index);
  }

  /** A reciprocal chart starts at infinity, and so runs against its direction. */
  entersAtStart({ chart }: Piece): boolean {
    return (chart.direction === this.sign) !== (chart.kind === "reciprocal");
  }

  /** What the doubt in the places of the jumps adds to the error at x. */
  misplacedAt(x: number): number {
    return this.jumpMasses[countBelow(this.jumpPlaces, this.sign * x, true)];
  }
}

/** How many of these ascending numbers are below a bound, or with `orEqual`, not above it. */
export function countBelow(numbers: ArrayLike<number>, bound: number, orEqual = false): number {
  let low = 0;
  for (let high = numbers.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (orEqual ? numbers[middle] <= bound : numbers[middle] < bound) low = middle + 1;
    else high = middle;
  }
  return low;
}
