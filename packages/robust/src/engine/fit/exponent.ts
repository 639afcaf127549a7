import { Piece } from "@quadkit/piecewise";
import { legendreSeries } from "@quadkit/rules";
import { NODES, perNode } from "../cells/nodes.js";

/**
 * The most Gauss–Newton steps on an exponent.
 * Lower: it does not converge, and a pure power is cut back or flagged. Higher: no harm seen.
 */
const MAX_STEPS = 6;
/**
 * A power is adopted only if it makes the samples this much smoother.
 * Lower: a false power is fitted to a faint singularity on a background.
 * Higher: a useful one is refused there. Both cost samples.
 */
const REQUIRED_GAIN = 8;
/**
 * Exponents are mostly multiples of one over this, and the exact one is far less sensitive to noise than a fitted
 * one.
 * Lower: a square root is only fitted, and misjudged beside a limit other than 0.
 * Higher: other exponents spend their steps on false fractions.
 */
const DENOMINATOR = 12;
/**
 * A power that leaves h rougher than this is a mixture of powers, which no ladder will vouch for.
 * Lower: a power that is all but pure is cut back. Higher: no harm seen.
 */
export const PURE_POWER = 1e-9;

export const isSimpleFraction = (exponent: number): boolean =>
  exponent === 0 || exponent === nearestFraction(exponent);

const nearestFraction = (exponent: number): number => Math.round(exponent * DENOMINATOR) / DENOMINATOR;

const roughness = (piece: Piece): number => piece.tail / piece.size;

/** Trouble at position 0, where P_k is (−1)ᵏ, makes the last coefficients alternate. */
export function isRoughAtStart({ series: c }: Piece): boolean {
  return c[17] > 0 !== c[18] > 0 && c[18] > 0 !== c[19] > 0 && c[19] > 0 !== c[20] > 0;
}

/**
 * Looks for the power of u that leaves a smooth h, at an open edge where the plain model is rough.
 * It takes no new sample: Gauss–Newton steps on the exponent drive the last null rules of h to zero.
 *
 * @param positions Where `ys` were sampled, and `logs` the logarithms of that.
 */
export function fitPower(
  plain: Piece,
  ys: readonly number[],
  positions: ArrayLike<number>,
  logs: ArrayLike<number>,
): Piece | undefined {
  const slopeAtEdge = Math.log(ys[0] / ys[1]) / (logs[0] - logs[1]);
  let exponent = slopeAtEdge;
  let best: Piece | undefined;
  let refuted: number | undefined;
  for (let step = 0; step < MAX_STEPS && Number.isFinite(exponent); step++) {
    // A power lower by one leaves a smooth h as well, with a zero at the edge.
    if (Math.abs(exponent - slopeAtEdge) > 0.5) break;
    const fraction = nearestFraction(exponent);
    const snaps = fraction !== refuted && Math.abs(exponent - fraction) < 0.25 / DENOMINATOR;
    if (snaps) exponent = refuted = fraction;
    const piece = new Piece(plain.chart, exponent, dividedByPower(ys, exponent, positions, logs));
    const slope = legendreSeries(timesLogs(piece.samples, logs));
    const correction = leastSquares(piece.series, slope);
    const remaining = remainingShare(piece.series, slope, correction);

    // A fraction stands if the samples ask for no change, or no change would explain their roughness.
    if (
      snaps &&
      correction * correction < Number.EPSILON &&
      (piece.tail <= piece.noise || remaining > 0.01)
    ) {
      best = piece;
      break;
    }
    if (best === undefined || roughness(piece) < roughness(best)) best = piece;
    // Once a step would leave most of the null rules, what is left is no error of the exponent.
    if (remaining > 0.5 || Math.abs(correction) <= 4 * Number.EPSILON * (1 + Math.abs(exponent))) break;
    exponent += correction;
  }
  if (best === undefined) return undefined;
  // A polynomial with a zero at the edge is as smooth with that zero taken out.
  const exact = plain.tail <= plain.noise && best.tail <= best.noise;
  return exact || REQUIRED_GAIN * roughness(best) < roughness(plain) ? best : undefined;
}

function dividedByPower(
  ys: readonly number[],
  exponent: number,
  positions: ArrayLike<number>,
  logs: ArrayLike<number>,
): number[] {
  const samples = perNode();
  // A square root is the commonest case by far, and costs a fifth of an exponential.
  if (exponent === 0.5) for (let i = 0; i < NODES; i++) samples[i] = ys[i] / Math.sqrt(positions[i]);
  else if (exponent === -0.5) for (let i = 0; i < NODES; i++) samples[i] = ys[i] * Math.sqrt(positions[i]);
  else for (let i = 0; i < NODES; i++) samples[i] = ys[i] * Math.exp(-exponent * logs[i]);
  return samples;
}

/** h ln u, which is −∂h/∂e. */
function timesLogs(samples: readonly number[], logs: ArrayLike<number>): number[] {
  const products = perNode();
  for (let i = 0; i < NODES; i++) products[i] = samples[i] * logs[i];
  return products;
}

/** The multiple of `slope` that best matches `series` in the last four null rules. */
function leastSquares(series: readonly number[], slope: readonly number[]): number {
  const scale = 1 / (Math.abs(slope[17]) + Math.abs(slope[18]));
  let overlap = 0;
  let norm = 0;
  for (let k = 17; k < NODES; k++) {
    const unit = slope[k] * scale;
    overlap += series[k] * scale * unit;
    norm += unit * unit;
  }
  return overlap / norm;
}

/** The share of the null rules that a correction would leave. */
function remainingShare(series: readonly number[], slope: readonly number[], correction: number): number {
  let before = 0;
  let after = 0;
  for (let k = 15; k < NODES; k++) {
    before += Math.abs(series[k]);
    after += Math.abs(series[k] - correction * slope[k]);
  }
  return after / before;
}
