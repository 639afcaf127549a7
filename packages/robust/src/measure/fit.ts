import type { Piece } from "@quadkit/piecewise";
import type { Verdict } from "../mesh/cell.js";
import type { Edge, Sample } from "../mesh/edge.js";
import type { Gap } from "./gap.js";

/** A sample misses the model if it is off by this many times what the model admits to. */
const SIGNIFICANT = 8;

/** A probe whose misfit may be noise, and which has no companions yet to tell. */
export interface Suspect {
  readonly edge: Edge;
  readonly probe: Sample;
  /** Its misfit, relative to h. */
  readonly loudness: number;
}

/** What the samples of one component say about a cell. */
export class Fit {
  value = 0;
  magnitude = 0;
  error = 0;
  uncertainty = 0;
  /** See `Sum.residue`. */
  residue = 0;
  verdict: Verdict | undefined = undefined;
  /** The gaps at the open edges. */
  nearGap: Gap | undefined = undefined;
  farGap: Gap | undefined = undefined;
  /** The open edge whose gap holds most of the error, if one does. */
  troubledEdge: Edge | undefined = undefined;
  /** The witness or closed edge that the model misses by most, if it misses one. */
  stray: Sample | undefined = undefined;
  /** The largest misfit at a witness or a closed edge. */
  worstMisfit = 0;
  /** Where a probe would tell whether f dies away or overflows. */
  missingRung: { readonly edge: Edge; readonly depth: number } | undefined = undefined;
  suspect: Suspect | undefined = undefined;
  /** Whether the probes at the troubled edge show more of f than the nodes do. */
  outweighed = false;

  constructor(
    readonly piece: Piece,
    readonly component: number,
    /** Whether its roughness is known to be noise. */
    readonly noisy: boolean,
  ) {}

  /** Whether the null rules decay, or are nothing but noise. */
  get smooth(): boolean {
    return this.piece.resolved || this.noisy || this.piece.tail <= this.piece.noise;
  }

  /** The misfit in h beyond which a sample shows something that the nodes did not. */
  get significantMisfit(): number {
    return SIGNIFICANT * (this.piece.tail + this.piece.noise);
  }

  /** The sample minus the model, in units of h. */
  misfit({ x, ys }: Sample): number {
    const { piece } = this;
    const y = ys[this.component];
    const distance = piece.chart.distanceOf(x);
    const u = piece.chart.positionAt(distance);
    const h = u < 1e-17 && u > -1e-17 ? piece.atStart : u === 1 ? piece.atEnd : piece.smoothAt(u);
    return (y === 0 ? 0 : y / piece.envelopeAt(distance)) - h;
  }
}
