import type { Chart } from "../chart.js";
import { NODES, POSITIONS } from "../nodes.js";
import type { Piece } from "../piece.js";
import type { Kernel, Sum } from "./kernel.js";
import { LARGEST_ANGLE, Phase } from "./phase.js";

/** Over no more phase than this, the weight is smooth enough to sample beside a singular envelope. */
const SLOW_PHASE = 0.5;
/** A logarithmic chart needs a weight that is constant to rounding. */
const STILL_PHASE = 1e-17;
/** From this phase ω d on, the whole of an infinite tail is the boundary term at its near end. */
const ASYMPTOTIC_PHASE = 1024;
/** |∫ e(x) exp(iωx) dx| is at most this many times max |e| / ω, for an error e of limited variation. */
export const VARIATION = 8;

/** A phase that is rounded by more than this places no zero. */
const BLURRED_PHASE = 1e-12;

const first = /* @__PURE__ */ new Phase();
const second = /* @__PURE__ */ new Phase();
const offset = /* @__PURE__ */ new Phase();
const bessel = /* @__PURE__ */ new Float64Array(NODES);

/**
 * The weight exp(iωx). On a polynomial piece it is exact: ∫ P_k(t) exp(iθt) dt = 2 iᵏ j_k(θ).
 *
 * @example
 * const one = Piece.through(Chart.between(0, 1), POSITIONS.map(() => 1));
 * const sum = new Sum();
 * integrateAgainst(new FourierKernel(100, "cos"), one, sum);
 * sum.value; // -0.00506365…, which is sin(100) / 100
 */
export class FourierKernel implements Kernel {
  /** Past this, 1/ω and the phases leave too little room among the doubles. */
  static get LARGEST_OMEGA(): number {
    return 1e300;
  }

  constructor(
    public omega: number,
    readonly oscillation: "cos" | "sin",
  ) {}

  orderAt(x: number): number {
    if (Math.abs(x) === Infinity) return this.omega === 0 ? 0 : 1;
    // A zero of the weight that is off by no more than the rounding of x is at x.
    const phase = this.omega * x;
    const rounding = Math.min(2 * Number.EPSILON * Math.abs(phase), BLURRED_PHASE);
    return Math.abs(Math[this.oscillation](phase)) <= rounding ? 1 : 0;
  }

  lengthAt(): number {
    return 1 / Math.abs(this.omega);
  }

  heightAt(): number {
    return 1;
  }

  add(piece: Piece, sum: Sum): boolean {
    const { chart } = piece;
    const phase = Math.abs(this.omega) * chart.to;
    if (chart.kind === "linear" && piece.exponent === 0) {
      this.addPolynomial(chart, piece.series, sum);
      sum.charge(piece, Math.min(chart.scale * this.boundOn(chart), VARIATION / Math.abs(this.omega)));
    } else if (chart.kind === "reciprocal" && this.omega !== 0) {
      if (phase < ASYMPTOTIC_PHASE && chart.to < Number.MAX_VALUE / 4) return false;
      this.addTail(piece, sum);
    } else {
      if (phase > (chart.kind === "logarithmic" ? STILL_PHASE : SLOW_PHASE)) return false;
      this.addBySampling(piece, sum);
    }
    return true;
  }

  /** Adds the integral of a Legendre series over a linear chart. */
  private addPolynomial(chart: Chart, series: readonly number[], sum: Sum): void {
    const theta = 0.5 * this.omega * chart.direction * chart.scale;
    const centre = this.phases(chart);
    this.chargeLostPhase(chart, series, sum);
    if (Math.abs(theta) < NODES) besselDownward(theta);
    else besselUpward(theta, second.sin / theta, second.cos / theta);
    accumulate(series, chart.scale, centre, sum);
  }

  /**
   * Integration by parts turns the tail into a series in the derivatives of f at its near end. That series
   * is what a polynomial piece from there contributes through its near end: the half of 2 j_k = h_k + h̄_k
   * that turns with exp(−iθ).
   */
  private addTail(tail: Piece, sum: Sum): void {
    const { to } = tail.chart;
    const chart = tail.chart.part(to, 1.5 * to);
    const { series } = tail.restrict(chart);
    const theta = 0.5 * this.omega * chart.direction * chart.scale;
    this.chargeLostPhase(chart, series, sum);
    const edge = phaseAt(first, this.omega, tail.chart, to, tail.chart.end);
    // With the factor exp(−iθ) taken into the phase, the real and imaginary parts obey Bessel's recurrence.
    besselUpward(theta, 0, 1 / theta);
    accumulate(series, 0.5 * chart.scale, edge, sum);
    besselUpward(theta, 1 / theta, 0);
    accumulate(series, 0.5 * chart.scale, edge.turn(0, 1), sum);
    sum.charge(tail, VARIATION / Math.abs(this.omega));
  }

  private addBySampling(piece: Piece, sum: Sum): void {
    const { chart, samples } = piece;
    // At a zero the weight supplies a power of u, which may be what makes the integral converge.
    const extra = chart.kind === "linear" && piece.power <= -1 ? 1 : 0;
    const weights = piece.weights(extra);
    const distances = chart.distances();
    first.set(this.omega, chart.origin);
    for (let i = 0; i < NODES; i++) {
      const mass = (chart.scale * weights[i] * samples[i]) / (extra ? POSITIONS[i] : 1);
      offset.set(this.omega, chart.direction * distances[i]).turn(first.cos, first.sin);
      sum.value += mass * offset.cos;
      sum.sine += mass * offset.sin;
    }
    sum.charge(piece, piece.envelopeMass(extra) * this.boundOn(chart));
  }

  private chargeLostPhase({ start, end }: Chart, series: readonly number[], sum: Sum): void {
    const omega = Math.abs(this.omega);
    if (omega * Math.max(Math.abs(start), Math.abs(end)) <= LARGEST_ANGLE) return;
    sum.magnitude += series.reduce((size, c) => size + Math.abs(c), 0) * (VARIATION / Number.EPSILON / omega);
  }

  /** A bound on the weight that was asked for: a sine is small near 0. */
  private boundOn({ start, end }: Chart): number {
    if (this.oscillation === "cos") return 1;
    return Math.min(1, Math.abs(this.omega) * Math.max(Math.abs(start), Math.abs(end)) || 0);
  }

  /** Returns the phase at the centre, and leaves θ in `second`; both come from the exact phases at the ends. */
  private phases(chart: Chart): Phase {
    const { cos, sin } = phaseAt(first, 0.5 * this.omega, chart, chart.from, chart.start);
    phaseAt(second, 0.5 * this.omega, chart, chart.to, chart.end);
    first.turn(second.cos, second.sin);
    second.turn(cos, -sin);
    return first;
  }
}

/** Sets `phase` to ω times an end of a chart, which lies at this distance and is rounded to x. */
export function phaseAt(phase: Phase, omega: number, chart: Chart, distance: number, x: number): Phase {
  if (distance === 0 || !chart.isClose(distance)) return phase.set(omega, x);
  offset.set(omega, chart.direction * distance);
  return phase.set(omega, chart.origin).turn(offset.cos, offset.sin);
}

/** Adds scale · exp(i phase) · Σ series[k] iᵏ bessel[k]. */
function accumulate(series: readonly number[], scale: number, phase: Phase, sum: Sum): void {
  let real = series[NODES - 1] * bessel[NODES - 1];
  let imaginary = 0;
  for (let k = NODES - 5; k >= 0; k -= 4) {
    real += series[k] * bessel[k] - series[k + 2] * bessel[k + 2];
    imaginary += series[k + 1] * bessel[k + 1] - series[k + 3] * bessel[k + 3];
  }
  sum.value += scale * (real * phase.cos - imaginary * phase.sin);
  sum.sine += scale * (real * phase.sin + imaginary * phase.cos);
}

/** The recurrence of the spherical Bessel functions from orders 0 and −1; stable while k < |θ|. */
function besselUpward(theta: number, zeroth: number, minusFirst: number): void {
  const inverse = 1 / theta;
  let before = minusFirst;
  let last = zeroth;
  for (let k = 0; k < NODES; k++) {
    bessel[k] = last;
    const next = (2 * k + 1) * inverse * last - before;
    before = last;
    last = next;
  }
}

/** Miller's downward recurrence, on j_k(θ) (2k + 1)!! / θᵏ so that a tiny θ overflows nothing. */
function besselDownward(theta: number): void {
  const square = theta * theta;
  let before = 0;
  let last = 1;
  for (let k = NODES + 4 + Math.ceil(1.2 * Math.abs(theta)); k > 0; k--) {
    const next = last - square * COUPLING[k] * before;
    before = last;
    last = next;
    if (k <= NODES) bessel[k - 1] = last;
  }
  // j₀ = sin θ / θ and j₋₁ = cos θ / θ never vanish together, so both go into the normalization.
  const cosine = last - (square * before) / 3;
  const sine = theta * last;
  let factor = (cosine * Math.cos(theta) + sine * Math.sin(theta)) / (cosine * cosine + sine * sine);
  for (let k = 0; k < NODES; k++) {
    bessel[k] *= factor;
    factor *= theta * INVERSE_ODD[k + 1];
  }
}

const INVERSE_ODD = /* @__PURE__ */ Float64Array.from({ length: 3 * NODES }, (_, k) => 1 / (2 * k + 1));
const COUPLING = /* @__PURE__ */ INVERSE_ODD.map((inverse, k) => inverse / (2 * k + 3));
