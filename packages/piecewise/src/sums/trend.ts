import type { Piece } from "../piece.js";
import { signChanges, swingOf } from "./sign-changes.js";
import { JUMP_MARGIN, type Stages } from "./stages.js";

/** For each stretch on which g is 0: the stage that it is or comes before, and the x at which it begins. */
interface Flats {
  readonly indices: number[];
  readonly places: number[];
}

/** Which way a running integral goes, from one walk over its stages. A move within its error does not count. */
export class Trend {
  /** An x at which it turns back, if it both rises and falls. The rest then means nothing. */
  turn: number | undefined = undefined;
  /** The sign of g. */
  sign = 0;
  readonly flats: Flats = { indices: [], places: [] };
  /** The most that the integral has surely reached and the least, and where. */
  private readonly peak = { total: 0, x: Number.NaN };
  private readonly trough = { total: 0, x: Number.NaN };

  constructor(private readonly stages: Stages) {
    const { count, entries, totals, errors, sign } = stages;
    let flat = false;
    for (let i = 0; i < count && this.turn === undefined; i++) {
      const piece = stages.pieceAt(i);
      const exit = stages.entersAtStart(piece) ? piece.chart.end : piece.chart.start;
      if (piece.size === 0 && !flat) this.addFlat(i, sign * entries[i]);
      flat = piece.size === 0;
      if (mayChangeSign(piece)) this.visitTurningPoints(i);
      this.visit(exit, totals[i + 1], errors[i + 1]);
      if (!flat && i + 1 < count && entries[i + 1] - sign * exit > JUMP_MARGIN * Math.abs(exit)) {
        this.addFlat(i + 1, exit);
        flat = true;
      }
    }
    this.sign ||= totals[count] < 0 ? -1 : 1;
  }

  private addFlat(index: number, x: number): void {
    this.flats.indices.push(index);
    this.flats.places.push(x);
  }

  private visitTurningPoints(index: number): void {
    const { stages } = this;
    const primitive = stages.primitiveAt(index);
    const roots = signChanges(primitive.piece.series);
    for (const t of primitive.fromStart ? roots : roots.reverse()) {
      const [u, rest] = [(1 + t) / 2, (1 - t) / 2];
      const { value, error } = primitive.atPosition(u, rest);
      this.visit(primitive.piece.chart.xAt(u), stages.totals[index] + value, stages.errors[index] + error);
    }
  }

  private visit(x: number, total: number, ownError: number): void {
    const { peak, trough } = this;
    const error = ownError + this.stages.misplacedAt(x);
    const [least, most] = [total - error, total + error];
    if (this.sign > 0 && most < peak.total) this.turn ??= peak.x;
    else if (this.sign < 0 && least > trough.total) this.turn ??= trough.x;
    else if (this.sign === 0) this.sign = least > trough.total ? 1 : most < peak.total ? -1 : 0;
    if (least > peak.total) {
      peak.total = least;
      peak.x = x;
    }
    if (most < trough.total) {
      trough.total = most;
      trough.x = x;
    }
  }
}

/** Whether a piece can cross 0 by more than its uncertainty. */
const mayChangeSign = ({ series, uncertainty }: Piece): boolean =>
  swingOf(series) - Math.abs(series[0]) > uncertainty;
