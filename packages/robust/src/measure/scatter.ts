import type { Sample } from "../mesh/edge.js";
import type { Fit } from "./fit.js";

/** Where close samples lie, in units of their spacing: unevenly, so that no grid of rounding keeps in time. */
export const CLOSE_STEPS = [1, 2.13, 3.07, 4.29, 5.21];

/** Misfits are noise if they stray from a smooth curve by this share of their size. */
const SCATTER = 1 / 16;

/** The mean distance of each value from the parabola through the three before it. */
export function jitter(xs: readonly number[], values: readonly number[]): number {
  let total = 0;
  for (let i = 3; i < xs.length; i++) {
    let predicted = 0;
    for (let j = i - 3; j < i; j++) {
      let term = values[j];
      for (let k = i - 3; k < i; k++) if (k !== j) term *= (xs[i] - xs[k]) / (xs[j] - xs[k]);
      predicted += term;
    }
    // The extrapolation itself magnifies independent errors about four times.
    total += Math.abs(values[i] - predicted) / 4;
  }
  return total / (xs.length - 3);
}

/** Whether the misfits of close samples are noise. A real shape is smooth there, or its logarithm is. */
export function scatters(fit: Fit, samples: readonly Sample[]): boolean {
  const xs = samples.map(({ x }) => x);
  const misfits = samples.map((sample) => fit.misfit(sample));
  const oneSigned = misfits.every((misfit) => misfit * Math.sign(misfits[0]) > 0);
  const logs = misfits.map((misfit) => Math.log(Math.abs(misfit)));
  if (oneSigned && jitter(xs, logs) < SCATTER / 2) return false;
  // One sample apart from the rest is a jump between two of them.
  const moves = misfits
    .slice(1)
    .filter((misfit, i) => Math.abs(misfit - misfits[i]) > (SCATTER / 4) * Math.abs(misfits[0]));
  return moves.length > 1 && jitter(xs, misfits) > (SCATTER / 2) * Math.abs(misfits[0]);
}
