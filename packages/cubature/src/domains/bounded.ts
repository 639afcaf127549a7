import type { Limits } from "../limits.js";
import type { Domain } from "./domain.js";
import { normalDensity } from "./normal.js";

/** A region with finite limits. Each coordinate of the cube is a share of the range that those before it leave. */
export class Bounded implements Domain {
  readonly box: Domain["box"];
  /** The axes on which a cosine map is used, since a later limit closes like a square root at their ends. */
  private readonly rounded: readonly boolean[];

  /** @param smooths Whether to use cosine maps, which help a polynomial rule and only hinder Sobol points. */
  constructor(
    private readonly region: Limits,
    smooths: boolean,
  ) {
    const { lower, upper, isBox, normal } = region;
    this.rounded = lower.map((_, axis) => smooths && !isBox && closesLikeRoot(region, axis));
    if (!isBox || normal) return;
    const widths = lower.map((limit, axis) => Number(upper[axis]) - Number(limit));
    this.box = { lower: lower.map(Number), widths, volume: widths.reduce((volume, width) => volume * width) };
  }

  /** Whether no axis has a cosine map. */
  get isEven(): boolean {
    return !this.rounded.includes(true);
  }

  place(xs: Float64Array, factors: Float64Array, first: number, end: number): void {
    const { region, rounded, box } = this;
    const { dimension } = region;
    if (box !== undefined) {
      for (let axis = 0; axis < dimension; axis++) {
        const [from, width] = [box.lower[axis], box.widths[axis]];
        for (let at = first * dimension + axis; at < end * dimension; at += dimension)
          xs[at] = from + xs[at] * width;
      }
      factors.fill(box.volume, first, end);
      return;
    }
    for (let i = first, at = first * dimension; i < end; i++) {
      let factor = 1;
      for (let axis = 0; axis < dimension; axis++, at++) {
        let share = xs[at];
        if (rounded[axis]) {
          const sine = Math.sin((Math.PI / 2) * share);
          factor *= Math.PI * sine * Math.cos((Math.PI / 2) * share);
          share = sine * sine;
        }
        region.enter(axis);
        const width = region.to - region.from;
        const x = region.from + share * width;
        region.choose(axis, x);
        xs[at] = x;
        factor *= region.normal ? width * normalDensity(x) : width;
      }
      factors[i] = factor;
    }
  }

  positionOf(point: readonly number[]): number[] {
    return this.positionAt(this.region.relative(point, (x, from, to) => (x - from) / (to - from) || 0));
  }

  /** The position in the cube at which each coordinate is this share of its range. */
  positionAt(shares: readonly number[]): number[] {
    return shares.map((share, axis) =>
      this.rounded[axis] ? (2 / Math.PI) * Math.asin(Math.sqrt(share)) : share,
    );
  }
}

/** Whether a later limit moves twice as far when the distance from an end of this axis is four times as large. */
function closesLikeRoot(region: Limits, axis: number): boolean {
  const limitsAt = (share: number): number[] =>
    region.lower.flatMap((_, i) => {
      region.enter(i);
      region.choose(i, region.from + (i === axis ? share : 0.4) * (region.to - region.from));
      return [region.from, region.to];
    });
  return [0, 1].some((end) => {
    const [near, middle, far] = [1, 4, 16].map((distance) => limitsAt(Math.abs(end - 1e-6 * distance)));
    return near.some((_, i) => Math.abs((far[i] - middle[i]) / (middle[i] - near[i]) - 2) < 0.1);
  });
}
