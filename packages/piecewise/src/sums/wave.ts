import type { Chart } from "../chart.js";
import type { Piece } from "../piece.js";
import { FourierKernel, phaseAt, VARIATION } from "../weights/fourier.js";
import type { Sum } from "../weights/kernel.js";
import { Phase } from "../weights/phase.js";
import {
  type BoundaryTerms,
  boundaryTermsOf,
  isExactEnd,
  LARGEST_PHASE,
  NO_BOUNDARY_TERMS,
  signOfPowerOfI,
} from "./boundary-terms.js";
import type { ClusterKernel, Shortcut } from "./cluster.js";
import { type Expansion, gaussRule, TERMS } from "./expansion.js";
import { Joints } from "./joints.js";

/** Up to this phase θ from the centre to an end, the term of degree 21 in the weight is below rounding. */
const SLOW = 3.5;
/** There its Taylor series needs this many terms, and their sizes add up to about this many times their sum. */
const TAYLOR_TERMS = 30;
const TAYLOR_GROWTH = 4;
/** A phase this small loses no more than that to rounding. */
const SMALL_PHASE = 8;

export interface WaveExpansion extends BoundaryTerms {
  readonly expansion: Expansion;
  /** ½ ∫ tⁿ p(t) dt / n!, with the sign of iⁿ. */
  readonly moments: readonly number[];
}

/**
 * The weight exp(iωx), for one ω after another. For a polynomial p, ∫ p(t) exp(iθt) dt is a series in θ, and by
 * parts a finite one in 1/θ. Their coefficients are kept, so that each ω costs a phase and Horner's rule.
 */
export class Wave extends FourierKernel implements ClusterKernel<WaveExpansion> {
  private readonly phase = new Phase();
  /** Where `phase` was last taken. Neighbours share an end. */
  private place = Number.NaN;

  constructor() {
    super(0, "cos");
  }

  tune(omega: number): void {
    this.omega = omega;
    this.place = Number.NaN;
  }

  /** The transform wants both parts, so a zero of one is no help. */
  override orderAt(x: number): number {
    return Number.isFinite(x) ? 0 : super.orderAt(x);
  }

  isSmoothOn(hull: Chart): boolean {
    return Math.abs(this.omega) * hull.scale <= 2 * SLOW;
  }

  prepare(expansion: Expansion): WaveExpansion {
    const { nodes } = gaussRule();
    const terms = expansion.masses.slice();
    const moments: number[] = [];
    for (let n = 0; n < TAYLOR_TERMS; n++) {
      let moment = 0;
      for (let i = 0; i < TERMS; i++) {
        moment += terms[i];
        terms[i] *= nodes[i] / (n + 1);
      }
      moments.push(signOfPowerOfI(n) * moment);
    }
    const { atStart, atEnd, fastFrom } = expansion.piece
      ? boundaryTermsOf(expansion.piece)
      : NO_BOUNDARY_TERMS;
    return { expansion, moments, atStart, atEnd, fastFrom };
  }

  shortcutFor(pieces: readonly Piece[]): Shortcut | undefined {
    const joints = Joints.of(pieces);
    return joints && ((sum) => joints.addTo(sum, this.omega));
  }

  addPrepared(prepared: WaveExpansion, sum: Sum): void {
    const { chart, piece, magnitude, error } = prepared.expansion;
    const theta = 0.5 * this.omega * chart.direction * chart.scale;
    const size = Math.abs(theta);
    if (size <= SLOW) {
      this.addSlow(prepared, theta, sum);
      sum.magnitude += TAYLOR_GROWTH * magnitude;
      sum.error += error;
    } else if (
      size >= prepared.fastFrom &&
      Math.abs(this.omega) * (Math.abs(chart.origin) + chart.to) < LARGEST_PHASE
    ) {
      this.addFast(prepared, theta, sum);
      const damping = Math.min(1, VARIATION / (2 * size));
      sum.magnitude += damping * magnitude;
      sum.error += damping * error;
    } else if (piece !== undefined) this.add(piece, sum);
  }

  private addSlow({ expansion: { chart }, moments }: WaveExpansion, theta: number, sum: Sum): void {
    const square = theta * theta;
    let real = 0;
    let imaginary = 0;
    for (let n = TAYLOR_TERMS - 2; n >= 0; n -= 2) {
      real = moments[n] + square * real;
      imaginary = moments[n + 1] + square * imaginary;
    }
    // The centre is seldom a double, so its phase is taken in two steps from the origin.
    const offset = this.omega * chart.direction * (0.5 * chart.from + 0.5 * chart.to);
    const { phase } = this;
    if (Math.abs(this.omega * chart.origin) < SMALL_PHASE) phase.setAngle(this.omega * chart.origin + offset);
    else phase.set(this.omega, chart.origin).turn(Math.cos(offset), Math.sin(offset));
    this.place = Number.NaN;
    sum.value += chart.scale * (real * phase.cos - theta * imaginary * phase.sin);
    sum.sine += chart.scale * (real * phase.sin + theta * imaginary * phase.cos);
  }

  /** Adds exp(iωx) Σ p⁽ⁿ⁾ iⁿ⁻¹ / θⁿ⁺¹, taken between the ends. */
  private addFast({ expansion: { chart }, atStart, atEnd }: WaveExpansion, theta: number, sum: Sum): void {
    const inverse = 1 / theta;
    const square = inverse * inverse;
    let evenAtStart = atStart[TERMS - 1];
    let evenAtEnd = atEnd[TERMS - 1];
    let oddAtStart = 0;
    let oddAtEnd = 0;
    for (let n = TERMS - 3; n >= 0; n -= 2) {
      evenAtStart = atStart[n] + square * evenAtStart;
      evenAtEnd = atEnd[n] + square * evenAtEnd;
      oddAtStart = atStart[n + 1] + square * oddAtStart;
      oddAtEnd = atEnd[n + 1] + square * oddAtEnd;
    }
    let cosine = 0;
    let sine = 0;
    // The left end first, whose phase the last piece has left behind.
    for (let side = 0; side < 2; side++) {
      const isEnd = (side === 0) === chart.direction < 0;
      const { cos, sin } = this.phaseOfEnd(chart, isEnd);
      const even = isEnd ? evenAtEnd : -evenAtStart;
      const odd = inverse * (isEnd ? oddAtEnd : -oddAtStart);
      cosine += odd * cos + even * sin;
      sine += odd * sin - even * cos;
    }
    sum.value += 0.5 * chart.scale * inverse * cosine;
    sum.sine += 0.5 * chart.scale * inverse * sine;
  }

  private phaseOfEnd(chart: Chart, isEnd: boolean): Phase {
    const distance = isEnd ? chart.to : chart.from;
    const x = isEnd ? chart.end : chart.start;
    const exact = isExactEnd(chart, distance, x);
    if (!exact) phaseAt(this.phase, this.omega, chart, distance, x);
    else if (x !== this.place) this.phase.set(this.omega, x);
    this.place = exact ? x : Number.NaN;
    return this.phase;
  }
}
