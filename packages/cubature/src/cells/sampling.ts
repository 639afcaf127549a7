import { weighted } from "../domains/domain.js";
import type { Sampler, Sampling } from "../sampler.js";
import type { Cell } from "./cell.js";
import { locateLines, locateSlab } from "./grid.js";

/** The most points in one request, so that their coordinates stay in the cache however large a cell is. */
const MOST_POINTS = 8192;

/**
 * Writes the integrand over the unit cube at the nodes of some cells, one cell after another.
 * They have the same orders, and `size` nodes each.
 */
export function* sampleCells(
  cells: readonly Cell[],
  size: number,
  values: Float64Array,
  sampler: Sampler,
): Sampling<void> {
  const { batch } = sampler;
  const total = size * cells.length;
  sampler.require(total);
  // A slab is all the nodes that share their last coordinates.
  let slab = size;
  let leading = cells[0].sides.length;
  while (slab > MOST_POINTS) slab /= cells[0].sides[--leading].order;
  const perRequest = slab * Math.floor(MOST_POINTS / slab);
  for (let first = 0; first < total; first += perRequest) {
    const count = Math.min(perRequest, total - first);
    batch.reserve(count);
    // Until the values come, their places hold the factors.
    const factors = cells[0].domain.box ? values : values.subarray(first);
    for (let offset = 0; offset < count; offset += slab) {
      const cell = cells[Math.floor((first + offset) / size)];
      if (cell.testing.length > 0) locateLines(cell, batch.xs, offset);
      else locateSlab(cell, leading, (first + offset) % size, batch.xs, offset);
      if (!cell.domain.box) cell.domain.place(batch.xs, factors, offset, offset + slab);
    }
    yield sampler.charge(batch, count);
    weigh(batch.ys, count, cells[0].domain.box?.volume, values, first);
  }
}

/** @param volume The factor of every point, if the domain is a box. */
function weigh(
  ys: Float64Array,
  count: number,
  volume: number | undefined,
  values: Float64Array,
  first: number,
): void {
  if (volume === undefined)
    for (let i = 0; i < count; i++) values[first + i] = weighted(ys[i], values[first + i]);
  else for (let i = 0; i < count; i++) values[first + i] = volume * ys[i];
}
