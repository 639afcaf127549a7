import { Unconstrained } from "../domains/unconstrained.js";
import type { Verdict } from "../method.js";
import type { Region } from "../region.js";
import type { Sampler, Sampling } from "../sampler.js";
import { notFinite } from "../verdicts.js";
import type { Spot } from "./mode.js";

/** The logarithm of the size of the integrand, in unconstrained coordinates. It shows a peak from far away. */
export class Landscape {
  /** Set while f has had no value wherever it was not 0. */
  fault: Verdict | undefined = undefined;
  private foundValue = false;
  private readonly unconstrained: Unconstrained;

  constructor(
    readonly region: Region,
    private readonly sampler: Sampler,
  ) {
    this.unconstrained = new Unconstrained(region);
  }

  /** −∞ where the integrand is 0, and NaN where it has no finite value or cannot be sampled. */
  *heightsAt(places: readonly (readonly number[])[]): Sampling<number[]> {
    if (places.length === 0) return [];
    const { sampler } = this;
    const { batch, dimension } = sampler;
    batch.reserve(places.length);
    const logFactors = places.map((place, i) => this.unconstrained.place(place, batch.xs, i * dimension));
    yield sampler.charge(batch, places.length);
    return logFactors.map((logFactor, i) => {
      const y = batch.ys[i];
      if (Math.exp(logFactor) === 0 && !Number.isFinite(y)) return -Infinity;
      if (!Number.isFinite(y) && !this.foundValue) this.fault ??= notFinite(y, this.pointAt(places[i]));
      if (Number.isFinite(y) && y !== 0) [this.foundValue, this.fault] = [true, undefined];
      return Number.isFinite(y) ? Math.log(Math.abs(y)) + logFactor : Number.NaN;
    });
  }

  /** Those of the places at which the integrand has a value other than 0. */
  *visit(places: readonly (readonly number[])[]): Sampling<Spot[]> {
    const heights = yield* this.heightsAt(places);
    return places
      .map((centre, i) => ({ centre, height: heights[i] }))
      .filter(({ height }) => height > -Infinity);
  }

  pointAt(place: readonly number[]): number[] {
    const point = new Float64Array(place.length);
    this.unconstrained.place(place, point, 0);
    return Array.from(point);
  }
}
