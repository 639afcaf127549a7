import type { Probing } from "@quadkit/adaptive";
import type { Fit } from "../measure/fit.js";
import type { Cell } from "../mesh/cell.js";
import { closestApproach, Edge } from "../mesh/edge.js";
import { NODES } from "../model/nodes.js";
import type { Problem } from "../problem.js";
import { decayRate } from "../weights/kernel.js";
import { bequeath, carve, closedAt, cut, cutOpen, fence, halve } from "./cutting.js";
import { splitAtHole, withVoid } from "./holes.js";
import { type Feature, narrow, type Trail } from "./narrowing.js";
import { addCompanions, isNoisy, lowerLadder } from "./probes.js";
import { search } from "./search.js";
import { type Roughness, roughnessOf, trailAtNode, trailAtSpike, trailAtStray } from "./trails.js";

/** Roughness below this, relative to f, may be noise. */
const LOUDEST_NOISE = 1e-4;
/** A model this good is worth checking against a ladder. */
const CREDIBLE = 1e-7;
/** A peak is graded if it is this many times narrower than its cell. */
const NARROW_PEAK = 32;
/** What a chase finds is ignored only if it is this far below the tolerance. */
const NEGLIGIBLE = 1e-3;
/** A drop to exactly 0 this far out on an infinite range is a formula that has overflowed. */
const OVERFLOW_DISTANCE = 1e30;

/** Chooses what to do about a cell, from the kind of error that it has. */
export class Refiner {
  /** The error allowed in the whole integral, as it stands. */
  tolerance = 0;

  constructor(private readonly problem: Problem) {}

  refine(cell: Cell): Cell[] | Probing<Cell[]> {
    const fit = cell.lead;
    if (!fit) return splitAtHole(cell);
    if (cell.errand === "search") return search(cell);
    if (cell.errand === "chase") return this.chase(cell);
    if (fit.troubledEdge) return this.closeIn(cell, fit, fit.troubledEdge);
    if (!fit.piece.resolved || fit.stray) return this.investigate(cell, fit);
    return bequeath(cell, halve(cell));
  }

  /** The error lies between an open edge and the first node: probe there, or else cut back toward it. */
  private closeIn(cell: Cell, fit: Fit, edge: Edge): Cell[] {
    const { piece, suspect } = fit;
    const credible = piece.size > 0 && (piece.tail <= CREDIBLE * piece.size || fit.error === Infinity);
    if (credible && !edge.laddered) lowerLadder(cell, edge);
    else if (suspect)
      addCompanions(
        cell,
        edge.samples.includes(suspect) ? edge : edge === cell.near ? cell.far : cell.near,
        suspect,
      );
    else return this.cutBack(cell, fit, roughnessOf(piece));
    return [cell.again()];
  }

  private cutBack(cell: Cell, fit: Fit, roughness: Roughness): Cell[] {
    if (cell.far.open) return bequeath(cell, halve(cell), roughness.atNodes);
    // The error falls at least with the mass that is left at the edge.
    const rate = decayRate(cell.near.x, fit.piece.exponent, this.problem.kernel);
    const octaves = Math.log2((8 * fit.error) / this.tolerance) / Math.max(rate, 0);
    const children = carve(cell, octaves >= 0 && !cell.errand ? Math.ceil(octaves) : Infinity);
    return children ? bequeath(cell, children, roughness.atNodes) : [cell.again({ verdict: "collapsed" })];
  }

  private investigate(cell: Cell, fit: Fit): Cell[] | Probing<Cell[]> {
    const roughness = roughnessOf(fit.piece);
    const faint = !fit.stray && !cell.noisy && fit.piece.tail < LOUDEST_NOISE * fit.piece.size;
    return faint ? this.ruleOutNoise(cell, fit, roughness) : this.follow(cell, fit, roughness);
  }

  private *ruleOutNoise(cell: Cell, fit: Fit, roughness: Roughness): Probing<Cell[]> {
    if (yield* isNoisy(cell, fit, roughness.node)) return [cell.again({ noisy: true })];
    const next = this.follow(cell, fit, roughness);
    return Array.isArray(next) ? next : yield* next;
  }

  private follow(cell: Cell, fit: Fit, roughness: Roughness): Cell[] | Probing<Cell[]> {
    if (!fit.stray && roughness.local && isAtOpenEdge(cell, roughness.node))
      return this.cutBack(cell, fit, roughness);
    const trail = trailIn(cell, fit, roughness);
    return trail ? this.locate(cell, trail, roughness) : bequeath(cell, halve(cell), roughness.atNodes);
  }

  private *locate(cell: Cell, trail: Trail, roughness: Roughness): Probing<Cell[]> {
    const feature = yield* narrow(trail, false);
    return bequeath(
      cell,
      feature ? this.cutAround(cell, feature) : halve(cell),
      roughness.atNodes,
      topOf(feature),
    );
  }

  /** Follows what is unexplained in a cell whose error is small, in case it is the tip of something large. */
  private *chase(cell: Cell): Probing<Cell[]> {
    for (const fit of cell.fits) {
      for (const trail of trailsToChase(cell, fit)) {
        const feature = yield* narrow(trail, true);
        if (!feature?.grew) continue;
        const { kernel, norm } = this.problem;
        const span = feature.width > 0 ? 8 * feature.width : trail.bracket[2].x - trail.bracket[0].x;
        const mass = feature.height * span * (kernel?.heightAt(feature.top.x) ?? 1);
        if ((norm ? norm.ofOne(fit.component, mass) : mass) <= NEGLIGIBLE * this.tolerance) continue;
        return bequeath(cell, this.cutAround(cell, feature), roughnessOf(fit.piece).atNodes, topOf(feature));
      }
    }
    return [cell.again({ chased: true })];
  }

  private cutAround(cell: Cell, feature: Feature): Cell[] {
    const { x } = feature.top;
    if (feature.width === 0) return this.cutAtPoint(cell, feature);
    const [lower, upper] = fence(cell, x);
    const reach = 1.5 * feature.width;
    if (NARROW_PEAK * feature.width > upper - lower) return halve(cell);

    // A linear core, and on each side a cell in log distance from the top, which stops short of an open edge.
    const from = lower === cell.a && cell.lower.open ? 0.5 * (lower + x) : lower;
    const to = upper === cell.b && cell.upper.open ? 0.5 * (upper + x) : upper;
    const cuts = [
      from,
      ...(x - from > 2 * reach ? [x - reach] : []),
      ...(to - x > 2 * reach ? [x + reach] : []),
      to,
    ];
    const inner = cuts.filter((at) => cell.a < at && at < cell.b);
    if (inner.length === 0) return halve(cell);
    return cut(cell, inner.map(closedAt), (middle) => (from < middle && middle < to ? x : cell.chart.origin));
  }

  private cutAtPoint(cell: Cell, { top, step }: Feature): Cell[] {
    const { lower, upper } = cell;
    // A point within rounding of a closed edge is that edge.
    const edge = [lower, upper].find(({ x, open }) => !open && Math.abs(x - top.x) <= 2 * closestApproach(x));
    const x = edge?.x ?? top.x;
    const { stops } = this.problem;
    const outward = x > 0 ? stops[stops.length - 1] : stops[0];
    if (Math.abs(x) > OVERFLOW_DISTANCE && Math.abs(outward) === Infinity) {
      const beyond = cell
        .allSamples()
        .filter((sample) => Math.abs(sample.x) > Math.abs(x) && sample.x * x > 0);
      if (beyond.length > 0 && beyond.every(({ ys }) => ys.every((y) => y === 0))) {
        return x > 0 ? withVoid(cell, x, cell.b, 0) : withVoid(cell, cell.a, x, 0);
      }
    }
    return cutOpen(cell, Edge.open(x, Number.isFinite(step) ? step : 0));
  }
}

const topOf = (feature: Feature | undefined) => (feature && feature.width > 0 ? feature.top : undefined);

function isAtOpenEdge({ near, far }: Cell, node: number): boolean {
  return (near.open && node <= 1) || (far.open && node >= NODES - 2);
}

function trailIn(cell: Cell, fit: Fit, { node, local }: Roughness): Trail | undefined {
  if (fit.stray) return trailAtStray(cell, fit, fit.stray);
  return local && !isAtOpenEdge(cell, node) ? trailAtNode(cell, fit, node) : undefined;
}

/** The leads in a fit that may be the visible tip of a peak or of a singularity. */
export function trailsToChase(cell: Cell, fit: Fit): Trail[] {
  const { piece } = fit;
  const rough = !piece.resolved && !cell.noisy;
  if (!rough && !fit.stray) return [];
  const roughness = roughnessOf(piece);
  // Roughness that only fades from a closed edge is the neighbour's.
  const fades = !fit.stray && isFading(cell, fit);
  return [fades ? undefined : trailIn(cell, fit, roughness), trailAtSpike(cell, fit)].filter(
    (trail) => trail !== undefined,
  );
}

function isFading({ ys }: Cell, { component }: Fit): boolean {
  const values = ys[component];
  const [first, last] = [Math.abs(values[0]), Math.abs(values[NODES - 1])];
  if (Math.min(first, last) > 1e-3 * Math.max(first, last)) return false;
  return values.every(
    (y, i) => i === 0 || (first > last ? 1 : -1) * (Math.abs(values[i - 1]) - Math.abs(y)) >= 0,
  );
}
