import { type Cell, ROOMY } from "../cells/cell.js";
import { closestApproach, LARGEST_DISTANCE } from "../cells/doubles.js";
import { type Edge, OpenEdge } from "../cells/edge.js";
import { cellBetween } from "../cells/layout.js";
import { CENTRE } from "../cells/nodes.js";
import { Sample } from "../cells/sample.js";

/** Cells stop this far short of the ends of the doubles, which leaves room for probes beyond them. */
const EXTREME_DISTANCE = LARGEST_DISTANCE * Number.EPSILON ** 1.25;

/** On a plain stretch no point is special: there is no origin, and the parts are linear too. */
function originOfParts({ chart, near, far }: Cell): number {
  return chart.kind === "linear" && (!near.open || far.open) ? Number.NaN : chart.origin;
}

/**
 * Divides a cell at ascending cuts. An open cut on an edge of the cell replaces that edge.
 *
 * @param originOf Where distances count from, for a child that has this midpoint.
 */
export function cut(cell: Cell, cuts: readonly Edge[], originOf?: (x: number) => number): Cell[] {
  const children: Cell[] = [];
  const origin = originOfParts(cell);
  let from = cell.lower;
  for (let i = 0; i <= cuts.length; i++) {
    const to = i < cuts.length ? cuts[i] : cell.upper;
    if (to.x > from.x)
      children.push(cellBetween(from, to, originOf ? originOf(0.5 * from.x + 0.5 * to.x) : origin));
    else if (to.x < from.x || !to.open) continue;
    from = to;
  }
  return children;
}

/** Splits at the centre node, whose sample then closes the gaps of both halves at no cost. */
export function halve(cell: Cell): Cell[] {
  const middle = cell.nodeSample(CENTRE);
  const origin = originOfParts(cell);
  return [cellBetween(cell.lower, middle, origin), cellBetween(middle, cell.upper, origin)];
}

export function quarter(cell: Cell): Cell[] {
  const { a, b } = cell;
  return cut(cell, [
    new Sample(0.75 * a + 0.25 * b),
    cell.nodeSample(CENTRE),
    new Sample(0.25 * a + 0.75 * b),
  ]);
}

/** By how many octaves doubles allow a cell to be cut back toward its near edge. */
export function octavesOfRoom({ near, chart }: Cell): number {
  const narrowest = near.x === 0 ? 1 / EXTREME_DISTANCE : ROOMY * closestApproach(near.x);
  return Math.floor(
    Math.log2(chart.kind === "reciprocal" ? EXTREME_DISTANCE / chart.to : chart.to / narrowest),
  );
}

/** Leaves a smaller cell at the open near edge, or further out toward infinity, and gives the rest a logarithmic chart. */
export function cutBack({ far, chart }: Cell, edge: OpenEdge, octaves: number): Cell[] {
  const middle = new Sample(chart.xAt(2 ** -octaves));
  const fresh = new OpenEdge(edge.x, edge.step, edge.octaves + octaves);
  const tip = edge.dead ? fresh.withProbes(edge.probes.slice(-1), 0) : fresh;
  return edge.x < far.x
    ? [cellBetween(tip, middle, chart.origin), cellBetween(middle, far, chart.origin)]
    : [cellBetween(far, middle, chart.origin), cellBetween(middle, tip, chart.origin)];
}

/** The stretch about x that is on its scale. On a curved chart, a feature must not be handed the whole of a side. */
export function surroundings(cell: Cell, x: number): [from: number, to: number] {
  const { chart, a, b } = cell;
  if (chart.kind === "linear") return [a, b];
  const reach = 0.5 * chart.distanceOf(x);
  return [x - a > 1.5 * reach ? x - reach : a, b - x > 1.5 * reach ? x + reach : b];
}

/** Cuts at an open edge and its surroundings. Where there are two, what lies between them is the caller's to settle. */
export function cutOpen(cell: Cell, first: OpenEdge, last = first): Cell[] {
  const before = Number.isFinite(first.x) ? surroundings(cell, first.x)[0] : cell.a;
  const after = Number.isFinite(last.x) ? surroundings(cell, last.x)[1] : cell.b;
  return cut(cell, [
    ...(before > cell.a ? [new Sample(before)] : []),
    ...(first === last ? [first] : [first, last]),
    ...(after < cell.b ? [new Sample(after)] : []),
  ]);
}
