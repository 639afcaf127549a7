import { Batch, type Call } from "@quadkit/adaptive";

/** A value of logF. A stop, which is a limit or a break point, stands in the profile at −Infinity. */
export interface Spot {
  readonly x: number;
  readonly y: number;
  readonly isStop: boolean;
  /** Whether a climb has ended here. */
  climbed: boolean;
}

export const byPlace = (p: Spot, q: Spot): number => p.x - q.x;

/** All that has been seen of logF. NaN and +Infinity give no direction, and are left for the integration to judge. */
export class Profile {
  evaluations = 0;
  private known: Spot[];
  private readonly avoided: ReadonlySet<number>;
  private readonly batch = new Batch();

  constructor(
    private readonly call: Call,
    private readonly stops: readonly number[],
  ) {
    this.avoided = new Set(stops);
    this.known = stops.map((x) => ({ x, y: -Infinity, isStop: true, climbed: false }));
  }

  /** From left to right, with no place twice. */
  spots(): readonly Spot[] {
    this.known = this.known.sort(byPlace).filter(({ x }, i, all) => i === 0 || x !== all[i - 1].x);
    return this.known.slice();
  }

  /** Fills a batch with logF, and gives the new spots. */
  sample(batch: Batch): Spot[] {
    const first = this.known.length;
    // A vectorized integrand may write over the array that it is lent.
    const xs = batch.xs.slice(0, batch.count);
    this.call.sample(batch);
    this.evaluations += batch.count;
    for (let i = 0; i < batch.count; i++) {
      const y = batch.ys[i];
      if (y < Infinity) this.known.push({ x: xs[i], y, isStop: false, climbed: false });
    }
    return this.known.slice(first);
  }

  /** Looks at those of the places that are in the range and are no stops. */
  lookAt(places: readonly number[]): Spot[] {
    const { batch, stops, avoided } = this;
    const xs = places.filter((x) => stops[0] < x && x < stops[stops.length - 1] && !avoided.has(x));
    if (xs.length === 0) return [];
    batch.reserve(xs.length);
    batch.xs.set(xs);
    batch.count = xs.length;
    return this.sample(batch);
  }
}
