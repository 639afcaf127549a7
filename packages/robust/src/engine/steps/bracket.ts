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
  const { cell, ys, component } = fit;
  const { near, far, chart } = cell;
  const from = first === 0 ? chart.start : cell.nodeAt(first);
  const to = last === NODES - 1 ? chart.end : cell.nodeAt(last);
  const extras: Sample[] = [];
  const add = (sample: Sample): void => {
    if (sample.x >= Math.min(from, to) && sample.x <= Math.max(from, to)) extras.push(sample);
  };
  if (!near.open) add(near);
  if (!far.open) add(far);
  cell.witnesses.forEach(add);
  others.forEach(add);
  extras.sort((p, q) => (p.x < q.x ? -1 : p.x > q.x ? 1 : 0));

  const points: Point[] = [];
  const append = (x: number, y: number): void => {
    if (points.length === 0 || x !== points[points.length - 1].x) points.push({ x, y });
  };
  for (let i = first, k = 0; i <= last + 1; i++) {
    const node = chart.start < chart.end ? i : first + last - i;
    const x = i <= last ? cell.nodeAt(node) : Infinity;
    for (; k < extras.length && extras[k].x < x; k++) append(extras[k].x, extras[k].ys[component]);
    if (i <= last) append(x, ys[node]);
  }
  return points;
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
