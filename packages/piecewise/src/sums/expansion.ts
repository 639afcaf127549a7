import { gaussLegendre, type NodesAndWeights } from "@quadkit/rules";
import type { Chart } from "../chart.js";
import { FALL, RISE, sumSeriesAtEach } from "../legendre.js";
import { NODES, perNode } from "../nodes.js";
import type { Piece } from "../piece.js";
import { ROUNDING } from "./errors.js";

export const TERMS = NODES;

/** −0 makes it an array of doubles from the start. */
const ZEROS = /* @__PURE__ */ Array.from({ length: TERMS }, () => -0);

let gauss: NodesAndWeights | undefined;

/** Gauss's rule on [−1, 1], which is exact for the product of two series. */
export function gaussRule(): NodesAndWeights {
  gauss ??= gaussLegendre(TERMS);
  return gauss;
}

/** A Legendre series over a linear chart: a piece of g itself, or the projection of many. */
export class Expansion {
  /** ∫ |g|, and the integral of the uncertainty in g. */
  magnitude = 0;
  error = 0;
  private cachedMasses: number[] | undefined = undefined;

  /** @param piece The piece that this is, if it is no projection. */
  constructor(
    readonly chart: Chart,
    readonly piece?: Piece,
    readonly series: number[] = piece ? piece.series : ZEROS.slice(),
  ) {
    if (piece) this.count(piece);
  }

  /** The series as point masses at the nodes of `gaussRule`, in units of the width. */
  get masses(): readonly number[] {
    if (this.cachedMasses !== undefined) return this.cachedMasses;
    const { nodes, weights } = gaussRule();
    const masses = perNode();
    for (let i = 0; i < TERMS; i++) masses[i] = nodes[i];
    sumSeriesAtEach(this.series, masses);
    for (let i = 0; i < TERMS; i++) masses[i] *= 0.5 * weights[i];
    this.cachedMasses = masses;
    return masses;
  }

  /** Adds the projection of an expansion that lies within this one. */
  absorb(part: Expansion): void {
    const { nodes } = gaussRule();
    const distances = perNode();
    for (let i = 0; i < TERMS; i++) distances[i] = part.chart.distanceAt(0.5 * (1 + nodes[i]));
    this.project(part.chart, distances, part.masses);
    this.magnitude += part.magnitude;
    this.error += part.error + ROUNDING * part.magnitude;
  }

  /** The same for a piece with a singular envelope, which must be narrow beside this expansion. */
  absorbSingular(piece: Piece): void {
    const weights = piece.weights();
    const masses = perNode();
    for (let i = 0; i < TERMS; i++) masses[i] = weights[i] * piece.samples[i];
    this.project(piece.chart, piece.chart.distances(), masses);
    this.count(piece);
  }

  private count(piece: Piece): void {
    this.magnitude += piece.meanSize * piece.envelopeMass();
    this.error += piece.uncertainty * piece.envelopeMass();
  }

  /** Point masses m at t have the coefficients (2k + 1) Σ m P_k(t), over the width. */
  private project(from: Chart, distances: readonly number[], masses: readonly number[]): void {
    const { chart, series } = this;
    const share = from.scale / chart.scale;
    const ts = perNode();
    let before = ZEROS.slice();
    let last = perNode();
    for (let i = 0; i < TERMS; i++) {
      const distance = chart.direction * (from.origin - chart.origin + from.direction * distances[i]);
      ts[i] = 2 * chart.positionAt(distance) - 1;
      last[i] = share * masses[i];
    }
    for (let k = 0; k < TERMS; k++) {
      const rise = RISE[k];
      const fall = FALL[k];
      let total = 0;
      for (let i = 0; i < TERMS; i++) {
        total += last[i];
        before[i] = rise * ts[i] * last[i] - fall * before[i];
      }
      series[k] += (2 * k + 1) * total;
      const next = before;
      before = last;
      last = next;
    }
  }
}
