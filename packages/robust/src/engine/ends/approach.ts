import type { Cell } from "../cells/cell.js";
import { closestApproach } from "../cells/doubles.js";
import type { OpenEdge } from "../cells/edge.js";
import { FIRST_LADDER, withLadder } from "../cells/ladder.js";
import { NODES } from "../cells/nodes.js";
import { Sample } from "../cells/sample.js";
import type { Aim, Successor } from "../finding.js";
import { CLOSE, CLOSE_STEPS, LOUDEST_NOISE } from "../fit/close-up.js";
import { isSimpleFraction, PURE_POWER } from "../fit/exponent.js";
import type { Fit } from "../fit/fit.js";
import type { Gap } from "../fit/gap.js";
import { misfitOf } from "../fit/model.js";
import type { Reading } from "../fit/reading.js";
import { cutBack, halve, octavesOfRoom } from "../steps/cutting.js";
import { inheritRoughest } from "../steps/inherit.js";
import { beyondDoubles } from "../verdict.js";

// While samples can follow f toward an end, probes vouch for the model there, or the cell is cut back toward it.

/**
 * A tail has died once f has been exactly 0 over this ratio of distances, beyond a body.
 * Lower: a second body far out is missed. Higher: no harm seen, but f is called further out, where it may throw.
 */
const DEAD_RATIO = 1000;
/**
 * An end is cut back until its error should be this share of the tolerance.
 * Lower: it is cut back further than it need be. Higher: it must be cut again.
 */
const SHARE_OF_TOLERANCE = 1 / 8;
/**
 * The first cut toward an edge goes at most this deep, and each later one twice as deep as all before it.
 * Lower: the cuts land in the noise beside a limit other than 0, and the run is flagged.
 * Higher: one that levels off soon is overshot, and flagged.
 */
const FIRST_OCTAVES = 8;
/**
 * No one cut goes deeper than this.
 * Lower: a slow tail takes more cuts.
 * Higher: the far cut-off of a power is overshot, and flagged.
 */
const MOST_OCTAVES = 256;

/** A tail that has not been followed far enough out. Real integrands throw at 1e37, so it is followed in order. */
export const isUnexplored = ({ cell: { near } }: Reading): boolean =>
  near.open && !Number.isFinite(near.x) && near.octaves === 0 && near.ladderDepth > FIRST_LADDER;

export function followTail(reading: Reading, { foundBody }: Aim): Cell[] {
  const { cell } = reading;
  const { near } = cell;
  if (!near.open) return [];
  const alive = lastSignOfLife(reading);
  const reached = cell.depthOf(near, near.probes[near.probes.length - 1].x);
  const dead = alive / DEAD_RATIO;
  if (reached <= dead && (foundBody || alive < 1)) return [cell.withEdge(near.withProbes(near.probes, 0))];
  return [withLadder(cell, near, Math.max(FIRST_LADDER, foundBody || alive < 1 ? dead : 0))];
}

export function isRoughAtEdge({ lead, cell, roughness: { node, local } }: Reading): boolean {
  const atEdge = (cell.near.open && node <= 1) || (cell.far.open && node >= NODES - 2);
  return local && atEdge && lead.outlier === undefined;
}

/** The remedy for one component, and the gap that is to blame if one is. */
export const approach =
  (fit: Fit, gap: Gap | undefined) =>
  (reading: Reading, aim: Aim): Successor[] =>
    (gap && probe(fit, gap, aim)) ?? cutToward(fit, reading, aim);

function probe(fit: Fit, { edge, suspect, missingRungs }: Gap, { problem }: Aim): Successor[] | undefined {
  const { cell, piece, error } = fit;
  if (suspect !== undefined) return [cell.withEdge(withCloseUp(fit, suspect, edge))];
  const good = isSimpleFraction(piece.exponent) ? LOUDEST_NOISE : PURE_POWER;
  const credible = piece.size > 0 && (piece.tail <= good * piece.size || error === Infinity);
  // With no weight and f bounded, what lies deeper than rounding cannot count.
  const deepest = problem.kernel === undefined && piece.power >= 0 ? Number.EPSILON : 0;
  if (credible && edge.ladderDepth > deepest) return [withLadder(cell, edge, deepest)];
  if (missingRungs.length === 0) return undefined;
  return [cell.adopting(missingRungs.map((depth) => new Sample(cell.pointNear(edge, depth))))];
}

function withCloseUp({ cell, piece, component }: Fit, suspect: Sample, edge: OpenEdge): OpenEdge {
  const depth = cell.depthOf(edge, suspect.x);
  const loudness = Math.abs(misfitOf(piece, component, suspect)) / piece.size;
  const finest = Number.isFinite(edge.x) ? closestApproach(edge.x) / 2 / cell.chart.to : 0;
  // A value that has cancelled to n digits stays put until x moves in its nth digit, and one misfit may be far smaller.
  const spacing = Math.max(depth * Math.max(CLOSE, 16 * loudness), finest);
  const closeUp = CLOSE_STEPS.map((steps) => new Sample(cell.pointNear(edge, depth + steps * spacing)));
  const examined = new Sample(suspect.x, suspect.ys, closeUp);
  return edge.withProbes(edge.probes.map((probe) => (probe === suspect ? examined : probe)));
}

function cutToward({ cell, error, nearGap }: Fit, reading: Reading, { tolerance }: Aim): Successor[] {
  if (nearGap === undefined || cell.far.open) return inheritRoughest(reading, halve(cell));
  // The error falls at least with the mass that is left at the edge.
  const needed = Math.log2(error / (SHARE_OF_TOLERANCE * tolerance)) / Math.max(nearGap.rate, 0);
  const wanted = needed >= 0 && !nearGap.outweighsCell ? Math.max(Math.ceil(needed), 2) : Infinity;
  const allowed = Math.min(Math.max(FIRST_OCTAVES, 2 * nearGap.edge.octaves), MOST_OCTAVES);
  const alive = nearGap.edge.dead ? Math.max(1, Math.floor(-Math.log2(lastSignOfLife(reading)))) : Infinity;
  const octaves = Math.min(wanted, allowed, alive, octavesOfRoom(cell));
  if (!(octaves >= 1)) return [{ cell, finding: { kind: "resolution-limit", explain: beyondDoubles } }];
  return inheritRoughest(reading, cutBack(cell, nearGap.edge, octaves));
}

/** The depth of the farthest sample of a tail that is not 0, or 1 if there is none. */
function lastSignOfLife({ cell, fits, values, magnitude }: Reading): number {
  const { near } = cell;
  if (!near.open) return 1;
  let depth = 1;
  for (const { x, ys } of near.probes) if (ys.some(isAlive)) depth = Math.min(depth, cell.depthOf(near, x));
  for (const { component } of fits)
    for (const { x, ys } of cell.witnesses)
      if (isAlive(ys[component])) depth = Math.min(depth, cell.depthOf(near, x));
  // A component whose fit is not kept may be alive at any node.
  let node = fits.length < (values?.length ?? 1) && magnitude > 0 ? 0 : NODES;
  for (const { ys } of fits) for (let i = 0; i < node; i++) if (isAlive(ys[i])) node = i;
  return node < NODES ? Math.min(depth, cell.depthOf(near, cell.nodeAt(node))) : depth;
}

const isAlive = (y: number): boolean => y !== 0;
