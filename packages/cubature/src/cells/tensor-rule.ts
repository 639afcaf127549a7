import type { Rule } from "@quadkit/rules";
import type { Cell, Witness } from "./cell.js";
import { type Fit, fitOf, tested } from "./fit.js";
import { finer, positionAt, sizeOf } from "./grid.js";
import { lobatto } from "./lobatto.js";
import { AxisScan } from "./null-rules.js";
import { type Grid, interpolate, lineWeights, summarize } from "./sums.js";

/** A witness is missed if it is off by this many times the largest null rules. */
const SIGNIFICANT = 16;

const ONE_LINE = /* @__PURE__ */ Float64Array.of(1);

/** The product of a Lobatto rule on each axis. */
export class TensorRule implements Rule<Cell> {
  /** The cells that are measured next, which all have the same orders, and the number of nodes of each. */
  cells: readonly Cell[] = [];
  size = 0;

  enlist(cells: Cell[]): Cell[] {
    const { sides, testing } = cells[0];
    this.cells = cells;
    this.size =
      testing.length > 0 ? testing.reduce((size, axis) => size + finer(sides[axis]).order, 0) : sizeOf(sides);
    return cells;
  }

  /** The driver only makes room for the values. The coordinates would take far more, so `sampleCells` streams them. */
  locate(): number {
    return this.size;
  }

  estimate(cell: Cell, ys: Float64Array, offset: number): void {
    if (cell.testing.length > 0) this.readLines(cell, ys, offset);
    else this.readGrid(cell, ys, offset);
    const error = cell.fits.reduce((sum, fit) => sum + fit.error, cell.missed);
    cell.error = error + cell.magnitude < Infinity ? error : Infinity;
  }

  private readLines(cell: Cell, ys: Float64Array, offset: number): void {
    let start = offset;
    cell.fits = cell.fits.map((fit, axis) => {
      if (!cell.testing.includes(axis)) return fit;
      const rule = lobatto(finer(cell.sides[axis]).order);
      const size = rule.nodes.length;
      start += size;
      return tested(fit, new AxisScan({ ys, offset: start - size, size }, rule, 1, ONE_LINE));
    });
  }

  private readGrid(cell: Cell, ys: Float64Array, offset: number): void {
    const { sides, domain, volume } = cell;
    const grid = { ys, offset, size: this.size };
    const { mean, meanSize, height } = summarize(grid, sides);
    const scans: AxisScan[] = [];
    const fits: Fit[] = [];
    for (let axis = 0, stride = 1; axis < sides.length; stride *= sides[axis++].order) {
      scans.push(new AxisScan(grid, lobatto(sides[axis].order), stride, lineWeights(sides, axis)));
      fits.push(fitOf(scans[axis], meanSize, volume));
    }
    cell.value = volume * mean;
    cell.magnitude = volume * meanSize;
    cell.height = height;
    cell.fits = fits;
    if (domain.truncated) cell.leak = leakOf(cell, scans);
    const unresolved = fits.some(({ resolved }) => !resolved);
    if (meanSize < Infinity && (unresolved || cell.witnesses.length > 0))
      this.confront(cell, grid, scans, unresolved);
  }

  /** Holds the nodes against the witnesses, and picks those for the cell's parts, so that a peak once hit is not lost. */
  private confront(cell: Cell, grid: Grid, scans: readonly AxisScan[], unresolved: boolean): void {
    const { sides } = cell;
    const roughest = scans.reduce((most, scan) => (scan.roughest > most.roughest ? scan : most));
    const significant = SIGNIFICANT * (roughest.roughest + grid.size * Number.EPSILON * cell.height);
    // Whatever was missed fits between the nodes.
    const gap = sides.reduce((volume, { order }) => (volume * Math.PI) / order, cell.volume);
    const kept: Witness[] = [];
    let worst: Witness | undefined;
    let worstMisfit = 0;
    for (const witness of cell.witnesses) {
      const misfit = Math.abs(witness.y - interpolate(grid, sides, witness.position));
      if (misfit > significant) {
        cell.missed += misfit * gap;
        kept.push(witness);
      } else if (misfit > worstMisfit) {
        worst = witness;
        worstMisfit = misfit;
      }
    }
    if (unresolved) {
      const index = roughest.roughestSample();
      if (worst !== undefined) kept.push(worst);
      kept.push({ position: positionAt(sides, index), y: grid.ys[grid.offset + index] });
    }
    cell.witnesses = kept;
  }
}

function leakOf({ sides, volume }: Cell, scans: readonly AxisScan[]): number {
  return sides.reduce(
    (sum, { from, to }, i) =>
      sum + (((from === 0 ? scans[i].atStart : 0) + (to === 1 ? scans[i].atEnd : 0)) * volume) / (to - from),
    0,
  );
}
