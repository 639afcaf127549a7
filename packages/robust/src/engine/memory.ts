import { NODES } from "./cells/nodes.js";
import { MOST_FITS } from "./fit/reading.js";

/** The most memory that the mesh of one run may take. The manual and the message state it. */
export const BUDGET = { bytes: 2 ** 30 };

/** As measured by the `scaling` benchmark: a scalar cell with its result, and one fit. */
const CELL_BYTES = 1500;
const FIT_BYTES = 900;
/** A cell of a wide vector holds about this many whole vectors: its integral, its edge, witnesses and its result. */
const VECTORS_HELD = 5;

/** The readings of the first cells are kept, since most runs end there and have no need to save memory. */
export const KEPT_READINGS = 4096;

/** Whether cells keep their samples at the nodes. A wide vector's are sampled again on the rare occasion. */
export const keepsNodes = (width: number): boolean => width <= MOST_FITS;

/** How many intervals fit in the budget. */
export function affordableIntervals(width: number): number {
  const extra = keepsNodes(width)
    ? 8 * (NODES + 4 * VECTORS_HELD) * (width - 1)
    : 8 * VECTORS_HELD * width + MOST_FITS * FIT_BYTES;
  return Math.floor(BUDGET.bytes / (CELL_BYTES + extra));
}

/** How many cells there may be at the start, when the samples of all of them are in one batch. */
export function affordableStart(width: number): number {
  return Math.floor(1 / (1 / affordableIntervals(width) + (8 * (NODES + 2) * (width + 1)) / BUDGET.bytes));
}
