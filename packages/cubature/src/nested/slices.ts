import type { Estimate } from "../problem.js";

/** The integral over the inner variables, at one value of the variable outside them. */
export interface Slice extends Estimate {
  readonly x: number;
  /** Where its own outermost variable has a jump, a kink or a singularity. */
  readonly breaks: readonly number[];
  /** Where that has something narrow: each peak, and the middle of each stretch between two peaks or two breaks. */
  readonly spots: readonly number[];
  /** Some of its own slices that have breaks or spots. */
  readonly marked: readonly Slice[];
}

/** Where to look in a slice, from what its neighbours have found. */
export interface Forecast {
  readonly points: readonly number[];
  readonly witnesses: readonly number[];
}

const middlesOf = (xs: readonly number[]): number[] => xs.slice(1).map((x, i) => 0.5 * x + 0.5 * xs[i]);

export const spotsOf = (breaks: readonly number[], peaks: readonly number[]): number[] =>
  [...peaks, ...middlesOf(peaks), ...middlesOf(breaks)].sort((p, q) => p - q);

export const marksOf = ({ breaks, spots }: Slice): number => breaks.length + spots.length;

/** The slices along one variable, in order. */
export class Slices {
  readonly all: Slice[] = [];
  private readonly marked: Slice[] = [];

  at(x: number): Slice | undefined {
    const slice = this.all[placeOf(this.all, x)];
    return slice?.x === x ? slice : undefined;
  }

  put(slice: Slice): void {
    for (const list of [this.all, this.marked]) {
      const place = placeOf(list, slice.x);
      const fresh = list === this.all || marksOf(slice) > 0 ? [slice] : [];
      list.splice(place, list[place]?.x === slice.x ? 1 : 0, ...fresh);
    }
  }

  /** The nearest slice with marks on each side. */
  guidesAt(x: number): Slice[] {
    return neighbours(this.marked, x);
  }

  /** A few of the slices with marks, spread evenly among them. */
  sample(): Slice[] {
    const step = Math.ceil(this.marked.length / 32);
    return this.marked.filter((_, i) => i % step === 0);
  }

  /**
   * Carries the marks of the neighbours over to x. A break that has moved in a straight line through three slices is
   * given as a point, which saves the search for it.
   *
   * @param side −1 or 1 to go only by the slices below or above, where the others have lost something.
   */
  forecast(x: number, side = 0): Forecast {
    const guides = this.guidesAt(x);
    const witnesses = guides.flatMap(({ spots }) => spots);
    const [first, second, third] = this.spreadAround(x, side);
    const through = (marks: "breaks" | "spots", at: number): number[] =>
      second?.[marks].length === first?.[marks].length && second !== undefined
        ? first[marks].map(
            (mark, i) => mark + ((second[marks][i] - mark) * (at - first.x)) / (second.x - first.x),
          )
        : [];
    const checks = third ? through("breaks", third.x) : [];
    const straight = (i: number): boolean =>
      third?.breaks.some(
        (mark) => Math.abs(mark - checks[i]) <= 1e-12 * (Math.abs(mark) + Math.abs(first.breaks[i])),
      );
    return {
      points: through("breaks", x).filter((_, i) => straight(i)),
      witnesses: [...witnesses, ...through("spots", x), ...(side === 0 ? [] : carried(first, second, x))],
    };
  }

  /** Up to three marked slices near x, far enough apart that a line through them does not magnify their rounding. */
  private spreadAround(x: number, side: number): Slice[] {
    const { marked } = this;
    const chosen: Slice[] = [];
    let above = side < 0 ? marked.length : placeOf(marked, x);
    for (
      let below = side > 0 ? -1 : placeOf(marked, x) - 1;
      chosen.length < 3 && (below >= 0 || above < marked.length);
    ) {
      const isBelow = above >= marked.length || (below >= 0 && x - marked[below].x < marked[above].x - x);
      const slice = isBelow ? marked[below--] : marked[above++];
      const apart = (other: Slice): boolean => Math.abs(slice.x - other.x) > Math.abs(x - other.x) / 4;
      if (slice.x !== x && chosen.every(apart)) chosen.push(slice);
    }
    return chosen;
  }
}

/** Where each spot of a slice would be at x, if it were the same as the nearest in another. Their numbers may differ. */
function carried(first: Slice | undefined, second: Slice | undefined, x: number): number[] {
  if (!first || !second?.spots.length || first.spots.length === second.spots.length) return [];
  return first.spots.flatMap((spot) => {
    const nearest = [...second.spots].sort((p, q) => Math.abs(p - spot) - Math.abs(q - spot)).slice(0, 3);
    return nearest.map((other) => spot + ((other - spot) * (x - first.x)) / (second.x - first.x));
  });
}

/** The nearest slice on each side of x in an ordered list. */
export function neighbours(list: readonly Slice[], x: number): Slice[] {
  const place = placeOf(list, x);
  return list.slice(Math.max(0, place - 1), place + (list[place]?.x === x ? 2 : 1));
}

/** The index of the first slice that is not below x. */
function placeOf(list: readonly Slice[], x: number): number {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (list[middle].x < x) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * The integral of the errors, or the magnitudes, of the slices. Between two it takes the smaller, since a lone slice
 * that failed beside a singularity stands for no length.
 */
export function integralOf(slices: readonly Slice[], key: "error" | "magnitude"): number {
  const valued = slices.filter(({ size }) => Number.isFinite(size));
  let sum = 0;
  for (let i = 1; i < valued.length; i++)
    sum += Math.min(valued[i - 1][key], valued[i][key]) * (valued[i].x - valued[i - 1].x);
  return sum;
}
