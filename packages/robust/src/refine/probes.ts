import type { Probing } from "@quadkit/adaptive";
import { componentsAt } from "../measure/cell-rule.js";
import type { Fit } from "../measure/fit.js";
import { isAtFloor } from "../measure/gap.js";
import type { Cell } from "../mesh/cell.js";
import { closestApproach, type Edge, Sample } from "../mesh/edge.js";
import { GAP, NODES } from "../model/nodes.js";
import { addProbe } from "./cutting.js";

/** Rungs are this ratio apart, so that noise is met while it is still faint; below rounding they spread out. */
const RUNG_RATIO = 16;
const RUNG_SPREAD = 1.3;
/** Companions lie this share of the way to the next sample: close for a shape, and far for rounding. */
const COMPANION_SPACING = 2 ** -11;
/** Null rules of pure noise come to about five times its second differences. */
const NOISE_SHARE = 1 / 12;

/** Replaces the lone probe at an open edge by a ladder of them, down to the closest approach. */
export function lowerLadder(cell: Cell, edge: Edge): void {
  for (
    let depth = GAP / RUNG_RATIO;
    ;
    depth = depth > Number.EPSILON ? depth / RUNG_RATIO : depth ** RUNG_SPREAD
  ) {
    const rung = new Sample(cell.pointNear(edge, depth));
    addProbe(cell, rung);
    if (depth === 0 || isAtFloor(cell, edge, rung)) break;
  }
  edge.laddered = true;
}

/** Orders samples right beside a probe. */
export function addCompanions(cell: Cell, edge: Edge, probe: Sample): void {
  const depth = cell.depthOf(edge, probe.x);
  const least = cell.chart.kind === "linear" ? closestApproach(edge.x) / 4 / cell.chart.to : 0;
  const spacing = Math.max(depth * COMPANION_SPACING, least);
  // Uneven steps, which no grid of rounded values can keep in time with.
  probe.companions = [1, Math.E, Math.PI + 2].map(
    (steps) => new Sample(cell.pointNear(edge, depth + steps * spacing)),
  );
}

/** Whether the roughness of a fit is noise: whether f is as rough between points a thousand times closer. */
export function* isNoisy(cell: Cell, fit: Fit, node: number): Probing<boolean> {
  const width = cell.ys.length;
  const x = cell.xs[node];
  const toNext = cell.xs[node + 1 < NODES ? node + 1 : node - 1] - x;
  const spacing =
    Math.sign(toNext) * Math.max((Math.abs(toNext) * COMPANION_SPACING) / Math.PI, closestApproach(x) / 4);
  const xs = [0.9, 2.1, 3, 4.2].map((steps) => cell.inside(x + steps * spacing));
  const ys = yield xs;
  const misfits = xs.map((at, i) => fit.misfit(Sample.known(at, componentsAt(ys, i * width, width))));
  // Each sample against the line through its neighbours; a single jump among them could spoil all, but is rare.
  const bend = (i: number): number =>
    Math.abs(
      misfits[i] -
        misfits[i - 1] -
        ((misfits[i + 1] - misfits[i - 1]) * (xs[i] - xs[i - 1])) / (xs[i + 1] - xs[i - 1]),
    );
  return bend(1) + bend(2) > NOISE_SHARE * fit.piece.tail;
}
