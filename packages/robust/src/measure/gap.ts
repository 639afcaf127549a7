import type { Cell } from "../mesh/cell.js";
import type { Edge, Sample } from "../mesh/edge.js";
import { isAtFloor } from "../mesh/ladder.js";
import { GAP } from "../model/nodes.js";
import { isSimpleFraction } from "./exponent.js";
import type { Fit } from "./fit.js";
import { scatters } from "./scatter.js";

/** Noise grows gradually down the ladder, so a first misfit of more than this share of h is shape. */
const LOUDEST_NOISE = 0.1;
/** A probe that is not finite counts as a misfit of this many times h, so that only a sliver may be. */
const HOLE_PENALTY = 1e6;
/** The first misfits on a ladder, so many of them, are tested for noise. */
const NOISE_TESTS = 2;
/** A power that fits the nodes this well is the true one, and a misfit close in is the edge's own rounding. */
const EXACT_POWER = 1e-11;
/** After a pattern has held to this distance, or to its inverse, a 0 or a NaN is the formula's overflow. */
const OVERFLOW_DISTANCE = 1e55;
/** A limit or a singular point is known to about this many times ε |x|. */
const PLACEMENT = 1.5;

/** How the weighted mass of the envelope is spread over the depths of a gap. */
export interface MassLaw {
  /** Deeper than `focus`, the share of the mass within a depth falls with this power of it. */
  readonly rate: number;
  readonly focus: number;
}

/** A probe that can be believed. */
interface Reading {
  readonly probe: Sample;
  readonly depth: number;
  /** The misfit in h that rounding does not explain. */
  readonly misfit: number;
}

/**
 * The unsampled space between an open edge and the first node, as its probes show it. The model is followed
 * inward, probe by probe, until it drowns in noise, or f overflows or has no value, or the probes run out.
 */
export class Gap {
  private readonly readings: Reading[] = [];
  private readonly ending: "trusted" | "hole" | "floor" | "unseen";

  constructor(
    cell: Cell,
    readonly edge: Edge,
    private readonly fit: Fit,
    private readonly law: MassLaw,
  ) {
    this.ending = this.follow(cell);
  }

  get believed(): Sample[] {
    return this.readings.map(({ probe }) => probe);
  }

  /** The mean misfit over the cell that the gap may hold. */
  get misfit(): number {
    const { readings, ending } = this;
    const { size } = this.fit.piece;
    let total = 0;
    let worst = 0;
    let share = this.shareWithin(GAP);
    for (let i = 0; i < readings.length; i++) {
      worst = Math.max(worst, readings[i].misfit);
      total += worst * share;
      share = this.shareWithin(readings[i].depth);
    }
    if (ending === "trusted") return total;
    const beyond = ending === "hole" ? HOLE_PENALTY * size : ending === "unseen" ? size : 0;
    // A misfit grows like the square of the log depth, and the mass beyond lies 1/rate deeper on average.
    const span = 1 + Math.log(GAP / (readings.at(-1)?.depth ?? GAP));
    const growth = worst > 0 ? 4 * (1 + 1 / (this.law.rate * span)) ** 2 : 0;
    return total + (beyond + growth * worst) * share;
  }

  /** Whether an octave of the gap shows more mass than the rest of the cell, or is on its way to. */
  get outweighsCell(): boolean {
    const { readings, fit, law } = this;
    const { size } = fit.piece;
    return readings.some((reading, i) => {
      if (reading.misfit <= size) return false;
      const outer = i > 0 ? readings[i - 1] : { misfit: fit.significantMisfit, depth: GAP };
      const gaining = reading.misfit * (reading.depth / outer.depth) ** law.rate >= outer.misfit;
      return (gaining && i === readings.length - 1) || this.logMass(reading) > Math.log(size);
    });
  }

  /** Whether the mass of an octave, which does not fall toward the edge at the nodes, never starts to. */
  get keepsGrowing(): boolean {
    const start = Math.log(Math.abs(this.fit.piece.samples[0])) + this.law.rate * Math.log(GAP);
    const masses = [start, ...this.readings.map((reading) => this.logMass(reading))];
    return (
      this.edge.laddered && !this.fit.suspect && masses[masses.length - 1] >= Math.max(...masses) - Math.LN2
    );
  }

  private follow(cell: Cell): Gap["ending"] {
    const { edge, fit } = this;
    let tests = edge.laddered ? NOISE_TESTS : 0;
    let last: Sample | undefined;
    let outerDepth = GAP;
    for (const probe of edge.samples) {
      const depth = cell.depthOf(edge, probe.x);
      if (depth >= outerDepth) continue;
      const y = probe.ys[fit.component];
      const lost = y === 0 || !Number.isFinite(y);
      if (lost && edge.laddered && last?.ys[fit.component] && isExtreme(edge, last)) return "trusted";
      if (!Number.isFinite(y)) return "hole";
      // The envelope has underflowed, and has no mass left to be wrong about.
      if (y === 0 && fit.piece.envelopeAt(cell.chart.distanceOf(probe.x)) === 0) return "trusted";

      // An error in a fitted exponent grows with the logarithm of the depth.
      const drift = isSimpleFraction(fit.piece.exponent) ? 1 : -Math.log(depth);
      const misfit = Math.max(0, Math.abs(fit.misfit(probe)) - fit.piece.noise * drift - this.blurAt(depth));
      if (tests > 0 && misfit > fit.significantMisfit * drift) {
        if (this.isNoise(probe, misfit)) return "trusted";
        tests--;
      }
      this.readings.push({ probe, depth, misfit });
      outerDepth = depth;
      last = probe;
    }
    return isAtFloor(edge, edge.samples[edge.samples.length - 1]) ? "floor" : "unseen";
  }

  private isNoise(probe: Sample, misfit: number): boolean {
    const { fit, edge } = this;
    const loudness = misfit / fit.piece.size;
    if (loudness > LOUDEST_NOISE) return false;
    if (!probe.companions) fit.suspect ??= { edge, probe, loudness };
    return probe.companions !== undefined && scatters(fit, [probe, ...probe.companions]);
  }

  /** How far h moves at a depth if the singular point is not quite the edge. */
  private blurAt(depth: number): number {
    const { size, exponent, chart, tail } = this.fit.piece;
    if (exponent === 0 || chart.kind !== "linear" || !this.edge.laddered || tail > EXACT_POWER * size)
      return 0;
    return (
      Math.abs(exponent) * size * ((PLACEMENT * Number.EPSILON * Math.abs(this.edge.x)) / (depth * chart.to))
    );
  }

  private shareWithin(depth: number): number {
    const { rate, focus } = this.law;
    return depth >= focus ? 1 : rate === 1 ? depth / focus : (depth / focus) ** rate;
  }

  /** The logarithm of the mass of an octave at a probe, in units of h. */
  private logMass({ probe, depth }: Reading): number {
    const y = probe.ys[this.fit.component];
    return Math.log(Math.abs(y)) + (this.law.rate - this.fit.piece.exponent) * Math.log(depth);
  }
}

function isExtreme(edge: Edge, { x }: Sample): boolean {
  return Number.isFinite(edge.x)
    ? Math.abs(x - edge.x) < 1 / OVERFLOW_DISTANCE
    : Math.abs(x) > OVERFLOW_DISTANCE;
}
