import { Composed, type Domain, sampleThrough } from "../domains/domain.js";
import type { Problem } from "../problem.js";
import type { Sampler, Sampling } from "../sampler.js";
import { generic, PoleSearch } from "./pole.js";
import { pyramidsAt } from "./pyramid.js";

// An integral over two points, p and q, often has a kernel that is singular where they meet.

/** The axes of the two points. */
export type Pairing = readonly (readonly [first: number, second: number])[];

/** Each point may have up to four coordinates. With more, the pole is mild and the pyramids too many. */
const MOST_PAIRS = 4;

/** The coordinates of p before those of q, each beside its partner, and those of q in reverse. */
export function pairingsOf(dimension: number): Pairing[] {
  const length = dimension / 2;
  if (!Number.isInteger(length) || length < 2 || length > MOST_PAIRS) return [];
  return [
    Array.from({ length }, (_, i) => [i, i + length] as const),
    Array.from({ length }, (_, i) => [2 * i, 2 * i + 1] as const),
    Array.from({ length }, (_, i) => [i, dimension - 1 - i] as const),
  ];
}

/** The second coordinate of each pair is the distance between the two, and the first their place in the room that leaves. */
class Distances extends Composed {
  /** @param order Its bits tell in which pairs the first coordinate is the larger. */
  constructor(
    base: Domain,
    private readonly pairing: Pairing,
    private readonly order: number,
  ) {
    super(base);
  }

  protected move(xs: Float64Array, first: number, end: number, factors: Float64Array): void {
    const { pairing, order } = this;
    for (let i = first, at = first * 2 * pairing.length; i < end; i++, at += 2 * pairing.length) {
      factors[i] = 1;
      for (let pair = 0; pair < pairing.length; pair++) {
        const [p, q] = pairing[pair];
        const distance = xs[at + q];
        const smaller = xs[at + p] * (1 - distance);
        const larger = Math.min(smaller + distance, 1 - 2 ** -53);
        const swaps = (order >> pair) % 2 === 1;
        xs[at + p] = swaps ? larger : smaller;
        xs[at + q] = swaps ? smaller : larger;
        factors[i] *= 1 - distance;
      }
    }
  }
}

/** Pyramids that fill a domain and cancel a pole where the two points meet, if there is one. */
export function* aroundMeeting(
  base: Domain,
  pairing: Pairing,
  { tolerance }: Problem,
  sampler: Sampler,
): Sampling<Domain[] | undefined> {
  const box = pairing.flat().map(() => ({ from: 0, to: 1 }));
  const meeting = box.map((_, axis) => (pairing.some(([, second]) => second === axis) ? 0 : generic(axis)));
  const orders = Array.from(
    { length: 2 ** pairing.length },
    (_, order) => new Distances(base, pairing, order),
  );
  // Two samples spare most integrands the search.
  const ys = yield* sampleThrough(
    orders[0],
    Float64Array.from([2 ** -30, 2 ** -10].flatMap((gap) => meeting.map((u) => u || gap))),
    sampler,
  );
  if (sampler.sizeAt(ys, 0) <= 2 * sampler.sizeAt(ys, 1)) return undefined;
  const pole = yield* new PoleSearch(orders[0], box, sampler, tolerance.goal.relTol).at(meeting);
  return pole && orders.flatMap((order) => pyramidsAt(pole, box, order));
}
