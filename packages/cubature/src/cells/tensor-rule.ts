import type { Rule } from "@quadkit/rules";
import { weighted } from "../domains/domain.js";
import type { Cell, Side, Witness } from "./cell.js";
import { fitOf, tested } from "./fit.js";
import { positionAt, positionOf, sizeOf, writeProducts } from "./grid.js";
import { interpolationWeights, lobatto } from "./lobatto.js";
import { AxisScan, type Grid } from "./null-rules.js";

/** A witness is missed if it is off by this many times the largest null rules. */
const SIGNIFICANT = 16;
const MOST_WITNESSES = 3;

/** The product of a Lobatto rule on each axis. */
export class TensorRule implements Rule<Cell> {
  /** The number of nodes of the cells that are measured next. */
  size = 0;
  /** The factor of each sample of the batch, and room for the weights of one cell. */
  private factors = new Float64Array(0);
  private weights = new Float64Array(0);

  /** Makes room for the cells that are measured next, which all have the same orders. */
  enlist(cells: Cell[]): Cell[] {
    const [{ sides, testing, domain }] = cells;
    this.size =
      testing.length > 0 ? testing.reduce((size, axis) => size + finer(sides[axis]).order, 0) : sizeOf(sides);
    if (this.weights.length < this.size) this.weights = new Float64Array(2 * this.size);
    const count = domain.box && testing.length === 0 ? 0 : this.size * cells.length;
    if (this.factors.length < count) this.factors = new Float64Array(2 * count);
    return cells;
  }

  locate(cell: Cell, xs: Float64Array, offset: number): number {
    if (cell.testing.length > 0) this.locateLines(cell, xs, offset);
    else this.locateGrid(cell, xs, offset);
    return this.size;
  }

  estimate(cell: Cell, ys: Float64Array, offset: number): void {
    if (cell.testing.length > 0) this.readLines(cell, ys, offset);
    else this.readGrid(cell, ys, offset);
    const error = cell.fits.reduce((sum, fit) => sum + fit.error, cell.missed);
    cell.error = error + cell.magnitude < Infinity ? error : Infinity;
  }

  private locateLines({ sides, testing, fits, domain }: Cell, xs: Float64Array, offset: number): void {
    let at = offset * sides.length;
    for (const axis of testing) {
      const position = positionAt(sides, fits[axis].line.index);
      const side = finer(sides[axis]);
      for (let node = 0; node < side.order; node++) {
        position[axis] = positionOf(side, node);
        for (const share of position) xs[at++] = share;
      }
    }
    domain.place(xs, this.factors, offset, offset + this.size);
  }

  private readLines(cell: Cell, ys: Float64Array, offset: number): void {
    for (let i = offset; i < offset + this.size; i++) ys[i] = weighted(ys[i], this.factors[i]);
    let start = offset;
    cell.fits = cell.fits.map((fit, axis) => {
      if (!cell.testing.includes(axis)) return fit;
      const rule = lobatto(finer(cell.sides[axis]).order);
      const size = rule.nodes.length;
      start += size;
      return tested(fit, new AxisScan({ ys, offset: start - size, size, weights: rule.weights }, rule, 1));
    });
  }

  private locateGrid({ sides, domain }: Cell, xs: Float64Array, offset: number): void {
    const dimension = sides.length;
    const { box } = domain;
    const [start, end] = [offset * dimension, (offset + this.size) * dimension];
    for (let axis = 0, stride = dimension; axis < dimension; stride *= sides[axis++].order) {
      const { order } = sides[axis];
      for (let node = 0; node < order; node++) {
        const position = positionOf(sides[axis], node);
        const x = box ? box.lower[axis] + position * box.widths[axis] : position;
        for (let block = start + axis + node * stride; block < end; block += order * stride)
          for (let at = block; at < block + stride; at += dimension) xs[at] = x;
      }
    }
    if (!box) domain.place(xs, this.factors, offset, offset + this.size);
  }

  private readGrid(cell: Cell, ys: Float64Array, offset: number): void {
    const { size, factors, weights } = this;
    const { sides, domain, volume } = cell;
    writeProducts(
      sides.map(({ order }) => lobatto(order).weights),
      weights,
    );
    const { box } = domain;
    let [mean, lost, meanSize, height] = [0, 0, 0, 0];
    for (let i = 0; i < size; i++) {
      const y = box ? ys[offset + i] * box.volume : weighted(ys[offset + i], factors[offset + i]);
      ys[offset + i] = y;
      // Kahan's summation, since a cell may have a million terms.
      const term = weights[i] * y - lost;
      const sum = mean + term;
      lost = sum - mean - term;
      mean = sum;
      meanSize += weights[i] * Math.abs(y);
      if (Math.abs(y) > height) height = Math.abs(y);
    }
    const grid = { ys, offset, size, weights };
    let stride = 1;
    const scans = sides.map(({ order }) => {
      stride *= order;
      return new AxisScan(grid, lobatto(order), stride / order);
    });
    cell.value = volume * mean;
    cell.magnitude = volume * meanSize;
    cell.height = height;
    cell.fits = scans.map((scan) => fitOf(scan, meanSize, volume));
    if (domain.truncated) cell.leak = leakOf(cell, scans);
    if (meanSize < Infinity) this.confront(cell, grid, scans);
  }

  /** Holds the nodes against the witnesses, and picks those for the cell's parts, so that a peak once hit is not lost. */
  private confront(cell: Cell, grid: Grid, scans: readonly AxisScan[]): void {
    const { sides, fits } = cell;
    const roughest = scans.reduce((most, scan) => (scan.roughest > most.roughest ? scan : most));
    const significant = SIGNIFICANT * (roughest.roughest + grid.size * Number.EPSILON * cell.height);
    const misfits = cell.witnesses
      .map((witness) => ({ witness, misfit: Math.abs(witness.y - this.interpolate(cell, grid, witness)) }))
      .sort((p, q) => q.misfit - p.misfit);
    const missed = misfits.filter(({ misfit }) => misfit > significant);
    // Whatever was missed fits between the nodes.
    const gap = sides.reduce((volume, { order }) => (volume * Math.PI) / order, cell.volume);
    cell.missed = missed.reduce((sum, { misfit }) => sum + misfit * gap, 0);
    const unresolved = fits.some(({ resolved }) => !resolved);
    const kept = unresolved ? misfits.slice(0, Math.max(MOST_WITNESSES - 1, missed.length)) : missed;
    const index = unresolved ? roughest.roughestSample() : 0;
    const witnesses = kept.map(({ witness }) => witness);
    cell.witnesses = unresolved
      ? [...witnesses, { position: positionAt(sides, index), y: grid.ys[grid.offset + index] }]
      : witnesses;
  }

  private interpolate({ sides }: Cell, { ys, offset, size }: Grid, { position }: Witness): number {
    const { weights } = this;
    const factors = sides.map(({ from, to, order }, i) =>
      interpolationWeights(lobatto(order), (position[i] - from) / (to - from)),
    );
    writeProducts(factors, weights);
    let sum = 0;
    for (let i = 0; i < size; i++) sum += weights[i] * ys[offset + i];
    return sum;
  }
}

/** The same range with twice the nodes. */
const finer = (side: Side): Side => ({ ...side, order: 2 * side.order + 1 });

function leakOf({ sides, volume }: Cell, scans: readonly AxisScan[]): number {
  return sides.reduce(
    (sum, { from, to }, i) =>
      sum + (((from === 0 ? scans[i].atStart : 0) + (to === 1 ? scans[i].atEnd : 0)) * volume) / (to - from),
    0,
  );
}
