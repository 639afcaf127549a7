import { NODES } from "../nodes.js";
import type { Piece } from "../piece.js";
import { VARIATION } from "../weights/fourier.js";
import type { Sum } from "../weights/kernel.js";
import { Phase } from "../weights/phase.js";
import {
  type BoundaryTerms,
  boundaryTermsOf,
  FAST_PHASES,
  isExactEnd,
  LARGEST_PHASE,
} from "./boundary-terms.js";
import { ROUNDING } from "./errors.js";

/** With fewer pieces a table saves too little to be worth making. */
const FEWEST_PIECES = 16;
/** Each level of the tree may make a table of its own, so this bounds their memory. */
const MOST_PIECES = 256;
/** Where g is smooth, two pieces differ by up to their uncertainties. As much again is left for the derivatives. */
const ALLOWED_MISMATCH = 2;

/** Where two pieces meet, or one ends. */
interface Joint {
  readonly x: number;
  /** How far g⁽ⁿ⁾ / ω₀ⁿ falls across x, with the sign of iⁿ. */
  readonly jumps: number[];
  /** The size of Σ |jump of g⁽ⁿ⁾| / ωⁿ that may be charged as error in place of being added. */
  allowance: number;
  /** The ω from which it is that small. */
  negligibleFrom: number;
}

const phase = /* @__PURE__ */ new Phase();

/**
 * A run of polynomial pieces under a wave that is fast on every one. Their boundary terms then merge into jumps of
 * the derivatives at the joints, which need one phase each. Where g is smooth those jumps are only the pieces'
 * own errors, and from some ω on the joint is skipped. A true jump or kink always costs its phase.
 */
export class Joints {
  /** ω₀, from which the boundary terms of every piece are accurate. At first it is only a lower bound. */
  private fastFrom = 0;
  /** The joints, with those that are the last to become negligible first. */
  private table: readonly Joint[] | undefined = undefined;
  /** For each place in the table, the sum of the allowances from there on. */
  private readonly skipped: number[] = [];
  /** The largest |x|. */
  private reach = 0;
  /** The sums over the pieces of their mean sizes and their uncertainties. */
  private size = 0;
  private uncertainty = 0;

  private constructor(private readonly pieces: readonly Piece[]) {
    for (const { chart, meanSize, uncertainty } of pieces) {
      this.fastFrom = Math.max(this.fastFrom, (2 * FAST_PHASES[0]) / chart.scale);
      this.reach = Math.max(this.reach, Math.abs(chart.start), Math.abs(chart.end));
      this.size += meanSize;
      this.uncertainty += uncertainty;
    }
  }

  /** The joints of these neighbours, from left to right, unless they do not suit the method. */
  static of(pieces: readonly Piece[]): Joints | undefined {
    const suited = pieces.length >= FEWEST_PIECES && pieces.length <= MOST_PIECES && pieces.every(isPlain);
    return suited ? new Joints(pieces) : undefined;
  }

  /** Adds ∫ g exp(iωx) dx over the run, or returns false if the wave is too slow on some piece. */
  addTo(sum: Sum, omega: number): boolean {
    const frequency = Math.abs(omega);
    const table = frequency * this.reach < LARGEST_PHASE ? this.tableFor(frequency) : undefined;
    if (table === undefined) return false;

    const ratio = this.fastFrom / omega;
    const square = ratio * ratio;
    let cosine = 0;
    let sine = 0;
    let taken = 0;
    for (; taken < table.length && frequency < table[taken].negligibleFrom; taken++) {
      const { x, jumps } = table[taken];
      let even = jumps[NODES - 1];
      let odd = 0;
      for (let n = NODES - 3; n >= 0; n -= 2) {
        even = jumps[n] + square * even;
        odd = jumps[n + 1] + square * odd;
      }
      const { cos, sin } = phase.set(omega, x);
      cosine += ratio * odd * cos + even * sin;
      sine += ratio * odd * sin - even * cos;
    }
    sum.value += cosine / omega;
    sum.sine += sine / omega;
    sum.magnitude += (VARIATION * this.size) / frequency;
    sum.error += (VARIATION * this.uncertainty + this.skipped[taken]) / frequency;
    return true;
  }

  /** Does no more of the preparation than this frequency has use for. */
  private tableFor(frequency: number): readonly Joint[] | undefined {
    if (frequency < this.fastFrom) return undefined;
    if (this.table !== undefined) return this.table;
    const { pieces, skipped } = this;
    const terms = pieces.map(boundaryTermsOf);
    this.fastFrom = Math.max(...terms.map(({ fastFrom }, i) => (2 * fastFrom) / pieces[i].chart.scale));
    if (frequency < this.fastFrom) return undefined;

    const table = merge(pieces, terms, this.fastFrom);
    for (const joint of table) joint.negligibleFrom = this.fastFrom * negligibleRatio(joint);
    // Two infinite thresholds differ by NaN, which a sort takes for a tie.
    table.sort((p, q) => q.negligibleFrom - p.negligibleFrom);
    skipped.push(0);
    for (let i = table.length - 1; i >= 0; i--)
      skipped.push(skipped[skipped.length - 1] + table[i].allowance);
    skipped.reverse();
    this.table = table;
    return table;
  }
}

/** Whether a piece is a polynomial in x between two doubles. */
function isPlain({ chart, exponent }: Piece): boolean {
  if (chart.kind !== "linear" || exponent !== 0) return false;
  return isExactEnd(chart, chart.from, chart.start) && isExactEnd(chart, chart.to, chart.end);
}

/** The derivatives are taken in units of the wave at ω₀, so that none overflows on a narrow piece. */
function merge(pieces: readonly Piece[], terms: readonly BoundaryTerms[], omega: number): Joint[] {
  const joints: Joint[] = [];
  pieces.forEach(({ chart, uncertainty, size }, i) => {
    const inverse = 2 / (omega * chart.direction * chart.scale);
    for (const side of [-1, 1]) {
      const isEnd = side === chart.direction;
      const x = isEnd ? chart.end : chart.start;
      if (joints.at(-1)?.x !== x) {
        joints.push({ x, jumps: terms[i].atEnd.map(() => -0), allowance: 0, negligibleFrom: Infinity });
      }
      const joint = joints[joints.length - 1];
      const derivatives = isEnd ? terms[i].atEnd : terms[i].atStart;
      for (let n = 0, factor = side; n < NODES; n++, factor *= inverse)
        joint.jumps[n] += factor * derivatives[n];
      joint.allowance += ALLOWED_MISMATCH * (uncertainty + ROUNDING * size);
    }
  });
  return joints;
}

/** The least power of 2 that, as ω / ω₀, brings the terms of a joint within its allowance. */
function negligibleRatio({ jumps, allowance }: Joint): number {
  if (!(Math.abs(jumps[0]) <= allowance)) return Infinity;
  for (let ratio = 1; ratio < Infinity; ratio *= 2) {
    const inverse = 1 / ratio;
    let bound = 0;
    for (let n = NODES - 1; n >= 0; n--) bound = Math.abs(jumps[n]) + inverse * bound;
    if (bound <= allowance) return ratio;
  }
  return Infinity;
}
