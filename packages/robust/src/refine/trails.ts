import type { Piece } from "@quadkit/piecewise";
import type { Fit } from "../measure/fit.js";
import type { Cell } from "../mesh/cell.js";
import type { Sample } from "../mesh/edge.js";
import { NODES } from "../model/nodes.js";

const ROUNDING = 8 * Number.EPSILON;

import type { Trail } from "./narrowing.js";

/** Roughness is local if this share of it lies within two nodes of its largest. */
const LOCAL_SHARE = 0.8;
/** A sample this many times its neighbour is the tip of a bump that the nodes do not resolve. */
const SPIKE = 1e3;

/** How rough a piece is at each node, and where most. */
export interface Roughness {
  readonly atNodes: readonly number[];
  readonly node: number;
  readonly local: boolean;
}

export function roughnessOf(piece: Piece): Roughness {
  const atNodes = piece.roughnessAtNodes();
  let node = 0;
  let total = 0;
  for (let i = 0; i < NODES; i++) {
    total += atNodes[i];
    if (atNodes[i] > atNodes[node]) node = i;
  }
  let nearby = 0;
  for (let i = Math.max(0, node - 2); i < NODES && i <= node + 2; i++) nearby += atNodes[i];
  return { atNodes, node, local: nearby >= LOCAL_SHARE * total };
}

/** The trail that starts at the roughest node or beside it. */
export function trailAtNode(cell: Cell, fit: Fit, node: number): Trail | undefined {
  return trailThrough(cell.samplesBetween(Math.max(node - 2, 0), Math.min(node + 2, NODES - 1)), fit);
}

/** The trail that starts at a sample which the model misses. */
export function trailAtStray(cell: Cell, fit: Fit, stray: Sample): Trail | undefined {
  const samples = cell.allSamples();
  const index = samples.findIndex(({ x }) => x === stray.x);
  return trailThrough(samples.slice(Math.max(0, index - 2), index + 3), fit);
}

/** The leads in a fit that may be the visible tip of a peak or of a singularity. */
export function trailsToChase(cell: Cell, fit: Fit): Trail[] {
  const trails = [trailAtSpike(cell, fit)];
  if (fit.stray) trails.push(trailAtStray(cell, fit, fit.stray));
  else if (isUnexplained(fit)) trails.push(trailThrough(cell.allSamples(), fit));
  return trails.filter((trail) => trail !== undefined);
}

/** Whether there is anything to chase. */
export function hasLeads(cell: Cell, fit: Fit): boolean {
  if (fit.stray || isUnexplained(fit)) return true;
  const watched = cell.chart.kind !== "linear" && cell.witnesses.length > 1;
  if (watched || cell.near.laddered) return trailAtSpike(cell, fit) !== undefined;
  return !fit.piece.resolved && tallestSpike(cell.ys[fit.component]) > 0;
}

export function isUnexplained({ piece, noisy }: Fit): boolean {
  // Roughness that is left beside a fitted power is more of the same singularity.
  const singular = piece.power !== 0;
  return !piece.resolved && !noisy && !singular && !fades(piece.samples);
}

/** Whether the samples fall steeply and steadily from one end: the foot of something in the next cell. */
function fades(samples: readonly number[]): boolean {
  const first = Math.abs(samples[0]);
  const last = Math.abs(samples[NODES - 1]);
  if (SPIKE * Math.min(first, last) > Math.max(first, last)) return false;
  for (let i = 1; i < NODES; i++) {
    const fall = Math.abs(samples[i - 1]) - Math.abs(samples[i]);
    if (first > last ? fall < 0 : fall > 0) return false;
  }
  return true;
}

/** The trail up a bump that stands out from its neighbours, however far below the rest of the cell it is. */
function trailAtSpike(cell: Cell, { component, nearGap, farGap }: Fit): Trail | undefined {
  const residual = (sample: Sample): number => sample.ys[component];
  const samples = cell.allSamples([...(nearGap?.probes ?? []), ...(farGap?.probes ?? [])]);
  const top = tallestSpike(samples.map(residual));
  if (top === 0) return undefined;
  const noise = (sample: Sample): number => ROUNDING * Math.abs(residual(sample));
  return { bracket: samples.slice(top - 1, top + 2), residual, noise, climbs: true };
}

/** The index of the tallest value that tops both neighbours and towers over one; 0 if there is none. */
function tallestSpike(ys: readonly number[]): number {
  let top = 0;
  for (let i = 1; i + 1 < ys.length; i++) {
    const height = Math.abs(ys[i]);
    const before = Math.abs(ys[i - 1]);
    const after = Math.abs(ys[i + 1]);
    const spike = height >= Math.max(before, after) && height > SPIKE * Math.min(before, after);
    if (spike && (top === 0 || height > Math.abs(ys[top]))) top = i;
  }
  return top;
}

/** The trail from these samples, over the model if that is resolved, and else over its background. */
function trailThrough(bracket: readonly Sample[], { piece, component }: Fit): Trail | undefined {
  const { chart, size } = piece;
  const residual = (sample: Sample): number => sample.ys[component] - piece.valueAt(sample.x, piece.resolved);
  const noise = (sample: Sample): number =>
    ROUNDING * (Math.abs(sample.ys[component]) + size * piece.envelopeAt(chart.distanceOf(sample.x)));

  return bracket.length < 3 ? undefined : { bracket, residual, noise, climbs: false };
}
