import { type Sampler, type Sampling, weigh, weighted } from "../sampler.js";

/** A change of variables from the unit cube to the region, or to a weighted part of it. */
export interface Domain {
  /** Turns the points from `first` up to `end` into points of the region, in place, and gives each its factor in the sum. */
  place(xs: Float64Array, factors: Float64Array, first: number, end: number): void;
  /** The inverse. A point that it does not reach, or cannot place, has coordinates that are not in the cube. */
  positionOf?(point: readonly number[]): number[];
  /** Set if it only stretches each axis, which cells then do by themselves. */
  readonly box?: {
    readonly lower: readonly number[];
    readonly widths: readonly number[];
    readonly volume: number;
  };
  /** The least width of a cell, if that is more than rounding allows. */
  readonly narrowest?: number;
  /** Whether rounding hides too much of f for a cell with these sides to be refined. */
  blurs?(sides: readonly { readonly from: number; readonly to: number }[]): boolean;
  /** A size that the integrand over the cube is known to reach. */
  readonly heaviest?: number;
  /** Whether the faces of the cube cut off tails, so that f must be negligible on them. */
  readonly truncated?: boolean;
  /** If they do: the same, reaching farther. */
  widened?(): Domain;
}

/** A map of the cube into itself, followed by another domain. */
export abstract class Composed implements Domain {
  private inner = new Float64Array(0);

  constructor(readonly base: Domain) {}

  /** As `place`, within the cube. */
  protected abstract move(xs: Float64Array, first: number, end: number, factors: Float64Array): void;

  place(xs: Float64Array, factors: Float64Array, first: number, end: number): void {
    if (this.inner.length < end) this.inner = new Float64Array(end);
    const { inner } = this;
    this.move(xs, first, end, factors);
    this.base.place(xs, inner, first, end);
    for (let i = first; i < end; i++) factors[i] = weighted(inner[i], factors[i]);
  }
}

export const isInCube = (position: readonly number[]): boolean =>
  position.every((share) => share >= 0 && share <= 1);

/** The positions that lie so far from one, both ways along each axis. They may be outside the cube. */
export const neighboursOf = (position: readonly number[], distance: number): number[][] =>
  position.flatMap((_, axis) =>
    [-distance, distance].map((step) => position.map((share, i) => (i === axis ? share + step : share))),
  );

/** The integrand over the unit cube at some points. The values last until the sampler's next request. */
export function sampleThrough(
  domain: Domain,
  points: ArrayLike<number>,
  sampler: Sampler,
): Sampling<Float64Array> {
  const count = points.length / sampler.dimension;
  sampler.batch.reserve(count);
  sampler.batch.xs.set(points);
  return sampleWritten(domain, count, sampler);
}

/** The same, at the first points of the sampler's batch. */
export function* sampleWritten(domain: Domain, count: number, sampler: Sampler): Sampling<Float64Array> {
  const { batch } = sampler;
  const factors = sampler.factorsFor(count);
  domain.place(batch.xs, factors, 0, count);
  const ys = yield* sampler.values(count);
  weigh(batch, factors);
  return ys;
}

/** The point of the region at a position in the cube. */
export function pointOf(domain: Domain, position: ArrayLike<number>): number[] {
  const point = Float64Array.from(position);
  domain.place(point, new Float64Array(1), 0, 1);
  return Array.from(point);
}
