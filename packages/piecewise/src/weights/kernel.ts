import type { Chart } from "../chart.js";
import type { Piece } from "../piece.js";

/** The running total of an integral against a weight. */
export class Sum {
  value = 0;
  /** For a Fourier weight, the integral against the sine; `value` is that against the cosine. */
  sine = 0;
  /** The rounding level of the total, in units of ε. */
  magnitude = 0;
  /** What the uncertainty of the pieces can do to the total. */
  error = 0;
  /** The coefficient of the infinite logarithm dropped where a pole is on an end of a piece. */
  residue = 0;
  residueError = 0;

  clear(): void {
    this.value = this.sine = this.magnitude = this.error = this.residue = this.residueError = 0;
  }

  /** Books a piece on which a unit error in h moves the total by `sensitivity`. */
  charge(piece: Piece, sensitivity: number): void {
    this.magnitude += piece.meanSize * sensitivity;
    this.error += piece.uncertainty * sensitivity;
  }
}

/** A weight w(x), and the formulas that integrate a piece against it. */
export interface Kernel {
  /** Adds ∫ f w over the piece and returns true, or returns false if the piece must be divided first. */
  add(piece: Piece, sum: Sum): boolean;
  /** How to divide a chart that `add` refuses, if not into halves. */
  divide?(chart: Chart): readonly Chart[];
  /**
   * How many powers of the distance (at infinity, of its inverse) the weight adds at an end of a piece
   * that has this exponent there. Oscillation counts as one.
   */
  orderAt(x: number, exponent: number): number;
  /** The distance from x within which that order holds. */
  lengthAt(x: number): number;
  /** A bound on |w| next to x. */
  heightAt(x: number): number;
  /** Set if the weight oscillates: the part of the sum that the caller asked for. */
  readonly oscillation?: "cos" | "sin";
}

/**
 * Adds ∫ f w over a piece. Where no formula fits, it divides the model, and f is not sampled again:
 * so f is resolved on its own scale, whatever the scale of the weight.
 *
 * @example
 * const identity = Piece.through(Chart.between(0, 1), POSITIONS);
 * const sum = new Sum();
 * integrateAgainst(new FourierKernel(Math.PI, "sin"), identity, sum);
 * sum.sine; // 0.31830988…, which is 1/π
 */
export function integrateAgainst(kernel: Kernel, piece: Piece, sum: Sum): void {
  if (piece.size === 0 && piece.uncertainty === 0) return;
  if (kernel.add(piece, sum)) return;
  const divide = (chart: Chart): readonly Chart[] => kernel.divide?.(chart) ?? chart.halves();
  const charts = [...divide(piece.chart)];
  for (let chart = charts.pop(); chart; chart = charts.pop()) {
    const part = piece.restrict(chart);
    if (isFaithful(part) && kernel.add(part, sum)) continue;
    if (!chart.divisible) {
      sum.magnitude = Infinity;
      return;
    }
    charts.push(...divide(chart));
  }
}

/** Whether a restriction has lost nothing by its change of chart. */
export function isFaithful(part: Piece): boolean {
  return !(part.tail > part.uncertainty + 4 * part.noise) || part.decay >= 1;
}

/** The mass within a depth of an open end at x goes as this power of the depth. It must be positive. */
export function decayRate(x: number, exponent: number, kernel: Kernel | undefined): number {
  return (Math.abs(x) === Infinity ? -1 : 1) + exponent + (kernel ? kernel.orderAt(x, exponent) : 0);
}
