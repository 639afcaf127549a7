import { normalQuantile } from "../domains/normal.js";
import type { Sampling } from "../sampler.js";
import { mix, Sobol } from "../sobol/sobol.js";
import { factorOf } from "./cholesky.js";
import type { Landscape } from "./landscape.js";
import { logMass, type Mode, moveFrom } from "./mode.js";

/** The most rounds, and the most of them that are not still on the way from the size of the guess to that of the body. */
const MOST_ROUNDS = 48;
const MOST_STEADY = 16;
/** Correlations take the square of the dimension in work for every sample. */
const MOST_CORRELATED = 32;
/** Weights are flattened until this share of the samples count, so that a round moves only as far as it can see. */
const LEAST_SHARE = 1 / 16;

type Vector = readonly number[];

/**
 * The normal distribution with the mean and covariance of |f|, by rounds of importance sampling (the cross-entropy
 * method). Unlike the shape at a peak, these are not misled by a pole, a cliff, a ring or a skew.
 * There is none if they do not settle.
 *
 * @param guesses The first round spans them.
 */
export function* bodyOf(
  landscape: Landscape,
  guesses: readonly Mode[],
  seed: number,
): Sampling<Mode | undefined> {
  const dimension = guesses[0].centre.length;
  const count = 1024 * Math.ceil(dimension / 4);
  let body = spanning(guesses);
  for (let round = 0, steady = 0, settled = 0; round < MOST_ROUNDS && steady < MOST_STEADY; round++) {
    const normals = new Sobol(dimension, { seed: mix(seed) + round }).take(count).map(normalQuantile);
    // A little wider than the body, so that it can grow.
    const widening = 1 + 0.5 / Math.sqrt(dimension);
    const deviations = Array.from({ length: count }, (_, i) =>
      Array.from(normals.subarray(i * dimension, (i + 1) * dimension), (z) => widening * z),
    );
    const places = deviations.map((each) => moveFrom(body, each, [] as number[]));
    const logWeights = (yield* landscape.heightsAt(places)).map((height, i) =>
      height > -Infinity
        ? height + deviations[i].reduce((sum, z) => sum + z * z, 0) / (2 * widening ** 2)
        : -Infinity,
    );
    const { weights, effective, flattened, logMean } = tempered(logWeights);
    // A small region of its own is found from within.
    if (effective === 0) {
      body = { ...body, axes: body.axes.map((axis) => axis.map((v) => v / 3)) };
      continue;
    }
    const next = fitted(places, weights, body, (2 * dimension) / (effective + 2 * dimension));
    const growth = logMass({ ...next, height: 0 }) - logMass({ ...body, height: 0 });
    body = { ...next, height: logMean + dimension * Math.log(widening) - growth };
    if (effective > 8 * dimension && Math.abs(growth) < 0.5) steady++;
    settled =
      (!flattened || round > MOST_STEADY / 2) && effective > 8 * dimension && Math.abs(growth) < 0.5
        ? settled + 1
        : 0;
    if (settled === 2) return body;
  }
  return undefined;
}

/** Weights that add up to 1, and the number of equal ones that they are worth. */
function tempered(logWeights: Vector): {
  weights: Vector;
  effective: number;
  flattened: boolean;
  logMean: number;
} {
  const highest = logWeights.reduce((most, each) => Math.max(most, each), -Number.MAX_VALUE);
  const wanted = LEAST_SHARE * logWeights.filter((each) => each > -Infinity).length;
  for (let power = 1; ; power /= 1.5) {
    const raw = logWeights.map((each) => Math.exp(power * (each - highest)));
    const total = raw.reduce((sum, weight) => sum + weight);
    const weights = raw.map((weight) => weight / total || 0);
    const effective = total > 0 ? 1 / weights.reduce((sum, weight) => sum + weight * weight, 0) : 0;
    if (effective >= wanted || power < 1e-30)
      return { weights, effective, flattened: power < 1, logMean: highest + Math.log(total / raw.length) };
  }
}

/** The mean and covariance of weighted places. A share of the covariance is that of a mode, against too few of them. */
function fitted(places: readonly Vector[], weights: Vector, before: Mode, kept: number): Mode {
  const { length } = before.centre;
  const diagonal = length > MOST_CORRELATED;
  const centre = before.centre.map((v, axis) =>
    places.reduce((sum, place, i) => sum + weights[i] * (place[axis] - v), v),
  );
  const covariance = (i: number, j: number): number => {
    if (diagonal && i !== j) return 0;
    let sum = 0;
    for (let n = 0; n < places.length; n++)
      sum += weights[n] * (places[n][i] - centre[i]) * (places[n][j] - centre[j]);
    return (1 - kept) * sum + kept * covarianceOf(before, i, j);
  };
  return { centre, height: 0, axes: factorOf(length, covariance) ?? before.axes, diagonal };
}

export const covarianceOf = ({ axes }: Mode, i: number, j: number): number =>
  axes.reduce((sum, axis) => sum + axis[i] * axis[j], 0);

/** The normal distribution with the mean and covariance of an even mixture. */
function spanning(modes: readonly Mode[]): Mode {
  const mean = (of: (mode: Mode) => number): number =>
    modes.reduce((sum, mode) => sum + of(mode), 0) / modes.length;
  const centre = modes[0].centre.map((_, i) => mean((mode) => mode.centre[i]));
  const covariance = (i: number, j: number): number =>
    mean((mode) => covarianceOf(mode, i, j) + (mode.centre[i] - centre[i]) * (mode.centre[j] - centre[j]));
  return { centre, height: 0, axes: factorOf(centre.length, covariance) ?? modes[0].axes, diagonal: false };
}
