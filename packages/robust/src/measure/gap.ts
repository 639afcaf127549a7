import { decayRate, type Kernel } from "@quadkit/piecewise";
import type { Cell } from "../mesh/cell.js";
import { type Edge, OVERFLOW_DISTANCE, type Sample } from "../mesh/edge.js";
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
const FAINTER = 1 / 8;
/** A power that fits the nodes this well is the true one, and a misfit close in is the edge's own rounding. */
const EXACT_POWER = 1e-11;
/** A power that dies away shows it, by more than this share, within this ratio of where it reaches 0. */
const FADING = 1e-3;
const FADING_RATIO = 64;
/** Growth is not called divergence on a ladder that stops short of this depth. */
const TELLING_DEPTH = 1e-6;
/** A limit or a singular point is known to about this many times ε |x|. */
const PLACEMENT = 1.5;

/**
 * The unsampled space between an open edge and the first node, as its probes show it. The model is followed
 * inward, probe by probe, until it drowns in noise, or f overflows or has no value, or the probes run out.
 */
export class Gap {
  /** The mean misfit over the cell that the gap may hold. */
  misfit = 0;
  /** Whether an octave of the gap shows more mass than the rest of the cell, or is on its way to. */
  outweighsCell = false;
  /** How many of the probes can be believed. */
  private believed = 0;
  /** Deeper than `focus`, the share of the weighted mass within a depth falls with this power of it. */
  private readonly rate: number;
  private readonly focus: number;

  constructor(
    private readonly cell: Cell,
    readonly edge: Edge,
    private readonly fit: Fit,
    kernel: Kernel | undefined,
  ) {
    this.rate = decayRate(edge.x, edge === cell.near ? fit.piece.exponent : 0, kernel);
    this.focus = kernel === undefined ? 1 : focusOf(kernel, cell, edge);
    this.follow();
  }

  get probes(): Sample[] {
    return this.edge.samples.slice(0, this.believed).filter(({ x }) => this.cell.depthOf(this.edge, x) < GAP);
  }

  /** Whether the mass of an octave, which does not fall toward the edge at the nodes, never starts to. */
  get keepsGrowing(): boolean {
    const start = Math.log(Math.abs(this.fit.piece.samples[0])) + this.rate * Math.log(GAP);
    const masses = [start, ...this.probes.map((probe) => this.logMass(probe))];
    const holdsUp = masses[masses.length - 1] >= Math.max(...masses) - Math.LN2;
    // Beside a point far from 0, a narrow cell leaves the ladder too short to tell.
    const { cell, edge } = this;
    const tall = cell.depthOf(edge, edge.samples[edge.samples.length - 1].x) < TELLING_DEPTH;
    const complete = edge.ladderDepth === 0 && !this.fit.suspect && this.fit.missingRung === undefined;
    return complete && tall && holdsUp;
  }

  private follow(): void {
    const { cell, edge, fit } = this;
    const { piece } = fit;
    const probes = edge.samples;
    const fitted = !isSimpleFraction(piece.exponent);
    let tests = edge.laddered ? NOISE_TESTS : 0;
    let outerDepth = GAP;
    let outerMisfit = fit.significantMisfit;
    let share = this.shareWithin(GAP);
    let worst = 0;
    let gaining = false;
    let unseen = isAtFloor(edge, probes[probes.length - 1]) ? 0 : piece.size;

    for (let i = 0; i < probes.length; this.believed = ++i) {
      const probe = probes[i];
      const depth = cell.depthOf(edge, probe.x);
      if (depth >= outerDepth) continue;
      const y = probe.ys[fit.component];
      if ((y === 0 || !Number.isFinite(y)) && this.isLostToOverflow(i)) {
        if (fit.missingRung?.edge === edge) this.misfit += piece.size * share;
        return;
      }
      if (!Number.isFinite(y)) {
        unseen = HOLE_PENALTY * piece.size;
        break;
      }
      // An error in a fitted exponent grows with the logarithm of the depth.
      const drift = fitted ? -Math.log(depth) : 1;
      const whole = Math.abs(fit.misfit(probe)) - piece.noise * drift;
      if (tests > 0 && whole > fit.significantMisfit * drift) {
        if (this.isNoise(probe, whole)) {
          // A far fainter misfit on the rung before was the same noise, which happened to look smooth.
          if (worst < FAINTER * whole) this.misfit = 0;
          return;
        }
        tests--;
      }
      const misfit = Math.max(0, whole - this.blurAt(depth));
      const gross = misfit > piece.size;
      gaining = gross && misfit * (depth / outerDepth) ** this.rate >= outerMisfit;
      this.outweighsCell ||= gross && this.logMass(probe) > Math.log(piece.size);
      worst = Math.max(worst, misfit);
      this.misfit += worst * share;
      share = this.shareWithin(depth);
      outerDepth = depth;
      outerMisfit = misfit;
    }
    this.outweighsCell ||= gaining;
    this.misfit += share * (worst > 0 ? unseen + worst * this.growthBeyond(outerDepth) : unseen);
  }

  /** A misfit grows like the square of the log depth, and the mass beyond a probe lies 1/rate deeper on average. */
  private growthBeyond(depth: number): number {
    const further = 1 + 1 / (this.rate * (1 + Math.log(GAP / depth)));
    return 4 * further * further;
  }

  private isLostToOverflow(index: number): boolean {
    const { cell, edge, fit } = this;
    const { x, ys } = edge.samples[index];
    // An envelope that has underflowed has no mass left to be wrong about.
    if (ys[fit.component] === 0 && fit.piece.envelopeAt(cell.chart.distanceOf(x)) === 0) return true;
    const outer = edge.laddered && index > 0 ? edge.samples[index - 1] : undefined;
    if (!outer?.ys[fit.component]) return false;
    const extreme = Number.isFinite(edge.x)
      ? Math.abs(outer.x - edge.x) < 1 / OVERFLOW_DISTANCE
      : Math.abs(outer.x) > OVERFLOW_DISTANCE;
    if (!extreme || Math.abs(ys[fit.component]) === Infinity) return extreme;

    // An overflow is a sheer drop, where a true decay fades first.
    if (Math.abs(fit.misfit(outer)) > FADING * fit.piece.size) return false;
    const [above, below] = [cell.depthOf(edge, outer.x), cell.depthOf(edge, x)];
    if (above > FADING_RATIO * below) fit.missingRung = { edge, depth: Math.sqrt(above) * Math.sqrt(below) };
    return true;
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
    if (!this.edge.laddered) return 0;
    const { size, exponent, chart, tail } = this.fit.piece;
    if (chart.kind !== "linear" || tail > EXACT_POWER * size) return 0;
    const shift = PLACEMENT * Number.EPSILON * Math.abs(this.edge.x);
    return shift === 0 ? 0 : Math.abs(exponent) * size * (shift / (depth * chart.to));
  }

  private shareWithin(depth: number): number {
    const { rate, focus } = this;
    return depth >= focus ? 1 : rate === 1 ? depth / focus : Math.exp(rate * Math.log(depth / focus));
  }

  /** The logarithm of the mass of an octave at a probe, in units of h. */
  private logMass({ x, ys }: Sample): number {
    const { cell, edge, fit, rate } = this;
    return (
      Math.log(Math.abs(ys[fit.component])) + (rate - fit.piece.exponent) * Math.log(cell.depthOf(edge, x))
    );
  }
}

/** The depth from which on the weight is as regular as it will get. */
function focusOf(kernel: Kernel, { chart }: Cell, edge: Edge): number {
  const infinite = chart.kind === "reciprocal";
  const length = kernel.lengthAt(infinite ? chart.origin : edge.x);
  return length === 0 ? GAP : Math.min(GAP, infinite ? chart.to / length : length / chart.to);
}
