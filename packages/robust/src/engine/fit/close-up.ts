import type { Piece } from "@quadkit/piecewise";
import type { Sample } from "../cells/sample.js";
import { misfitOf } from "./model.js";

/** Where the samples of a close-up lie, in units of their spacing: unevenly, so that no grid of rounding keeps in time. */
export const CLOSE_STEPS = [1, 2.13, 3.07, 4.29, 5.21];
/**
 * Their spacing is this share of the distance to the next sample: near for a shape, and far for rounding.
 * Lower: the close-up fits on one stair of a rounding, and noise is resolved as shape.
 * Higher: a faint pole passes for noise.
 */
export const CLOSE = 2 ** -12;
/**
 * Roughness above this share of f is never taken for noise.
 * Lower: a cancellation goes unrecognised, and its stairs are integrated.
 * Higher: close-ups and probes are spent on real shapes.
 */
export const LOUDEST_NOISE = 1e-3;
/**
 * Misfits are noise if they stray from a smooth curve by this share of their size.
 * Lower: the far cut-off of a power is flagged. Higher: the noise in a cancelling tail is followed as if it were f.
 */
const SCATTER = 1 / 32;

/** Whether f is as rough within a close-up as the null rules of the whole piece show it to be. */
export function explainsTail(piece: Piece, component: number, sample: Sample): boolean {
  const samples = [sample, ...sample.closeUp];
  return (
    jitter(
      samples,
      samples.map((each) => misfitOf(piece, component, each)),
    ) >
    SCATTER * piece.tail
  );
}

/** Whether the misfits within a close-up are noise. A real shape is smooth there, or its logarithm is. */
export function scatters(piece: Piece, component: number, sample: Sample): boolean {
  const samples = [sample, ...sample.closeUp];
  const misfits = samples.map((each) => misfitOf(piece, component, each));
  const least = SCATTER * Math.abs(misfits[0]);
  const oneSigned = misfits.every((misfit) => misfit * Math.sign(misfits[0]) > 0);
  if (
    oneSigned &&
    jitter(
      samples,
      misfits.map((misfit) => Math.log(Math.abs(misfit))),
    ) < SCATTER
  )
    return false;
  // One sample apart from the rest is a jump between two of them.
  const moves = misfits.filter((misfit, i) => i > 0 && Math.abs(misfit - misfits[i - 1]) > least / 2);
  return moves.length > 1 && jitter(samples, misfits) > least;
}

/** The mean distance of each value from the parabola through the three before it. */
function jitter(points: readonly { x: number }[], values: readonly number[]): number {
  let total = 0;
  for (let i = 3; i < points.length; i++) {
    let predicted = 0;
    for (let j = i - 3; j < i; j++) {
      let term = values[j];
      for (let k = i - 3; k < i; k++)
        if (k !== j) term *= (points[i].x - points[k].x) / (points[j].x - points[k].x);
      predicted += term;
    }
    // The extrapolation itself magnifies independent errors about four times.
    total += Math.abs(values[i] - predicted) / 4;
  }
  return total / (points.length - 3);
}
