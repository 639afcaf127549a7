import { bytes } from "../layout.js";
import { Op } from "../wasm/binary.js";
import { Vector } from "../wasm/vector.js";

/** A rule on one interval, as vectors. Its nodes come two to a vector, and the centre apart. */
export interface VectorRule {
  /** The nodes other than the centre. */
  nodes(interval: Span): Vector[];
  /** The sums over one interval. */
  sums(interval: Span, samples: Samples): Vector[];
  /** From the sums over two intervals, which may be the same, their estimates: one in each lane. */
  estimates(first: readonly Vector[], second: readonly Vector[], half: Vector): Estimates;
}

/** The fields of an `Estimate`. `crude` is 1 or 0. */
export type Estimates = [value: Vector, error: Vector, magnitude: Vector, crude: Vector];

/** An interval, with each number in both lanes. */
export interface Span {
  readonly a: Vector;
  readonly b: Vector;
  readonly centre: Vector;
  readonly half: Vector;
}

/** The values at each vector of nodes, and at the centre in both lanes. */
export interface Samples {
  readonly ys: readonly Vector[];
  readonly atCentre: Vector;
}

/** The address of the frame, which is a kernel's one argument. */
export const FRAME_ADDRESS = Op.localGet(0);

export const twoAt = (place: number): Vector => Vector.load(bytes(place), FRAME_ADDRESS);
export const oneAt = (place: number): Vector => Vector.splat(bytes(place), FRAME_ADDRESS);

/** The interval whose ends stand at a place. It rounds as the rules' own `locate` does, so the nodes are the same. */
export function spanAt(place: number): Span {
  const [a, b] = [oneAt(place), oneAt(place + 1)];
  const [halfA, halfB] = [a.times(0.5), b.times(0.5)];
  return { a, b, centre: halfA.plus(halfB), half: halfB.minus(halfA) };
}

export const swapped = (x: Vector): Vector => x.shuffle(x, 1, 0);
export const lane = (x: Vector, index: number): Vector => x.shuffle(x, index, index);

/** The sum of the lanes of x, and that of y, as one vector. */
export const totals = (x: Vector, y: Vector): Vector => x.shuffle(y, 0, 2).plus(x.shuffle(y, 1, 3));
