import type { Cell } from "./cell.js";
import type { OpenEdge } from "./edge.js";
import { GAP } from "./nodes.js";
import { Sample } from "./sample.js";

/**
 * The rungs of a ladder are this ratio apart.
 * Lower: each ladder costs more. Higher: a front beside a limit is bounded too loosely, and must be resolved.
 */
const RUNG_RATIO = 16;
/**
 * No unit in use lies beyond this distance or within its inverse. A sheer drop to 0 or NaN there is an overflow.
 * Lower: a tail that is cut off on purpose is continued. Higher: no harm seen.
 */
export const OVERFLOW_DISTANCE = 1e30;
/** The first ladders stop here. Deeper, an integrand that is itself an integral may fail. */
export const FIRST_LADDER = 1 / OVERFLOW_DISTANCE;

/**
 * The cell with a whole ladder of probes at an open edge, down to a depth or the closest approach.
 * Toward infinity the rungs are twice as dense. Below the rounding of the cell's width they spread out.
 */
export function withLadder(cell: Cell, edge: OpenEdge, deepest: number): Cell {
  const ratio = Number.isFinite(edge.x) ? RUNG_RATIO : Math.sqrt(RUNG_RATIO);
  // A probe that was never sampled is not worth its cost beside the ladder.
  const earlier = edge.probes.filter((probe) => probe.requested);
  const probes: Sample[] = [];
  let taken = 0;
  for (let depth = GAP / ratio; ; depth = depth > Number.EPSILON ? depth / ratio : depth * Math.sqrt(depth)) {
    const x = cell.pointNear(edge, depth);
    const reached = cell.depthOf(edge, x);
    while (taken < earlier.length && cell.depthOf(edge, earlier[taken].x) >= reached)
      probes.push(earlier[taken++]);
    if (depth < edge.ladderDepth && probes.at(-1)?.x !== x) probes.push(new Sample(x));
    if (edge.isReachedBy(x)) depth = 0;
    if (depth <= deepest) return cell.withEdge(edge.withProbes(probes.concat(earlier.slice(taken)), depth));
  }
}
