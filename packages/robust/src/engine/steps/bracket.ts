import { ROUNDING } from "../cells/doubles.js";
import { NODES, NONE } from "../cells/nodes.js";
import type { Sample } from "../cells/sample.js";
import type { Fit } from "../fit/fit.js";

/** One component of f at a point. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Three or more points around something that the model of a cell does not explain. */
export interface Bracket {
  readonly points: readonly Point[];
  readonly component: number;
  /** A point less the smooth background. */
  residual(point: Point): number;
  /** The size of the rounding in a residual. */
  rounding(point: Point): number;
  /** Follow the height of the residual and not its bend: for a bump that the background dwarfs. */
  readonly climbs: boolean;
}

/**
 * A fit's points from left to right: the nodes from one to another, with the edge beyond an outermost node,
 * and the witnesses and any other samples among them.
 */
export function pointsOf(fit: Fit, first = 0, last = NODES - 1, others: readonly Sample[] = NONE): Point[] {
  const { xs, ys } = profileOf(fit, first, last, others);
  const points = xs.map((x, i) => ({ x, y: ys[i] }));
  return fit.cell.near.x < fit.cell.far.x ? points.reverse() : points;
}

/** The same as two lists, which run toward the near edge. Its probes, and the witnesses of a tail, come in that order. */
export function profileOf(fit: Fit, first: number, last: number, others: readonly Sample[]) {
  const { cell, component } = fit;
  const { near, far, chart } = cell;
  const heading = chart.start < chart.end ? -1 : 1;
  const from = heading * (last === NODES - 1 ? chart.end : cell.nodeAt(last));
  const to = heading * (first === 0 ? chart.start : cell.nodeAt(first));
  const extras: Sample[] = [];
  let ordered = true;
  const add = (sample: Sample): void => {
    if (!(from <= heading * sample.x && heading * sample.x <= to)) return;
    ordered &&= extras.length === 0 || heading * extras[extras.length - 1].x <= heading * sample.x;
    extras.push(sample);
  };
  if (!far.open) add(far);
  cell.witnesses.forEach(add);
  others.forEach(add);
  if (!near.open) add(near);
  if (!ordered) extras.sort((p, q) => Math.sign(heading * (p.x - q.x)));

  const xs: number[] = [];
  const ys: number[] = [];
  for (let node = last, k = 0; node >= first || k < extras.length; ) {
    const atNode = node >= first ? cell.nodeAt(node) : Number.NaN;
    const isExtra = node < first || (k < extras.length && heading * extras[k].x < heading * atNode);
    const x = isExtra ? extras[k].x : atNode;
    const y = isExtra ? extras[k++].ys[component] : fit.ys[node--];
    if (xs.length > 0 && x === xs[xs.length - 1]) continue;
    xs.push(x);
    ys.push(y);
  }
  return { xs, ys };
}

export function bracketAtNode(fit: Fit, node: number): Bracket | undefined {
  const points = pointsOf(fit, Math.max(node - 2, 0), Math.min(node + 2, NODES - 1));
  // Among witnesses that crowd around a hint, even a kink would hardly depart from a chord.
  const crowded = fit.cell.witnesses.length > NODES / 2;
  return bracketOf(crowded ? points.filter(({ x }) => fit.cell.xs.includes(x)) : points, fit);
}

export function bracketAtOutlier(fit: Fit, outlier: Sample): Bracket | undefined {
  const points = pointsOf(fit);
  const index = points.findIndex(({ x }) => x === outlier.x);
  return bracketOf(points.slice(Math.max(0, index - 2), index + 3), fit);
}

/** The bracket of these points, over the model if that is resolved, and else over its background. */
export function bracketOf(points: readonly Point[], { piece, component }: Fit): Bracket | undefined {
  if (points.length < 3) return undefined;
  const { chart, size, resolved } = piece;
  return {
    points,
    component,
    residual: ({ x, y }) => y - piece.valueAt(x, resolved),
    rounding: ({ x, y }) => ROUNDING * (Math.abs(y) + size * piece.envelopeAt(chart.distanceOf(x))),
    climbs: false,
  };
}
