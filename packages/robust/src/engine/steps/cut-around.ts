import type { Cell } from "../cells/cell.js";
import { closestApproach } from "../cells/doubles.js";
import { type Edge, OpenEdge } from "../cells/edge.js";
import { OVERFLOW_DISTANCE } from "../cells/ladder.js";
import { Sample } from "../cells/sample.js";
import type { Successor } from "../finding.js";
import type { Reading } from "../fit/reading.js";
import type { Problem } from "../problem.js";
import { pointsOf } from "./bracket.js";
import { cut, cutOpen, halve, surroundings } from "./cutting.js";
import { inheritRoughest } from "./inherit.js";
import type { Located } from "./narrowing.js";
import { aroundVoid } from "./void.js";

/**
 * A peak is graded if it is this many times narrower than its cell.
 * Lower: a broad bend beside a singular end is graded, and flagged.
 * Higher: a peak is reached by halving, for more samples.
 */
const NARROW_PEAK = 32;
/**
 * The linear core of a peak reaches this many of its widths to each side.
 * Lower: the flanks must be split. Higher: the core must be.
 */
const CORE = 1.5;

/** Divides a cell to suit a feature in it. */
export function cutAround(reading: Reading, located: Located, problem: Problem): Successor[] {
  const { cell } = reading;
  const { top, width, step } = located;
  if (width > 0) {
    const witness = new Sample(top.x, problem.width === 1 ? [top.y] : []);
    return inheritRoughest(reading, gradeFromTop(cell, top.x, width), [witness]);
  }
  // The point becomes an open edge, as if the caller had passed it. One within rounding of a closed edge is that edge.
  const isTop = ({ x, open }: Edge): boolean => !open && Math.abs(x - top.x) <= 2 * closestApproach(x);
  const { x } = [cell.lower, cell.upper].find(isTop) ?? top;
  const lostSide = sideLost(reading, x, problem);
  if (lostSide !== 0)
    return lostSide > 0 ? aroundVoid(reading, x, cell.b, 0) : aroundVoid(reading, cell.a, x, 0);
  return inheritRoughest(reading, cutOpen(cell, new OpenEdge(x, Number.isFinite(step) ? step : 0)));
}

/** A linear core, and on each side a cell in log distance from the top, which stops short of an open edge. */
function gradeFromTop(cell: Cell, x: number, width: number): Cell[] {
  const [lower, upper] = surroundings(cell, x);
  if (NARROW_PEAK * width > upper - lower) return halve(cell);
  const from = lower === cell.a && cell.lower.open ? 0.5 * (lower + x) : lower;
  const to = upper === cell.b && cell.upper.open ? 0.5 * (upper + x) : upper;
  const reach = CORE * width;
  const cuts = [from, x - from > 2 * reach ? x - reach : from, to - x > 2 * reach ? x + reach : to, to]
    .filter((at, i, all) => cell.a < at && at < cell.b && at !== all[i - 1])
    .map((at) => new Sample(at));
  if (cuts.length === 0) return halve(cell);
  return cut(cell, cuts, (middle) => (from < middle && middle < to ? x : cell.chart.origin));
}

/** The side of x on which f has dropped to 0 for good, so far out or so close to 0 that its formula must have failed. */
function sideLost({ fits }: Reading, x: number, { stops }: Problem): number {
  const farOut = Math.abs(x) > OVERFLOW_DISTANCE && !Number.isFinite(stops[x > 0 ? stops.length - 1 : 0]);
  const farIn =
    OVERFLOW_DISTANCE * Math.abs(x) < Math.min(1, stops[stops.length - 1] - stops[0]) && stops.includes(0);
  if (!farOut && !farIn) return 0;
  const side = farOut ? Math.sign(x) : -Math.sign(x);
  const beyond = fits.flatMap((fit) => pointsOf(fit)).filter((point) => side * (point.x - x) > 0);
  return beyond.length > 0 && beyond.every(({ y }) => y === 0) ? side : 0;
}
