import type { Probing } from "@quadkit/adaptive";
import { isRoughAtStart, isSimpleFraction } from "../measure/exponent.js";
import type { Fit } from "../measure/fit.js";
import type { Cell } from "../mesh/cell.js";
import type { Edge, Sample } from "../mesh/edge.js";
import { lowerLadder } from "../mesh/ladder.js";
import { NODES, oscillates } from "../model/nodes.js";
import type { Piece } from "../model/piece.js";
import type { Problem } from "../problem.js";
import { decayRate } from "../weights/kernel.js";
import { bequeath, carve, halve, quarter } from "./cutting.js";
import { cutAround } from "./features.js";
import { splitAtHole } from "./holes.js";
import { type Feature, narrow, type Trail } from "./narrowing.js";
import { addCompanions, isNoisy } from "./noise.js";
import { search } from "./search.js";
import {
  isUnexplained,
  type Roughness,
  roughnessOf,
  trailAtNode,
  trailAtStray,
  trailsToChase,
} from "./trails.js";

/** Roughness below this, relative to f, may be noise, and a model that good is worth checking against a ladder. */
const LOUDEST_NOISE = 1e-3;
const PURE_POWER = 1e-8;
/** Null rules that decay at least this fast come of a shape that is nearly resolved, and not of a point. */
const STEADY_DECAY = 0.6;
/** Samples whose mean size is this share of their largest, and which are rough, fill the cell with waves. */
const FILLED = 0.3;
/** With a tail this large there are six waves or more, and half of them leave an error of over 1 / FAR_OFF. */
const DENSE_WAVES = 0.5;
const FAR_OFF = 1e5;
/** What a chase finds is ignored only if it is this far below the tolerance. */
const NEGLIGIBLE = 1e-3;

/** Chooses what to do about a cell, from the kind of error that it has. */
export class Refiner {
  /** The error allowed in the whole integral, as it stands. */
  tolerance = 0;

  constructor(private readonly problem: Problem) {}

  refine(cell: Cell): Cell[] | Probing<Cell[]> {
    const fit =
      cell.errand === undefined ? cell.lead : (cell.fits.find((fit) => fit.outweighed) ?? cell.lead);
    if (fit === undefined) return splitAtHole(cell);
    if (cell.errand === "search") return search(cell);
    if (cell.errand === "chase") return this.chase(cell);
    if (fit.troubledEdge) return this.closeIn(cell, fit, fit.troubledEdge);
    if (fit.stray || !needsOnlyHalving(cell, fit.piece)) return this.investigate(cell, fit);
    const { piece } = fit;
    const halvesWouldFail = piece.tail > DENSE_WAVES * piece.size && fit.error > FAR_OFF * this.tolerance;
    return bequeath(cell, halvesWouldFail && cell.chart.kind === "linear" ? quarter(cell) : halve(cell));
  }

  /** The error lies between an open edge and the first node: probe there, or else cut back toward it. */
  private closeIn(cell: Cell, fit: Fit, edge: Edge): Cell[] {
    const { piece, suspect } = fit;
    // A power that is no fraction and leaves h rough is a mixture of powers, which no ladder will vouch for.
    const good = isSimpleFraction(piece.exponent) ? LOUDEST_NOISE : PURE_POWER;
    const credible = piece.size > 0 && (piece.tail <= good * piece.size || fit.error === Infinity);
    // With no weight and f bounded, what lies deeper than rounding cannot count.
    const bounded = !this.problem.kernel && piece.power >= 0;
    if (credible && !edge.laddered) lowerLadder(cell, edge, bounded ? Number.EPSILON : 0);
    else if (suspect) addCompanions(cell, suspect);
    else return this.cutBack(cell, fit, roughnessOf(piece));
    return [cell.again()];
  }

  private cutBack(cell: Cell, fit: Fit, roughness: Roughness): Cell[] {
    if (cell.far.open) return bequeath(cell, halve(cell), roughness.atNodes);
    // The error falls at least with the mass that is left at the edge.
    const rate = decayRate(cell.near.x, fit.piece.exponent, this.problem.kernel);
    const octaves = Math.log2((8 * fit.error) / this.tolerance) / Math.max(rate, 0);
    const children = carve(cell, octaves >= 0 && !cell.errand ? Math.ceil(octaves) : Infinity);
    return children
      ? bequeath(cell, children, roughness.atNodes)
      : [Object.assign(cell.again(), { verdict: "collapsed" })];
  }

  private investigate(cell: Cell, fit: Fit): Cell[] | Probing<Cell[]> {
    const roughness = roughnessOf(fit.piece);
    return mayBeNoise(fit) ? this.ruleOutNoise(cell, fit, roughness) : this.follow(cell, fit, roughness);
  }

  private *ruleOutNoise(cell: Cell, fit: Fit, roughness: Roughness): Probing<Cell[]> {
    if (yield* isNoisy(cell, fit, roughness.node)) return [asNoisy(cell, fit)];
    const next = this.follow(cell, fit, roughness);
    return Array.isArray(next) ? next : yield* next;
  }

  private follow(cell: Cell, fit: Fit, roughness: Roughness): Cell[] | Probing<Cell[]> {
    if (!fit.stray && roughness.local && isAtOpenEdge(cell, roughness.node))
      return this.cutBack(cell, fit, roughness);
    const trail = fit.stray
      ? trailAtStray(cell, fit, fit.stray)
      : roughness.local && trailAtNode(cell, fit, roughness.node);
    return trail ? this.locate(cell, trail, roughness) : bequeath(cell, halve(cell), roughness.atNodes);
  }

  private *locate(cell: Cell, trail: Trail, roughness: Roughness): Probing<Cell[]> {
    const feature = yield* narrow(trail, false);
    return bequeath(
      cell,
      feature ? cutAround(cell, feature) : halve(cell),
      roughness.atNodes,
      topOf(feature),
    );
  }

  /** Follows what is unexplained in a cell whose error is small, in case it is the tip of something large. */
  private *chase(cell: Cell): Probing<Cell[]> {
    for (const fit of cell.fits) {
      const testable = isUnexplained(fit) && mayBeNoise(fit);
      if (testable && (yield* isNoisy(cell, fit, roughnessOf(fit.piece).node))) return [asNoisy(cell, fit)];
      for (const trail of trailsToChase(cell, fit)) {
        const feature = yield* narrow(trail, true);
        if (!feature?.grew) continue;
        const { kernel, norm } = this.problem;
        const span =
          feature.width > 0
            ? 8 * feature.width
            : trail.bracket[trail.bracket.length - 1].x - trail.bracket[0].x;
        const mass = feature.height * span * (kernel?.heightAt(feature.top.x) ?? 1);
        if ((norm ? norm.ofOne(fit.component, mass) : mass) <= NEGLIGIBLE * this.tolerance) continue;
        return bequeath(cell, cutAround(cell, feature), roughnessOf(fit.piece).atNodes, topOf(feature));
      }
    }
    return [Object.assign(cell.again(), { chased: true })];
  }
}

/** Whether there is no one place in the cell to look for, and no doubt that its roughness is real. */
function needsOnlyHalving(cell: Cell, piece: Piece): boolean {
  if (piece.resolved) return true;
  if (piece.decay <= STEADY_DECAY) return !cell.near.open || !isRoughAtStart(piece);
  const wavy = piece.meanSize > FILLED * piece.size && piece.tail > LOUDEST_NOISE * piece.size;
  return wavy && cell.chart.kind !== "reciprocal" && oscillates(piece.samples);
}

function mayBeNoise({ piece, stray, noisy }: Fit): boolean {
  return !stray && !noisy && piece.tail < LOUDEST_NOISE * piece.size;
}

const asNoisy = (cell: Cell, { component }: Fit): Cell =>
  Object.assign(cell.again(), { noisy: [...cell.noisy, component] });

const topOf = (feature: Feature | undefined): Sample | undefined =>
  feature && feature.width > 0 ? feature.top : undefined;

function isAtOpenEdge({ near, far }: Cell, node: number): boolean {
  return (near.open && node <= 1) || (far.open && node >= NODES - 2);
}
