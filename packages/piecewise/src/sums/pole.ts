import type { Chart } from "../chart.js";
import type { Piece } from "../piece.js";
import { CauchyKernel, LOG_OF_LARGEST } from "../weights/cauchy.js";
import type { Sum } from "../weights/kernel.js";
import type { ClusterKernel } from "./cluster.js";
import { type Expansion, gaussRule, TERMS } from "./expansion.js";

/** From this many half widths off the centre, Gauss's rule meets the weight to rounding. */
const FAR = 1.5;
/** Out to there, the powers of the pole can make a Legendre polynomial lose this factor a degree to rounding. */
const GROWTH = FAR + Math.sqrt(FAR * FAR + 1);
/** From this many half widths an expansion is a point mass, and their square may overflow. */
const POINTLIKE = 1e20;
/** A projection may leave out this share of the tolerance. */
const TRUNCATION_SHARE = 1e-3;
const MIDDLE = TERMS >> 1;

export interface PoleExpansion {
  readonly expansion: Expansion;
  /** For each pair of nodes ±t with masses m and n: t², m + n and t (m − n). The middle mass comes last. */
  readonly pairs: readonly number[];
  /**
   * ∫ p(t) / (t − z) dt = p(z) ln |(1 − z)/(1 + z)| + q(z). These are the powers of p and q, turn about;
   * there are none if the piece would lose more to their rounding than it is uncertain.
   */
  readonly powers: readonly number[] | undefined;
}

/** The weight 1/(x − pole), for one pole after another. */
export class Pole extends CauchyKernel implements ClusterKernel<PoleExpansion> {
  /** The relative size of what a projection leaves out, and how many half widths away that holds. */
  private readonly truncation: number;
  private readonly smoothFrom: number;

  constructor(relTol: number) {
    super(0);
    // The Legendre series of the weight falls by ρ = z + √(z² − 1) a degree.
    const rho = Math.max(TRUNCATION_SHARE * relTol, Number.EPSILON) ** (-1 / TERMS);
    this.smoothFrom = Math.max(FAR, (Math.max(rho, 1) + 1 / Math.max(rho, 1)) / 2);
    this.truncation = 8 * (this.smoothFrom + Math.sqrt(this.smoothFrom ** 2 - 1)) ** -TERMS;
  }

  isSmoothOn(hull: Chart): boolean {
    return (
      Math.abs(2 * (hull.origin - this.pole) + hull.direction * (hull.from + hull.to)) >=
      this.smoothFrom * hull.scale
    );
  }

  prepare(expansion: Expansion): PoleExpansion {
    const { masses, piece } = expansion;
    const { nodes } = gaussRule();
    const pairs: number[] = [];
    for (let i = 0; i < MIDDLE; i++) {
      const mirror = masses[TERMS - 1 - i];
      pairs.push(nodes[i] * nodes[i], masses[i] + mirror, nodes[i] * (masses[i] - mirror));
    }
    pairs.push(masses[MIDDLE]);
    return { expansion, pairs, powers: piece && powersOf(piece) };
  }

  addPrepared({ expansion, pairs, powers }: PoleExpansion, sum: Sum): void {
    const { chart, piece, magnitude, error } = expansion;
    const { direction, scale } = chart;
    const near = chart.startMinus(this.pole);
    const far = chart.endMinus(this.pole);
    // The pole in the variable t of the series.
    const z = (-direction * (near + far)) / scale;
    const square = z * z;
    let height: number;

    if (piece === undefined || square >= FAR * FAR) {
      // m/(t − z) + n/(−t − z) for two pairs, over one denominator.
      let total = -pairs[3 * MIDDLE] / z;
      for (let i = 0; i < 3 * MIDDLE; i += 6) {
        const first = pairs[i] - square;
        const second = pairs[i + 3] - square;
        total +=
          ((pairs[i + 1] * z + pairs[i + 2]) * second + (pairs[i + 4] * z + pairs[i + 5]) * first) /
          (first * second);
      }
      sum.value += Math.abs(z) < POINTLIKE ? 2 * direction * total : (expansion.series[0] * scale) / near;
      height = 1 / Math.min(Math.abs(near), Math.abs(far));
    } else {
      const log = Math.log(Math.abs(far / near));
      if (powers === undefined || !(Math.abs(log) < LOG_OF_LARGEST)) {
        this.add(piece, sum);
        return;
      }
      let evenP = 0;
      let evenQ = 0;
      let oddP = 0;
      let oddQ = 0;
      for (let i = powers.length - 4; i >= 0; i -= 4) {
        evenP = powers[i] + square * evenP;
        evenQ = powers[i + 1] + square * evenQ;
        oddP = powers[i + 2] + square * oddP;
        oddQ = powers[i + 3] + square * oddQ;
      }
      sum.value += direction * ((evenP + z * oddP) * log + (evenQ + z * oddQ));
      height = (Math.abs(log) + Math.PI) / scale;
    }
    sum.magnitude += height * magnitude;
    sum.error += height * (piece === undefined ? error + this.truncation * magnitude : error);
  }
}

function powersOf({ series, uncertainty }: Piece): number[] | undefined {
  // The last terms are dropped while they are lost in the uncertainty.
  let degree = TERMS - 1;
  for (let dropped = Math.abs(series[degree]); degree > 0 && dropped < uncertainty / 16; ) {
    dropped += Math.abs(series[--degree]);
  }
  let bound = 0;
  for (let k = degree; k >= 0; k--) bound = Math.abs(series[k]) + GROWTH * bound;
  if (!(Number.EPSILON * bound < uncertainty / 2)) return undefined;

  const powers: number[] = [];
  for (let n = 0; n <= (degree | 1); n++) powers.push(-0, -0);
  // P_k begins with (2k − 1)!! / k! times tᵏ, and each term gives the next, two powers down.
  for (let k = 0, leading = 1; k <= degree; leading *= (2 * k + 1) / ++k) {
    for (let n = k, term = series[k] * leading; n >= 0; n -= 2) {
      powers[2 * n] += term;
      term *= (-n * (n - 1)) / ((k - n + 2) * (k + n - 1));
    }
  }
  // (tⁿ − zⁿ)/(t − z) = Σ tʲ zⁿ⁻¹⁻ʲ, and ∫ tʲ dt = 2/(j + 1) for even j.
  for (let n = 1; n <= degree; n++) {
    for (let j = 0; j < n; j += 2) powers[2 * (n - 1 - j) + 1] += (2 * powers[2 * n]) / (j + 1);
  }
  return powers;
}
