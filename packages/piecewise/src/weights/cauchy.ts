import type { Chart } from "../chart.js";
import { FALL, RISE } from "../legendre.js";
import { NODES, POSITIONS } from "../nodes.js";
import type { Piece } from "../piece.js";
import type { Kernel, Sum } from "./kernel.js";

/** With the pole within this many half widths of the centre, the moments are stable upward. */
const STABLE_UPWARD = 1.02;
/** A pole this many widths from a singular piece leaves a weight smooth enough to sample. */
const FAR = 4;
export const LOG_OF_LARGEST = 700;

/**
 * The weight 1/(x − pole), in the sense of the principal value. It is exact on a polynomial piece.
 *
 * @example
 * const one = Piece.through(Chart.between(0, 3), POSITIONS.map(() => 1));
 * const sum = new Sum();
 * integrateAgainst(new CauchyKernel(1), one, sum);
 * sum.value; // 0.69314718…, which is ln 2
 */
export class CauchyKernel implements Kernel {
  constructor(public pole: number) {}

  /** Stands in for a distance of 0 in a logarithm. If f is continuous at the pole, its two sides cancel it. */
  private get cutoff(): number {
    return Number.EPSILON * (Math.abs(this.pole) || 1);
  }

  orderAt(x: number, exponent: number): number {
    if (Math.abs(x) === Infinity) return 1;
    return x === this.pole && exponent !== 0 ? -1 : 0;
  }

  lengthAt(x: number): number {
    return Math.abs(x - this.pole);
  }

  heightAt(x: number): number {
    return x === this.pole ? 0 : 1 / Math.abs(x - this.pole);
  }

  add(piece: Piece, sum: Sum): boolean {
    const { chart } = piece;
    if (chart.kind === "linear" && piece.exponent === 0) {
      sum.charge(piece, this.addPolynomial(chart, piece.series, sum));
      const onStart = chart.startMinus(this.pole) === 0;
      if (onStart || chart.endMinus(this.pole) === 0) {
        sum.residue += chart.direction * (onStart ? -piece.atStart : piece.atEnd);
        sum.residueError += 4 * Math.max(piece.uncertainty, piece.noise);
      }
      return true;
    }
    const gap = Math.abs(chart.origin - this.pole);
    const onPole = gap === 0 && chart.kind === "linear";
    const smooth = onPole || isSmooth(chart, gap);
    if (smooth) this.addBySampling(piece, chart.kind === "reciprocal" ? 1 : -Number(onPole), sum);
    return smooth;
  }

  /** Adds the integral of a Legendre series over a linear chart, and returns the sensitivity. */
  private addPolynomial(chart: Chart, series: readonly number[], sum: Sum): number {
    const near = chart.startMinus(this.pole);
    const far = chart.endMinus(this.pole);
    // The pole in the variable t of the series.
    const z = (-chart.direction * (near + far)) / chart.scale;
    if (Math.abs(z) > STABLE_UPWARD) {
      const zeroth =
        z > 0 ? -Math.log1p(chart.scale / Math.abs(far)) : Math.log1p(chart.scale / Math.abs(near));
      sum.value += chart.direction * zeroth * ratioDownward(series, z);
      return Math.abs(zeroth);
    }
    const zeroth = logRatio(Math.abs(far) || this.cutoff, Math.abs(near) || this.cutoff);
    let before = zeroth;
    let last = 2 + z * zeroth;
    let total = series[0] * before + series[1] * last;
    for (let k = 1; k + 1 < NODES; k++) {
      const next = RISE[k] * z * last - FALL[k] * before;
      before = last;
      last = next;
      total += series[k + 1] * last;
    }
    sum.value += chart.direction * total;
    return Math.abs(zeroth) + Math.PI;
  }

  private addBySampling(piece: Piece, extra: number, sum: Sum): void {
    const { chart, samples } = piece;
    const weights = piece.weights(extra);
    const distances = chart.distances();
    let height = 0;
    for (let i = 0; i < NODES; i++) {
      const factor =
        1 / ((chart.origin - this.pole + chart.direction * distances[i]) * POSITIONS[i] ** extra);
      sum.value += chart.scale * factor * weights[i] * samples[i];
      height = Math.max(height, Math.abs(factor));
    }
    sum.charge(piece, piece.envelopeMass(extra) * height);
  }
}

/** Whether the weight can be sampled on a chart whose origin lies this far from the pole. */
function isSmooth({ kind, to }: Chart, gap: number): boolean {
  if (kind === "reciprocal") return to >= FAR * gap || to > Number.MAX_VALUE / 4;
  return kind === "linear" ? gap >= FAR * to : to <= Number.EPSILON * gap;
}

function logRatio(x: number, y: number): number {
  const log = Math.log(x / y);
  return Math.abs(log) < LOG_OF_LARGEST ? log : Math.log(x) - Math.log(y);
}

/**
 * Σ series[k] Q_k(z) / Q₀(z) for |z| > 1. There the Legendre functions of the second kind die away with k,
 * so their ratios come from a continued fraction, begun where its start no longer matters.
 */
function ratioDownward(series: readonly number[], z: number): number {
  const growth = Math.abs(z) + Math.sqrt(z * z - 1);
  let ratio = 0;
  for (let k = NODES - 1 + Math.ceil(18 / Math.log(growth)); k >= NODES; k--) {
    ratio = k / ((2 * k + 1) * z - (k + 1) * ratio);
  }
  let total = series[NODES - 1];
  for (let k = NODES - 1; k > 0; k--) {
    ratio = k / ((2 * k + 1) * z - (k + 1) * ratio);
    total = series[k - 1] + ratio * total;
  }
  return total;
}
