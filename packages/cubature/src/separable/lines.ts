import { MAX_NORM, SteppedQuad } from "@quadkit/robust";
import { type Domain, sampleWritten } from "../domains/domain.js";
import { spotsOf } from "../nested/slices.js";
import type { Sampler, Sampling } from "../sampler.js";
import type { Profile } from "./checkpoints.js";
import type { Span } from "./skeleton.js";

const MOST_INTERVALS = 200;
const MOST_SPOTS = 8;

/** What `quad` has made of the reduced lines of one axis. */
export interface LineIntegrals {
  readonly values: readonly number[];
  readonly error: number;
  /** Their mesh, with the integrals of the first line, which passes through the largest sample. */
  readonly profile: Profile;
}

/** The lines of a span, which run through the unit cube of a domain. */
export class Lines {
  /** For each line, where it has been seen to add most to those before it. */
  readonly tops: { size: number; position: readonly number[] }[] = [];
  /** Where `quad` has found something narrow. */
  readonly spots: number[][] = [];

  /** @param pivots A position on each line. */
  constructor(
    readonly span: Span,
    readonly pivots: readonly (readonly number[])[],
    private readonly axis: number,
    private readonly domain: Domain,
    private readonly sampler: Sampler,
  ) {}

  /** It gives nothing unless they are smooth. */
  *integrate(relTol: number, witnesses: readonly number[]): Sampling<LineIntegrals | undefined> {
    const { rank } = this.span;
    const options = { relTol, absTol: 0, witnesses, maxIntervals: MOST_INTERVALS };
    const quad = new SteppedQuad(0, 1, options, { width: rank, norm: MAX_NORM });
    while (quad.advance()) {
      const { xs, ys, count } = quad.batch;
      const reduced = yield* this.sample(xs, count);
      for (let i = 0; i < count * rank; i++) ys[i] = reduced[i];
    }
    const { result, breaks, peaks } = quad.finish();
    for (const x of spotsOf(breaks, peaks).slice(0, MOST_SPOTS))
      this.spots.push(this.through(this.pivots[0], x));
    // A jump or a kink may be part of any outline, which no few samples could tell from that of a box.
    if (result.status !== "ok" || breaks.length > 0) return undefined;
    return { values: quad.values, error: result.error, profile: result.intervals };
  }

  /** For one place on the axis after another, the weights on the pivots that give the value of any line there. */
  *weightsAt(xs: readonly number[]): Sampling<number[]> {
    return this.span.weights(yield* this.sample(xs, xs.length), xs.length);
  }

  private through(pivot: readonly number[], x: number): number[] {
    return pivot.map((share, axis) => (axis === this.axis ? x : share));
  }

  /** The reduced lines at some places, side by side. They last until the sampler's next request. */
  private *sample(xs: ArrayLike<number>, count: number): Sampling<Float64Array> {
    const { span, axis, pivots, sampler } = this;
    sampler.batch.reserve(count * span.rank);
    const positions = sampler.batch.xs;
    for (let i = 0, at = 0; i < count; i++)
      for (const pivot of pivots)
        for (let k = 0; k < pivot.length; k++) positions[at++] = k === axis ? xs[i] : pivot[k];
    const ys = yield* sampleWritten(this.domain, count * span.rank, sampler);
    for (let i = 0; i < count; i++) span.reduce(ys, i * span.rank);
    for (const [j, pivot] of pivots.entries()) {
      let best = 0;
      for (let i = 1; i < count; i++)
        if (Math.abs(ys[i * span.rank + j]) > Math.abs(ys[best * span.rank + j])) best = i;
      const size = Math.abs(ys[best * span.rank + j]);
      if (size > (this.tops[j]?.size ?? -1)) this.tops[j] = { size, position: this.through(pivot, xs[best]) };
    }
    return ys;
  }
}
