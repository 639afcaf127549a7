import type { Cell } from "../mesh/cell.js";
import { closestApproach, Edge, OVERFLOW_DISTANCE } from "../mesh/edge.js";
import { bequeath, closedAt, cut, cutOpen, fence, halve } from "./cutting.js";
import { withVoid } from "./holes.js";
import type { Feature } from "./narrowing.js";

/** A peak is graded if it is this many times narrower than its cell. */
const NARROW_PEAK = 32;
/** The linear core of a peak reaches this many of its widths to each side. */
const CORE = 1.5;

/** Divides a cell to suit a feature in it. */
export function cutAround(cell: Cell, feature: Feature, roughness: readonly number[]): Cell[] {
  if (feature.width === 0) return bequeath(cell, cutAtPoint(cell, feature), roughness);
  return bequeath(cell, gradeFromTop(cell, feature), roughness, feature.top);
}

/** A linear core, and on each side a cell in log distance from the top, which stops short of an open edge. */
function gradeFromTop(cell: Cell, { top: { x }, width }: Feature): Cell[] {
  const [lower, upper] = fence(cell, x);
  if (NARROW_PEAK * width > upper - lower) return halve(cell);
  const from = lower === cell.a && cell.lower.open ? 0.5 * (lower + x) : lower;
  const to = upper === cell.b && cell.upper.open ? 0.5 * (upper + x) : upper;
  const reach = CORE * width;
  const cuts = [
    from,
    x - from > 2 * reach ? x - reach : from,
    to - x > 2 * reach ? x + reach : to,
    to,
  ].filter((at, i, all) => cell.a < at && at < cell.b && at !== all[i - 1]);
  if (cuts.length === 0) return halve(cell);
  return cut(cell, cuts.map(closedAt), (middle) => (from < middle && middle < to ? x : cell.chart.origin));
}

/** The point becomes an open edge, as if the caller had passed it in `points`. */
function cutAtPoint(cell: Cell, { top, step }: Feature): Cell[] {
  // A point within rounding of a closed edge is that edge.
  const isTop = ({ x, open }: Edge): boolean => !open && Math.abs(x - top.x) <= 2 * closestApproach(x);
  const { x } = [cell.lower, cell.upper].find(isTop) ?? top;
  if (hasOverflowed(cell, x)) return x > 0 ? withVoid(cell, x, cell.b, 0) : withVoid(cell, cell.a, x, 0);
  return cutOpen(cell, Edge.open(x, Number.isFinite(step) ? step : 0));
}

function hasOverflowed(cell: Cell, x: number): boolean {
  if (Math.abs(x) < OVERFLOW_DISTANCE) return false;
  let outermost = cell;
  for (let next: Cell | undefined = cell; next; next = x > 0 ? next.next : next.previous) outermost = next;
  const beyond = cell.allSamples().filter((sample) => sample.x / x > 1);
  const allZero = beyond.length > 0 && beyond.every(({ ys }) => ys.every((y) => y === 0));
  return allZero && outermost.chart.kind === "reciprocal";
}
