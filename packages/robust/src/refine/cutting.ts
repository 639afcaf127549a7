import type { Cell } from "../mesh/cell.js";
import { closestApproach, Edge, Sample } from "../mesh/edge.js";
import { adopt } from "../mesh/ladder.js";
import { cellBetween } from "../mesh/layout.js";
import { CENTRE, NODES } from "../model/nodes.js";

/** A cell at an open edge keeps this many closest approaches of width, so that its nodes stay clear. */
const NARROWEST_TIP = 1024;
/** Cells stop this far short of the ends of the doubles, which leaves room for probes beyond them. */
const EXTREME_DISTANCE = 1e280;
/** Each cut toward an edge goes at most twice as deep as all before it, within these bounds. */
const FIRST_OCTAVES = 8;
const MOST_OCTAVES = 256;

const NO_SAMPLES: readonly Sample[] = [];

/** A closed edge at x, whose sample is still to be taken. */
export const closedAt = (x: number): Edge => Edge.closed(new Sample(x));

/** An open edge like this one, without the probes that were placed for another cell. */
function reopened(edge: Edge, octaves: number): Edge {
  const fresh = Edge.open(edge.x, edge.step);
  fresh.octaves = edge.octaves + octaves;
  return fresh;
}

/** On a plain stretch no point is special: there is no origin, and the parts are linear too. */
function originOfParts({ chart, near, far }: Cell): number {
  return chart.kind === "linear" && (!near.open || far.open) ? Number.NaN : chart.origin;
}

/**
 * Divides a cell at ascending cuts. A cut on an edge of the cell replaces that edge.
 *
 * @param originOf Where distances count from, for a child that has this midpoint.
 */
export function cut(cell: Cell, cuts: readonly Edge[], originOf?: (x: number) => number): Cell[] {
  const children: Cell[] = [];
  const { lower, upper } = cell;
  const origin = originOfParts(cell);
  let from = lower;
  for (let i = 0; i <= cuts.length; i++) {
    const to = i < cuts.length ? cuts[i] : upper;
    if (to.x > from.x)
      children.push(cellBetween(from, to, originOf ? originOf(0.5 * from.x + 0.5 * to.x) : origin));
    else if (to.x < from.x || !to.open) continue;
    // An open edge has probes on one side, so each side needs its own.
    from = to.open && to.samples.length > 0 ? Edge.open(to.x, to.step) : to;
  }
  return children;
}

/** Hands down what the parent has seen, so that a peak that was hit once is never lost. */
export function bequeath(
  parent: Cell,
  children: Cell[],
  roughness?: readonly number[],
  found?: Sample,
): Cell[] {
  // A smooth model on a linear chart has explained all that it was shown.
  const plain = roughness === undefined && parent.chart.kind === "linear" && parent.fits.length === 1;
  const explained = plain && parent.lead?.stray === undefined && parent.lead?.piece.resolved === true;
  let heirlooms = explained ? NO_SAMPLES : parent.witnesses;
  if (found !== undefined) heirlooms = [...heirlooms, found];
  const first = children[0];
  const last = children[children.length - 1];
  const { lower, upper } = parent;
  if (lower.open && first.lower !== lower) heirlooms = [...heirlooms, ...lower.samples];
  if (upper.open && last.upper !== upper) heirlooms = [...heirlooms, ...upper.samples];
  if (roughness === undefined && heirlooms.length === 0) return children;

  for (const child of children) {
    let roughest = -1;
    for (let i = 0; roughness && i < NODES; i++) {
      const within = child.a < parent.xs[i] && parent.xs[i] < child.b;
      if (within && (roughest < 0 || roughness[i] > roughness[roughest])) roughest = i;
    }
    adopt(child, roughest < 0 ? heirlooms : [...heirlooms, parent.nodeSample(roughest)]);
  }
  return children;
}

/** Splits at the centre node, whose sample then closes the gaps of both halves at no cost. */
export function halve(cell: Cell): Cell[] {
  const middle = Edge.closed(cell.nodeSample(CENTRE));
  const origin = originOfParts(cell);
  return [cellBetween(cell.lower, middle, origin), cellBetween(middle, cell.upper, origin)];
}

export function quarter(cell: Cell): Cell[] {
  const { a, b } = cell;
  const cuts = [
    closedAt(0.75 * a + 0.25 * b),
    Edge.closed(cell.nodeSample(CENTRE)),
    closedAt(0.25 * a + 0.75 * b),
  ];
  return cut(cell, cuts);
}

/**
 * Cuts a cell back toward its open edge, or out toward infinity, by up to so many octaves.
 * Returns nothing if doubles allow no more.
 */
export function carve(cell: Cell, wanted: number): Cell[] | undefined {
  const { near, far, chart } = cell;
  const infinite = chart.kind === "reciprocal";
  const narrowest = near.x === 0 ? 1 / EXTREME_DISTANCE : NARROWEST_TIP * closestApproach(near.x);
  const room = Math.log2(infinite ? EXTREME_DISTANCE / chart.to : chart.to / narrowest);
  const allowed = Math.min(Math.max(FIRST_OCTAVES, 2 * near.octaves), MOST_OCTAVES);
  const octaves = Math.floor(Math.min(Math.max(wanted, 2), allowed, room));
  if (!(octaves >= 1)) return undefined;
  const middle = closedAt(chart.xAt(2 ** -octaves));
  const tip = reopened(near, octaves);
  return near.x < far.x
    ? [cellBetween(tip, middle, chart.origin), cellBetween(middle, far, chart.origin)]
    : [cellBetween(far, middle, chart.origin), cellBetween(middle, tip, chart.origin)];
}

/**
 * Cuts that keep a cell on a curved chart from handing a feature at x the whole of a side, where it
 * would be sampled on the wrong scale.
 */
export function fence(cell: Cell, x: number): [number, number] {
  const { chart, a, b } = cell;
  if (chart.kind === "linear") return [a, b];
  const reach = 0.5 * chart.distanceOf(x);
  return [x - a > 1.5 * reach ? x - reach : a, b - x > 1.5 * reach ? x + reach : b];
}

/** Cuts at open edges, fenced in. Where there are two, what lies between them is the caller's to settle. */
export function cutOpen(cell: Cell, first: Edge, last = first): Cell[] {
  const before = Number.isFinite(first.x) ? fence(cell, first.x)[0] : cell.a;
  const after = Number.isFinite(last.x) ? fence(cell, last.x)[1] : cell.b;
  return cut(cell, [
    ...(before > cell.a ? [closedAt(before)] : []),
    ...(first === last ? [first] : [first, last]),
    ...(after < cell.b ? [closedAt(after)] : []),
  ]);
}
