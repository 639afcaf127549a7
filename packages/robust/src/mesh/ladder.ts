import { GAP } from "../model/nodes.js";
import type { Cell } from "./cell.js";
import { closestApproach, type Edge, LARGEST_DISTANCE, Sample } from "./edge.js";

/** Rungs are this ratio apart, so that noise is met while it is still faint; toward infinity, closer. */
const RUNG_RATIO = 16;
const OUTWARD_RUNG_RATIO = 4;
/** Below the rounding of the cell's width, each depth is this power of the one before. */
const RUNG_SPREAD = 1.5;

/** Adds to the probes at an open edge a whole ladder of them, down to a depth or the closest approach. */
export function lowerLadder(cell: Cell, edge: Edge, deepest = 0): void {
  const ratio = Number.isFinite(edge.x) ? RUNG_RATIO : OUTWARD_RUNG_RATIO;
  const rungs: Sample[] = [];
  for (let depth = GAP / ratio; ; depth = depth > Number.EPSILON ? depth / ratio : depth ** RUNG_SPREAD) {
    const rung = new Sample(cell.pointNear(edge, depth));
    rungs.push(rung);
    if (depth <= deepest || isAtFloor(edge, rung)) break;
  }
  // A probe that was never sampled is not worth its cost beside the ladder.
  edge.samples = edge.samples.filter((probe) => probe.ordered);
  addProbes(cell, edge, rungs);
  edge.laddered = true;
}

/** Whether no probe can come closer to the edge than this one. */
export function isAtFloor(edge: Edge, { x }: Sample): boolean {
  if (!Number.isFinite(edge.x)) return Math.abs(x) > LARGEST_DISTANCE / 2;
  return Math.abs(x - edge.x) < 2 * closestApproach(edge.x);
}

/** Gives a cell earlier samples that lie in it: as probes if they are in a gap, and else as witnesses. */
export function adopt(cell: Cell, samples: readonly Sample[]): void {
  let rest = samples.filter(({ x }) => cell.a < x && x < cell.b);
  for (const edge of [cell.near, cell.far]) {
    const inGap = ({ x }: Sample): boolean => cell.depthOf(edge, x) < GAP;
    if (!edge.open || !rest.some(inGap)) continue;
    addProbes(cell, edge, rest.filter(inGap));
    rest = rest.filter((sample) => !inGap(sample));
  }
  cell.witnesses = rest;
}

function addProbes(cell: Cell, edge: Edge, probes: readonly Sample[]): void {
  const depth = ({ x }: Sample): number => cell.depthOf(edge, x);
  edge.samples = [...edge.samples, ...probes].sort((p, q) => depth(q) - depth(p));
}
