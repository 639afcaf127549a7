import { legendreSeries } from "@quadkit/rules";
import type { Chart } from "../model/chart.js";
import { NODES, perNode } from "../model/nodes.js";
import { envelope, Piece } from "../model/piece.js";

const MAX_STEPS = 6;
/** A power is adopted only if it makes the samples this much smoother. */
const REQUIRED_GAIN = 8;
/** Steeper than this, f is no power but an exponential. */
const STEEPEST = 40;
/** Exponents are mostly simple fractions, and the exact one is far less sensitive to noise than a fitted one. */
const DENOMINATOR = 12;
const SNAP_WITHIN = 1e-3;

/** h at the nodes, for f sampled at these distances. */
export function smoothPart(
  chart: Chart,
  exponent: number,
  distances: readonly number[],
  ys: readonly number[],
): number[] {
  const samples = perNode();
  if (chart.kind === "logarithmic") for (let i = 0; i < NODES; i++) samples[i] = ys[i] * distances[i];
  else for (let i = 0; i < NODES; i++) samples[i] = ys[i] / envelope(chart, exponent, distances[i]);
  return samples;
}

export const isSimpleFraction = (exponent: number): boolean => exponent === nearestFraction(exponent);

const nearestFraction = (exponent: number): number => Math.round(exponent * DENOMINATOR) / DENOMINATOR;

const roughness = (piece: Piece): number => piece.tail / piece.size;

/** Trouble at position 0, where P_k is (−1)ᵏ, makes the last coefficients alternate. */
export function isRoughAtStart({ series: c }: Piece): boolean {
  return c[17] > 0 !== c[18] > 0 && c[18] > 0 !== c[19] > 0 && c[19] > 0 !== c[20] > 0;
}

/**
 * Looks for the power of u that leaves a smooth h, at an open edge where the plain model is rough.
 * It takes no new sample: Gauss–Newton steps on the exponent drive the last null rules of h to zero.
 */
export function fitPower(
  plain: Piece,
  distances: readonly number[],
  ys: readonly number[],
): Piece | undefined {
  const { chart } = plain;
  const logs = distances.map((distance) => Math.log(chart.positionAt(distance)));
  let exponent = Math.log(ys[0] / ys[1]) / (logs[0] - logs[1]);
  const pieceWith = (e: number): Piece => new Piece(chart, e, smoothPart(chart, e, distances, ys));

  let best: Piece | undefined;
  let refuted: number | undefined;
  for (let step = 0; step < MAX_STEPS && Math.abs(exponent) < STEEPEST; step++) {
    const fraction = nearestFraction(exponent);
    const snaps = fraction !== refuted && Math.abs(exponent - fraction) < SNAP_WITHIN;
    const piece = pieceWith(snaps ? fraction : exponent);
    const correction = newtonStep(piece, logs);
    // The step is known only to about the roughness that remains.
    const settled = Math.abs(correction) <= 4 * Number.EPSILON * (1 + Math.abs(exponent));
    if (snaps && (settled || Math.abs(correction) < 1e-9) && !explainedByExponent(piece, correction, logs)) {
      best = piece;
      break;
    }
    if (snaps) refuted = fraction;
    else if (best && !(roughness(piece) < roughness(best) / 2)) break;
    if (!best || roughness(piece) < roughness(best)) best = piece;
    if (settled) break;
    exponent = piece.exponent + correction;
  }
  if (!best || (chart.kind === "linear" && Math.abs(best.exponent) < SNAP_WITHIN)) return undefined;
  return REQUIRED_GAIN * roughness(best) < roughness(plain) ? best : undefined;
}

/** ∂h/∂e = −h ln u, so the best change of exponent is a least-squares ratio of null rules. */
function newtonStep({ samples, series }: Piece, logs: readonly number[]): number {
  const slope = legendreSeries(samples.map((h, i) => h * logs[i]));
  const scale = 1 / (Math.abs(slope[17]) + Math.abs(slope[18]));
  let overlap = 0;
  let norm = 0;
  for (let k = 17; k < NODES; k++) {
    overlap += series[k] * scale * (slope[k] * scale);
    norm += (slope[k] * scale) ** 2;
  }
  return overlap / norm;
}

/** Whether the correction removes nearly all the roughness, which one fitted to noise does not. */
function explainedByExponent(piece: Piece, correction: number, logs: readonly number[]): boolean {
  if (piece.tail <= piece.noise) return false;
  const corrected = piece.samples.map((h, i) => h * (1 - correction * logs[i]));
  return 100 * new Piece(piece.chart, piece.exponent, corrected).tail < piece.tail;
}
