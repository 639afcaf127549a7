import type { Probing } from "@quadkit/adaptive";
import type { Fit, Suspect } from "../measure/fit.js";
import { CLOSE_STEPS, jitter } from "../measure/scatter.js";
import type { Cell } from "../mesh/cell.js";
import { closestApproach, Sample, samplesAt } from "../mesh/edge.js";
import { NODES } from "../model/nodes.js";

/** Roughness below this, relative to f, may be noise. */
export const LOUDEST_NOISE = 1e-3;
/** Close samples lie this share of the way to the next one: near for a shape, and far for rounding. */
const CLOSE = 2 ** -12;
/** The null rules of pure noise come to about six times its jitter. */
const NOISE_SHARE = 1 / 24;

export function mayBeNoise({ piece, stray, noisy }: Fit): boolean {
  return stray === undefined && !noisy && piece.tail < LOUDEST_NOISE * piece.size;
}

export const asNoisy = (cell: Cell, { component }: Fit): Cell =>
  cell.again({ noisy: [...cell.noisy, component] });

/** Orders samples right beside a probe, to tell whether its misfit is noise. */
export function addCompanions(cell: Cell, { edge, probe, loudness }: Suspect): void {
  const depth = cell.depthOf(edge, probe.x);
  const finest = Number.isFinite(edge.x) ? closestApproach(edge.x) / 2 / cell.chart.to : 0;
  // A value that has cancelled to n digits stays put until x moves in its nth digit.
  const spacing = Math.max(depth * Math.max(CLOSE, 2 * loudness), finest);
  probe.companions = CLOSE_STEPS.map((steps) => new Sample(cell.pointNear(edge, depth + steps * spacing)));
}

/** Whether the roughness of a fit is noise: whether f is as rough between points thousands of times closer. */
export function* isNoisy(cell: Cell, fit: Fit, roughest: number): Probing<boolean> {
  // Noise from cancellation is loudest at the very last node, though it shows as much at the next.
  const node =
    cell.near.open && roughest <= 2 ? 0 : cell.far.open && roughest >= NODES - 3 ? NODES - 1 : roughest;
  const x = cell.xs[node];
  const toNext = cell.xs[node + 1 < NODES ? node + 1 : node - 1] - x;
  const spacing = Math.sign(toNext) * Math.max(CLOSE * Math.abs(toNext), closestApproach(x) / 2);
  const xs = CLOSE_STEPS.map((steps) => cell.inside(x + steps * spacing));
  const samples = [cell.nodeSample(node), ...samplesAt(xs, yield xs, cell.ys.length)];
  const misfits = samples.map((sample) => fit.misfit(sample));
  return jitter([x, ...xs], misfits) > NOISE_SHARE * fit.piece.tail;
}
