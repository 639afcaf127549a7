import type { Probing } from "@quadkit/adaptive";
import type { Cell } from "../cells/cell.js";
import { componentsAt, Sample } from "../cells/sample.js";

/** No batch of a search holds more numbers than this, however wide a sample is. */
const LARGEST_BATCH = 2 ** 20;

/**
 * Samples a cell at ascending points, and makes witnesses of the tops of what it finds. It gives no cell if it finds none.
 *
 * @param heightOf How far a sample stands out, or 0 if it does not.
 */
export function* search(
  cell: Cell,
  xs: readonly number[],
  width: number,
  heightOf: (sample: Sample) => number,
): Probing<Cell[]> {
  const heights: number[] = [];
  while (heights.length < xs.length) {
    const batch = xs.slice(heights.length, heights.length + Math.ceil(LARGEST_BATCH / width));
    const ys = yield batch;
    for (let i = 0; i < batch.length; i++) {
      const height = heightOf(new Sample(batch[i], componentsAt(ys, i * width, width)));
      heights.push(Number.isFinite(height) ? height : 0);
    }
  }
  const tops = xs.filter((_, i) => heights[i] > (heights[i - 1] ?? 0) && heights[i] >= (heights[i + 1] ?? 0));
  return tops.length > 0 ? [cell.adopting(tops.map((x) => new Sample(x)))] : [];
}
