import { legendreSeries } from "@quadkit/rules";
import type { Chart } from "./chart.js";
import {
  differentiate,
  dot,
  powerMoments,
  sumAtNodes,
  sumSeries,
  sumSeriesAtEach,
  weightsFor,
} from "./legendre.js";
import { CENTRE, NODES, POSITIONS, perNode, WEIGHTS } from "./nodes.js";

/** Null rules below this, relative to the samples, show nothing but the rounding of the samples. */
const ROUNDING = 8 * Number.EPSILON;
/**
 * Rounding x disturbs f too, but past this relative size that must be shown and not assumed.
 * Lower: a fast wave is split for its rounding. Higher: no harm seen.
 */
export const MOST_ASSUMED_NOISE = 1e-12;
/**
 * Null rules within this factor of the estimated noise may level off without that counting against their decay.
 * Lower: a piece that is exact but for rounding counts as unresolved. Higher: no harm seen.
 */
const NOISE_FLOOR = 4;
/**
 * A piece is resolved if each pair of null rules is at most this fraction of the pair before.
 * Lower: smooth functions are split or chased for nothing. Higher: a weak pole passes for smooth.
 */
const RESOLVED_DECAY = 0.4;
/** The terms from this degree on are the null rules. */
const FIRST_NULL_RULE = 13;

/** The exponent that leaves a polynomial in u to integrate. */
const plainExponent = (chart: Chart): number => (chart.kind === "reciprocal" ? 2 : 0);

/** The known factor of f at a distance: a power of the position, or 1/d on a logarithmic chart. */
function envelope(chart: Chart, exponent: number, distance: number): number {
  if (chart.kind === "logarithmic") return 1 / distance;
  return exponent === 0 ? 1 : power(chart.positionAt(distance), exponent);
}

function power(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  return Math.abs(exponent) === 0.5
    ? exponent > 0
      ? Math.sqrt(base)
      : 1 / Math.sqrt(base)
    : base ** exponent;
}

/**
 * A model of f on one chart: the envelope times a polynomial h(u) of degree 20.
 *
 * @example
 * const chart = Chart.between(0, 1);
 * const piece = Piece.through(chart, POSITIONS.map((u) => Math.exp(chart.xAt(u))));
 * piece.resolved; // true
 * piece.valueAt(0.5); // 1.64872127…, which is √e
 * piece.integral(); // 1.71828182…, which is e − 1
 */
export class Piece {
  /** The Legendre coefficients of h. */
  readonly series: number[];
  /** The largest |h| at a node. */
  readonly size: number;
  /** The mean of |h|. */
  readonly meanSize: number;
  /** The size of null rule that rounding can explain. */
  readonly noise: number;
  /** The slowest decay from one pair of null rules to the next; 0 if they are all noise. */
  readonly decay: number;
  /** The estimated size of the terms that the series leaves out. */
  readonly tail: number;
  /** The power of u in ∫ f dx = scale · ∫ uᵖ h(u) du. */
  readonly power: number;
  /** h at positions 0 and 1. */
  readonly atStart: number;
  readonly atEnd: number;

  /**
   * @param exponent The power of the position in the envelope. At 0 there is none.
   * @param samples h at the nodes.
   * @param uncertainty A bound on the error in h.
   */
  constructor(
    readonly chart: Chart,
    readonly exponent: number,
    readonly samples: readonly number[],
    readonly uncertainty = 0,
  ) {
    let size = Math.abs(samples[CENTRE]);
    let meanSize = WEIGHTS[CENTRE] * size;
    let variation = 0;
    for (let i = 0; i < CENTRE; i++) {
      const left = samples[i];
      const right = samples[NODES - 1 - i];
      if (Math.abs(left) > size) size = Math.abs(left);
      if (Math.abs(right) > size) size = Math.abs(right);
      meanSize += WEIGHTS[i] * (Math.abs(left) + Math.abs(right));
      variation += Math.abs(samples[i + 1] - left) + Math.abs(samples[NODES - 2 - i] - right);
    }
    const c = legendreSeries(samples);
    const nodeShift = chart.kind === "linear" ? Math.abs(chart.start + chart.end) / chart.scale : 0;
    const noise = Math.min(
      ROUNDING * size + Number.EPSILON * (1 + nodeShift) * variation,
      MOST_ASSUMED_NOISE * size,
    );

    // Pairs, because symmetry can make every other coefficient vanish (Berntsen and Espelid, 1991).
    const first = Math.abs(c[13]) + Math.abs(c[14]);
    const second = Math.abs(c[15]) + Math.abs(c[16]);
    const third = Math.abs(c[17]) + Math.abs(c[18]);
    const last = Math.abs(c[19]) + Math.abs(c[20]);
    const floor = NOISE_FLOOR * noise;
    let decay = second > floor ? second / first : 0;
    if (third > floor) decay = Math.max(decay, third / second);
    if (last > floor) decay = Math.max(decay, last / third);

    // At the ends every Legendre polynomial is ±1.
    const even = c[20] + c[18] + (c[16] + c[14]) + (c[12] + c[10] + (c[8] + c[6])) + (c[4] + c[2]) + c[0];
    const odd = c[19] + c[17] + (c[15] + c[13]) + (c[11] + c[9] + (c[7] + c[5])) + c[3] + c[1];

    this.atStart = even - odd;
    this.atEnd = even + odd;
    this.power = exponent - plainExponent(chart);
    this.series = c;
    this.size = size;
    this.meanSize = meanSize;
    this.noise = noise;
    this.decay = decay;
    this.tail =
      decay < 1 ? Math.max(last, first * decay * decay * decay) : Math.max(first, second, third, last);
  }

  /** The piece through f at the nodes, with the envelope that leaves a polynomial in u to integrate. */
  static through(chart: Chart, ys: readonly number[], distances?: readonly number[]): Piece {
    if (chart.kind === "linear") return new Piece(chart, 0, ys);
    const { to } = chart;
    const at = distances ?? chart.distances();
    const samples = perNode();
    if (chart.kind === "logarithmic") for (let i = 0; i < NODES; i++) samples[i] = ys[i] * at[i];
    else for (let i = 0; i < NODES; i++) samples[i] = ys[i] * (at[i] / to) * (at[i] / to);
    return new Piece(chart, plainExponent(chart), samples);
  }

  /** Whether the null rules decay fast enough for `tail` to be believed. */
  get resolved(): boolean {
    return this.decay <= RESOLVED_DECAY;
  }

  envelopeAt(distance: number): number {
    return envelope(this.chart, this.exponent, distance);
  }

  /** h at a position. */
  smoothAt(u: number): number {
    return sumSeries(this.series, 2 * u - 1);
  }

  /** The model at x. Without its null rules it is the smooth background, which a local feature hardly moves. */
  valueAt(x: number, nullRules = true): number {
    const distance = this.chart.distanceOf(x);
    const t = 2 * this.chart.positionAt(distance) - 1;
    return this.envelopeAt(distance) * sumSeries(this.series, t, nullRules ? NODES - 1 : FIRST_NULL_RULE - 1);
  }

  /** The share of the null rules' energy at each node, but for a common factor. */
  roughnessAtNodes(): number[] {
    const roughness = sumAtNodes(this.series, FIRST_NULL_RULE);
    for (let i = 0; i < NODES; i++) roughness[i] = WEIGHTS[i] * (roughness[i] / this.tail) ** 2;
    return roughness;
  }

  /** ∫ dx of the envelope, under a further power of u. */
  envelopeMass(extra = 0): number {
    return this.chart.scale / (1 + this.power + extra);
  }

  /** ∫ f dx over the chart. The power must be above −1. */
  integral(): number {
    const { power, series } = this;
    return this.chart.scale * (power === 0 ? series[0] : dot(series, powerMoments(power)));
  }

  /** The weights w for which Σ w[i] h[i] is ∫ f uᵉˣᵗʳᵃ dx, or with `log`, ∫ f uᵉˣᵗʳᵃ ln u dx. */
  weights(extra = 0, log = false): ArrayLike<number> {
    const power = this.power + extra;
    return power === 0 && !log ? WEIGHTS : weightsFor(powerMoments(power, log));
  }

  withUncertainty(uncertainty: number): Piece {
    return new Piece(this.chart, this.exponent, this.samples, uncertainty);
  }

  /** The piece whose samples were in truth taken at these positions, a hair from the nodes. */
  sampledAt(positions: readonly number[]): Piece {
    const samples = sumAtNodes(differentiate(this.series));
    for (let i = 0; i < NODES; i++)
      samples[i] = this.samples[i] - 2 * (positions[i] - POSITIONS[i]) * samples[i];
    return new Piece(this.chart, this.exponent, samples, this.uncertainty);
  }

  /** @internal The same model on a chart that lies within this one. No sample of f is needed. */
  restrict(chart: Chart): Piece {
    const own = this.chart;
    const keepsOpenEnd = chart.from === own.from && chart.origin === own.origin && chart.kind === own.kind;
    const exponent = keepsOpenEnd ? this.exponent : 0;
    const shift = chart.origin - own.origin;
    const ratios = chart.distances();
    const samples = perNode();
    let gain = 0;
    for (let i = 0; i < NODES; i++) {
      const distance = own.direction * (shift + chart.direction * ratios[i]);
      samples[i] = 2 * own.positionAt(distance) - 1;
      ratios[i] = this.envelopeAt(distance) / envelope(chart, exponent, ratios[i]);
      gain = Math.max(gain, ratios[i]);
    }
    sumSeriesAtEach(this.series, samples);
    for (let i = 0; i < NODES; i++) samples[i] *= ratios[i];
    return new Piece(chart, exponent, samples, gain * this.uncertainty);
  }
}
