import type { Probing } from "@quadkit/adaptive";
import { closestApproach } from "../cells/doubles.js";
import { NODES } from "../cells/nodes.js";
import { Sample, samplesAt } from "../cells/sample.js";
import { CLOSE, CLOSE_STEPS, explainsTail } from "../fit/close-up.js";
import { type Fit, isFaint } from "../fit/fit.js";

// Samples right beside the nodes, which tell noise from shape and show how fast f changes.

/**
 * Once the mesh has this many cells, it is worth a few samples to learn whether splitting will ever end.
 * Lower: no harm seen, but ordinary integrals pay a little for the test. Higher: a hopeless run goes on for longer.
 */
export const CROWDED = 16;

export const mayBeNoise = ({ outlier, noisy, piece }: Fit): boolean =>
  outlier === undefined && !noisy && isFaint(piece);

/** The close-up of a node that shows the roughness of a fit to be noise, if it is. */
export function* proveNoise(
  { cell, piece, component }: Fit,
  roughest: number,
  width: number,
): Probing<Sample | undefined> {
  // Noise from cancellation is loudest at the very last node, though it shows as much at the next.
  const node =
    cell.near.open && roughest <= 2 ? 0 : cell.far.open && roughest >= NODES - 3 ? NODES - 1 : roughest;
  const { x, ys } = cell.nodeSample(node);
  const toNext = cell.nodeAt(node + 1 < NODES ? node + 1 : node - 1) - x;
  const spacing = Math.sign(toNext) * Math.max(CLOSE * Math.abs(toNext), closestApproach(x) / 2);
  const xs = CLOSE_STEPS.map((steps) => cell.inside(x + steps * spacing));
  if (ys.length === 0) xs.push(x);
  const samples = samplesAt(xs, yield xs, width);
  const sample = new Sample(x, ys.length === 0 ? samples.pop()?.ys : ys, samples);
  return explainsTail(piece, component, sample) ? sample : undefined;
}

export const lagAt = (x: number): number => 16 * closestApproach(x);

/** How much f changes from each node to a point a few doubles on, as a share of its spread over the cell. */
export function* changesNearby({ cell, ys, component }: Fit, width: number): Probing<number[]> {
  const nearby = yield cell.xs.map((x) => cell.inside(x + lagAt(x)));
  const spread = Math.max(...ys) - Math.min(...ys);
  return ys.map((y, i) => Math.abs(nearby[i * width + component] - y) / spread);
}
