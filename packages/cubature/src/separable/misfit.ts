import { type Domain, isInCube, neighboursOf, sampleWritten } from "../domains/domain.js";
import type { Sampler, Sampling } from "../sampler.js";
import { type Checkpoints, eachOf, locate } from "./checkpoints.js";
import type { Lines } from "./lines.js";
import type { Skeleton } from "./skeleton.js";

/** A climb starts with steps of about the distance between checkpoints, and takes at most so many. */
const FIRST_STEP = 2 ** -6;
const MOST_STEPS = 24;

/** A position, and how far f is from the sum there, relative to its own size plus its mean size. */
interface Stray {
  readonly position: readonly number[];
  readonly misfit: number;
}

/** Holds a sum of products against f, at points off the grid that it was made from. */
export class Misfit {
  constructor(
    private readonly skeleton: Skeleton,
    private readonly lines: readonly Lines[],
    private readonly meanSize: number,
    private readonly domain: Domain,
    private readonly sampler: Sampler,
  ) {}

  *worstOf(points: Checkpoints): Sampling<Stray> {
    const { lines, domain, sampler } = this;
    const { dimension, batch, mostPoints } = sampler;
    const { places, choices } = points;
    const weights: number[][] = [];
    for (const [axis, each] of lines.entries()) weights.push(yield* each.weightsAt(places[axis]));
    const worst = { misfit: -1, at: 0 };
    for (let start = 0; start < choices.length; start += mostPoints * dimension) {
      const count = Math.min(mostPoints, (choices.length - start) / dimension);
      batch.reserve(count);
      locate(points, start, count, batch.xs);
      this.compare(yield* sampleWritten(domain, count, sampler), count, weights, choices, start, worst);
    }
    const position = places.map((each, axis) => each[choices[worst.at + axis]]);
    return { position, misfit: worst.misfit };
  }

  /** A sample may have touched only the foot of a spot, which is too faint for the cells to heed. This finds its top. */
  *climbFrom(start: Stray): Sampling<Stray> {
    let top = start;
    for (let step = FIRST_STEP, count = 0; count < MOST_STEPS && top.misfit < Infinity; count++) {
      const next = yield* this.worstOf(eachOf(neighboursOf(top.position, step).filter(isInCube)));
      if (next.misfit > top.misfit) top = next;
      else step /= 2;
    }
    return top;
  }

  private compare(
    ys: Float64Array,
    count: number,
    weights: readonly (readonly number[])[],
    choices: Int32Array,
    start: number,
    worst: { misfit: number; at: number },
  ): void {
    const { skeleton, meanSize } = this;
    for (let i = 0, at = start; i < count; i++, at += weights.length) {
      const misfit = Math.abs(ys[i] - skeleton.apply(weights, choices, at)) / (Math.abs(ys[i]) + meanSize);
      if (misfit <= worst.misfit) continue;
      worst.misfit = Number.isNaN(misfit) ? Infinity : misfit;
      worst.at = at;
    }
  }
}
