import { GAP } from "../model/nodes.js";
import type { Cell } from "./cell.js";
import { closestApproach, type Edge, LARGEST_DISTANCE, Sample } from "./edge.js";

/**
 * Rungs are this ratio apart, so that noise is met while it is still faint; toward infinity, closer.
 * Below the rounding of the width of the cell, they spread out.
 */
const RUNG_RATIO = 16;
const OUTWARD_RUNG_RATIO = 4;

/** Adds to the probes at an open edge a whole ladder of them, down to a depth or the closest approach. */
export function lowerLadder(cell: Cell, edge: Edge, deepest: number): void {
  const ratio = Number.isFinite(edge.x) ? RUNG_RATIO : OUTWARD_RUNG_RATIO;
  // A probe that was never sampled is not worth its cost beside the ladder.
  edge.samples = edge.samples.filter((probe) => probe.ordered);
  for (let depth = GAP / ratio; ; depth = depth > Number.EPSILON ? depth / ratio : depth * Math.sqrt(depth)) {
    const rung = new Sample(cell.pointNear(edge, depth));
    if (depth < edge.ladderDepth) addProbe(cell, edge, rung);
    if (isAtFloor(edge, rung)) depth = 0;
    if (depth > deepest) continue;
    edge.ladderDepth = depth;
    return;
  }
}

/** Whether no probe can come closer to the edge than this one. */
export function isAtFloor(edge: Edge, { x }: Sample): boolean {
  if (!Number.isFinite(edge.x)) return Math.abs(x) > LARGEST_DISTANCE / 2;
  return Math.abs(x - edge.x) < 2 * closestApproach(edge.x);
}

/** Gives a cell earlier samples that lie in it: as probes if they are in a gap, and else as witnesses. */
export function adopt(cell: Cell, samples: readonly Sample[]): void {
  const { near, far } = cell;
  const witnesses: Sample[] = [];
  for (let i = 0; i < samples.length; i++) {
    const sample = samples[i];
    const { x } = sample;
    if (x <= cell.a || x >= cell.b) continue;
    if (near.open && cell.depthOf(near, x) < GAP) addProbe(cell, near, sample);
    else if (far.open && cell.depthOf(far, x) < GAP) addProbe(cell, far, sample);
    else witnesses.push(sample);
  }
  cell.witnesses = witnesses;
}

export function addProbe(cell: Cell, edge: Edge, probe: Sample): void {
  const { samples } = edge;
  const depth = cell.depthOf(edge, probe.x);
  let slot = samples.length;
  for (; slot > 0 && cell.depthOf(edge, samples[slot - 1].x) < depth; slot--)
    samples[slot] = samples[slot - 1];
  samples[slot] = probe;
}
