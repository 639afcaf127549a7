import { decayRate } from "@quadkit/piecewise";
import { isSimpleFraction } from "../measure/exponent.js";
import type { Fit } from "../measure/fit.js";
import type { Cell } from "../mesh/cell.js";
import { type Edge, Sample } from "../mesh/edge.js";
import { addProbe, lowerLadder } from "../mesh/ladder.js";
import type { Aim } from "../problem.js";
import { bequeath, carve, halve } from "./cutting.js";
import { addCompanions, LOUDEST_NOISE } from "./noise.js";
import { roughnessOf } from "./trails.js";

/** A power that is no fraction, and leaves h rougher than this, is a mixture that no ladder will vouch for. */
const PURE_POWER = 1e-8;
/** An end is cut back until its error should be this share of the tolerance. */
const SHARE_OF_TOLERANCE = 1 / 8;

/** The error lies between an open edge and the first node: probe there, or else cut back toward it. */
export function closeIn(cell: Cell, fit: Fit, edge: Edge, aim: Aim): Cell[] {
  const { piece, suspect, missingRung } = fit;
  const good = isSimpleFraction(piece.exponent) ? LOUDEST_NOISE : PURE_POWER;
  const credible = piece.size > 0 && (piece.tail <= good * piece.size || fit.error === Infinity);
  // With no weight and f bounded, what lies deeper than rounding cannot count.
  const bounded = aim.problem.kernel === undefined && piece.power >= 0;
  const deepest = bounded ? Number.EPSILON : 0;
  if (suspect !== undefined) addCompanions(cell, suspect);
  else if (credible && edge.ladderDepth > deepest) lowerLadder(cell, edge, deepest);
  else if (missingRung?.edge === edge)
    addProbe(cell, edge, new Sample(cell.pointNear(edge, missingRung.depth)));
  else return cutBack(cell, fit, aim);
  return [cell.again()];
}

/** Leaves a smaller cell at the open edge, and gives the rest a logarithmic chart. */
export function cutBack(cell: Cell, fit: Fit, aim: Aim, { atNodes } = roughnessOf(fit.piece)): Cell[] {
  if (cell.far.open) return bequeath(cell, halve(cell), atNodes);
  // The error falls at least with the mass that is left at the edge.
  const rate = decayRate(cell.near.x, fit.piece.exponent, aim.problem.kernel);
  const octaves = Math.log2(fit.error / (SHARE_OF_TOLERANCE * aim.tolerance)) / Math.max(rate, 0);
  const children = carve(cell, octaves >= 0 && cell.errand === undefined ? Math.ceil(octaves) : Infinity);
  return children === undefined ? [cell.again({ verdict: "collapsed" })] : bequeath(cell, children, atNodes);
}
