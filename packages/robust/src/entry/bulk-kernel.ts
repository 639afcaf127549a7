import type { Kernel, Piece, Sum } from "@quadkit/piecewise";
import { SMALLEST_DISTANCE } from "../engine/cells/doubles.js";

/**
 * Stands in for the weight while f is resolved for a transform, which meets its real weights later.
 * It measures size alone: 1 out to `reach`, and from there on like 1/x, as a pole or an oscillation would.
 */
export class BulkKernel implements Kernel {
  constructor(private readonly reach: number) {}

  orderAt(x: number): number {
    return Math.abs(x) === Infinity && this.reach < Infinity ? 1 : 0;
  }

  /** A pole may come as close to an edge as it likes. */
  lengthAt(): number {
    return SMALLEST_DISTANCE;
  }

  heightAt(x: number): number {
    return Math.min(1, this.reach / Math.abs(x));
  }

  add(piece: Piece, sum: Sum): boolean {
    const { start, end } = piece.chart;
    const height = this.heightAt(Math.min(Math.abs(start), Math.abs(end)));
    if (piece.power > -1) sum.value += piece.integral();
    sum.charge(piece, height * piece.envelopeMass(this.orderAt(start)));
    return true;
  }
}
