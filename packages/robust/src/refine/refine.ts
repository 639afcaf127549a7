import type { Probing } from "@quadkit/adaptive";
import type { Piece } from "@quadkit/piecewise";
import { isRoughAtStart } from "../measure/exponent.js";
import type { Fit } from "../measure/fit.js";
import type { Cell } from "../mesh/cell.js";
import { NODES, oscillates } from "../model/nodes.js";
import type { Aim } from "../problem.js";
import { chase } from "./chase.js";
import { bequeath, halve, quarter } from "./cutting.js";
import { closeIn, cutBack } from "./ends.js";
import { cutAround } from "./features.js";
import { splitAtHole } from "./holes.js";
import { narrow, type Trail } from "./narrowing.js";
import { asNoisy, isNoisy, LOUDEST_NOISE, mayBeNoise } from "./noise.js";
import { search } from "./search.js";
import { type Roughness, roughnessOf, trailAtNode, trailAtStray } from "./trails.js";

/** Null rules that decay at least this fast come of a shape that is nearly resolved, and not of a point. */
const STEADY_DECAY = 0.6;
/** Samples whose mean size is this share of their largest fill the cell. */
const FILLED = 0.3;
/** A tail this large means six waves or more, and halving those gains less than the second factor. */
const DENSE_WAVES = 0.5;
const GAIN_OF_HALVING = 1e5;

/** The cells that replace one, at once or after some probes. */
export type Refinement = Cell[] | Probing<Cell[]>;

/** Chooses what to do about a cell, from the kind of error that it has. */
export function refine(cell: Cell, aim: Aim): Refinement {
  const { errand, fits, lead } = cell;
  const fit = errand === undefined ? lead : (fits.find(({ outweighed }) => outweighed) ?? lead);
  if (fit === undefined) return splitAtHole(cell);
  if (errand === "search") return search(cell);
  if (errand === "chase") return chase(cell, aim);
  if (fit.troubledEdge !== undefined) return closeIn(cell, fit, fit.troubledEdge, aim);

  const { piece } = fit;
  if (fit.stray === undefined && isRoughAllOver(cell, piece)) {
    const dense = piece.tail > DENSE_WAVES * piece.size && fit.error > GAIN_OF_HALVING * aim.tolerance;
    return bequeath(cell, dense && cell.chart.kind === "linear" ? quarter(cell) : halve(cell));
  }
  const roughness = roughnessOf(piece);
  return mayBeNoise(fit) ? unlessNoisy(cell, fit, roughness, aim) : follow(cell, fit, roughness, aim);
}

/** Whether there is no one place in the cell to look for, and no doubt that its roughness is real. */
function isRoughAllOver(cell: Cell, piece: Piece): boolean {
  if (piece.resolved) return true;
  if (piece.decay <= STEADY_DECAY) return !cell.near.open || !isRoughAtStart(piece);
  const filled = piece.meanSize > FILLED * piece.size && piece.tail > LOUDEST_NOISE * piece.size;
  return filled && cell.chart.kind !== "reciprocal" && oscillates(piece.samples);
}

function* unlessNoisy(cell: Cell, fit: Fit, roughness: Roughness, aim: Aim): Probing<Cell[]> {
  if (yield* isNoisy(cell, fit, roughness.node)) return [asNoisy(cell, fit)];
  const next = follow(cell, fit, roughness, aim);
  return Array.isArray(next) ? next : yield* next;
}

/** Goes to where the roughness is: an open edge, or a feature that is still to be found. */
function follow(cell: Cell, fit: Fit, roughness: Roughness, aim: Aim): Refinement {
  const { node, local } = roughness;
  let trail: Trail | undefined;
  if (fit.stray !== undefined) trail = trailAtStray(cell, fit, fit.stray);
  else if (local && isAtOpenEdge(cell, node)) return cutBack(cell, fit, aim, roughness);
  else if (local) trail = trailAtNode(cell, fit, node);
  return trail === undefined
    ? bequeath(cell, halve(cell), roughness.atNodes)
    : locate(cell, trail, roughness);
}

function* locate(cell: Cell, trail: Trail, { atNodes }: Roughness): Probing<Cell[]> {
  const feature = yield* narrow(trail, false);
  return feature === undefined ? bequeath(cell, halve(cell), atNodes) : cutAround(cell, feature, atNodes);
}

function isAtOpenEdge({ near, far }: Cell, node: number): boolean {
  return (near.open && node <= 1) || (far.open && node >= NODES - 2);
}
