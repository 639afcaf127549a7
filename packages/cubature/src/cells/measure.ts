import type { Norm } from "@quadkit/robust";
import type { Cell, Witness } from "./cell.js";
import { type Fit, fitOf, tested } from "./fit.js";
import { finer, positionAt } from "./grid.js";
import { lobatto } from "./lobatto.js";
import { AxisScan } from "./null-rules.js";
import { loneNodesOf, summitOf } from "./standouts.js";
import { type Grid, interpolate, lineWeights, summarize } from "./sums.js";

/** A witness is missed if it is off by this many times the largest null rules. */
const SIGNIFICANT = 16;

const ONE_LINE = /* @__PURE__ */ Float64Array.of(1);

/** Fills in a cell by the product of a Lobatto rule on each axis, from a grid of samples for each component. */
export function measure(cell: Cell, grids: readonly Grid[], norm: Norm): void {
  if (cell.testing.length > 0) readLines(cell, grids, norm);
  else readGrids(cell, grids, norm);
  const error = cell.fits.reduce((sum, fit) => sum + fit.error, cell.missed);
  cell.error = error + cell.magnitude < Infinity ? error : Infinity;
}

function readLines(cell: Cell, grids: readonly Grid[], norm: Norm): void {
  let end = 0;
  cell.fits = cell.fits.map((fit, axis) => {
    if (!cell.testing.includes(axis)) return fit;
    const rule = lobatto(finer(cell.sides[axis]).order);
    const size = rule.nodes.length;
    end += size;
    const lines = grids.map(
      ({ ys, offset }) => new AxisScan({ ys, offset: offset + end - size, size }, rule, 1, ONE_LINE),
    );
    return tested(fit, lines, norm);
  });
}

function readGrids(cell: Cell, grids: readonly Grid[], norm: Norm): void {
  const { sides, domain, volume } = cell;
  const summaries = grids.map((grid) => summarize(grid, sides));
  const meanSizes = summaries.map(({ meanSize }) => meanSize);
  const scans: AxisScan[][] = [];
  const fits: Fit[] = [];
  for (let axis = 0, stride = 1; axis < sides.length; stride *= sides[axis++].order) {
    const weights = lineWeights(sides, axis);
    scans.push(grids.map((grid) => new AxisScan(grid, lobatto(sides[axis].order), stride, weights)));
    fits.push(fitOf(scans[axis], meanSizes, volume, norm));
  }
  cell.values = summaries.map(({ mean }) => volume * mean);
  cell.value = cell.values[0];
  cell.magnitude = volume * norm.of(meanSizes);
  cell.height = norm.of(summaries.map(({ height }) => height));
  cell.fits = fits;
  if (cell.keepsSamples) cell.samples = grids[0].ys.slice(grids[0].offset, grids[0].offset + grids[0].size);
  if (domain.truncated)
    cell.leak = norm.of(
      grids.map((_, k) =>
        leakOf(
          cell,
          scans.map((each) => each[k]),
        ),
      ),
    );
  const unresolved = fits.some(({ resolved }) => !resolved);
  if (unresolved || !(cell.magnitude < Infinity)) {
    const heights = summaries.map(({ meanSize, height }) => (meanSize < Infinity ? height : Infinity));
    cell.summit = positionAt(sides, summitOf(grids[norm.largest(heights, 0, grids.length)]));
  }
  if (cell.magnitude < Infinity && (unresolved || cell.witnesses.length > 0))
    confront(cell, grids, scans, unresolved, norm);
}

/** Holds the nodes against the witnesses, and picks those for the cell's parts, so that a peak once hit is not lost. */
function confront(
  cell: Cell,
  grids: readonly Grid[],
  scans: readonly (readonly AxisScan[])[],
  unresolved: boolean,
  norm: Norm,
): void {
  const { sides } = cell;
  const roughest = grids.map((_, k) =>
    scans.reduce((most, each) => (each[k].roughest > most.roughest ? each[k] : most), scans[0][k]),
  );
  const roughness = roughest.map((scan) => scan.roughest);
  const rounding = grids[0].size * Number.EPSILON * cell.height;
  // Whatever was missed fits between the nodes.
  const gap = sides.reduce((volume, { order }) => (volume * Math.PI) / order, cell.volume);
  const kept: Witness[] = [];
  let worst: Witness | undefined;
  let worstMisfit = 0;
  for (const witness of cell.witnesses) {
    const misfits = grids.map((grid, k) =>
      Math.abs(witness.ys[k] - interpolate(grid, sides, witness.position)),
    );
    const misfit = norm.of(misfits);
    const unexplained = norm.of(misfits.map((each, k) => (each > SIGNIFICANT * roughness[k] ? each : 0)));
    if (unexplained > SIGNIFICANT * rounding) {
      cell.missed += unexplained * gap;
      cell.lone = [...cell.lone, witness];
      kept.push(witness);
    } else if (witness.lasting && (unresolved || misfit > SIGNIFICANT * rounding)) kept.push(witness);
    else if (misfit > worstMisfit) {
      worst = witness;
      worstMisfit = misfit;
    }
  }
  if (unresolved) {
    const lead = norm.largest(roughness, 0, grids.length);
    const nodeAt = (index: number, lasting: boolean): Witness => ({
      position: positionAt(sides, index),
      ys: grids.map(({ ys, offset }) => ys[offset + index]),
      lasting,
    });
    const lone =
      sides.length > 3
        ? []
        : loneNodesOf(grids[lead], sides, cell.height).map((index) => nodeAt(index, true));
    if (worst !== undefined) kept.push(worst);
    kept.push(nodeAt(roughest[lead].roughestSample(), false), ...lone);
    cell.lone = [...cell.lone, ...lone];
  }
  cell.witnesses = kept;
}

function leakOf({ sides, volume }: Cell, scans: readonly AxisScan[]): number {
  return sides.reduce(
    (sum, { from, to }, i) =>
      sum + (((from === 0 ? scans[i].atStart : 0) + (to === 1 ? scans[i].atEnd : 0)) * volume) / (to - from),
    0,
  );
}
