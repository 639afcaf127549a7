import { type Sampler, type Sampling, weighted } from "../sampler.js";
import type { Cell } from "./cell.js";
import { finer, locateLines, locateSlab, sizeOf } from "./grid.js";
import { measure } from "./measure.js";

/** The values of one run are left to the next, up to so many. A run that is waiting for samples has taken them away. */
const LARGEST_SPARE = 2 ** 20;
let spare: Float64Array | undefined;

/** Samples and measures some cells, which have the same orders and the same kind of domain. */
export function* measureCells(cells: readonly Cell[], sampler: Sampler): Sampling<void> {
  const { sides, testing } = cells[0];
  const { width, norm } = sampler;
  const size =
    testing.length > 0 ? testing.reduce((sum, axis) => sum + finer(sides[axis]).order, 0) : sizeOf(sides);
  sampler.require(size * cells.length);
  const together = Math.min(cells.length, Math.ceil(sampler.mostPoints / size));
  const needed = together * size * width;
  const ys = spare && spare.length >= needed ? spare : new Float64Array(needed);
  spare = undefined;
  for (let first = 0; first < cells.length; first += together) {
    const some = cells.slice(first, first + together);
    yield* sampleCells(some, size, ys, sampler);
    for (let i = 0; i < some.length; i++) {
      const grids = [];
      for (let k = 0; k < width; k++) grids.push({ ys, offset: (k * some.length + i) * size, size });
      measure(some[i], grids, norm);
    }
  }
  if (ys.length <= LARGEST_SPARE) spare = ys;
}

/** Writes the integrand over the unit cube at the nodes: one component after another, and in each, cell after cell. */
function* sampleCells(
  cells: readonly Cell[],
  size: number,
  values: Float64Array,
  sampler: Sampler,
): Sampling<void> {
  const { batch, mostPoints, width } = sampler;
  const { box } = cells[0].domain;
  const total = size * cells.length;
  // A slab is all the nodes that share their last coordinates.
  let slab = size;
  let leading = cells[0].sides.length;
  while (slab > mostPoints) slab /= cells[0].sides[--leading].order;
  const perRequest = slab * Math.floor(mostPoints / slab);
  for (let first = 0; first < total; first += perRequest) {
    const count = Math.min(perRequest, total - first);
    batch.reserve(count);
    const factors = sampler.factorsFor(count);
    for (let offset = 0; offset < count; offset += slab) {
      const cell = cells[Math.floor((first + offset) / size)];
      if (cell.testing.length > 0) locateLines(cell, batch.xs, offset);
      else locateSlab(cell, leading, (first + offset) % size, batch.xs, offset);
      if (!box) cell.domain.place(batch.xs, factors, offset, offset + slab);
    }
    const ys = yield* sampler.values(count);
    for (let k = 0; k < width; k++)
      if (box) gatherEvenly(ys, k, width, box.volume, count, values, k * total + first);
      else gather(ys, k, width, factors, count, values, k * total + first);
  }
}

function gather(
  ys: Float64Array,
  component: number,
  width: number,
  factors: Float64Array,
  count: number,
  values: Float64Array,
  start: number,
): void {
  for (let i = 0; i < count; i++) values[start + i] = weighted(ys[i * width + component], factors[i]);
}

/** A box has one factor for all its nodes, so none is stored or tested for 0. */
function gatherEvenly(
  ys: Float64Array,
  component: number,
  width: number,
  factor: number,
  count: number,
  values: Float64Array,
  start: number,
): void {
  for (let i = start, at = component; i < start + count; i++, at += width) values[i] = ys[at] * factor;
}
