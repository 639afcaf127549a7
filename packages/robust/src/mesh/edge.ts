const UNSAMPLED: readonly number[] = [];

/** A point at which f is wanted, and once it is sampled, its components. */
export class Sample {
  /** Empty until it is sampled. */
  ys: readonly number[] = UNSAMPLED;
  /** Whether it has been put in a batch. Two cells that share it must not both ask. */
  ordered = false;
  /** Samples right beside this one, which tell noise from shape. */
  companions: readonly Sample[] | undefined = undefined;

  constructor(readonly x: number) {}

  static known(x: number, ys: readonly number[]): Sample {
    const sample = new Sample(x);
    sample.ys = ys;
    sample.ordered = true;
    return sample;
  }
}

/**
 * Where a cell ends. At a closed edge f is sampled, and two cells share it. At an open edge (a limit, a break
 * point, infinity, or a jump or singularity that was found) f is never sampled; there are probes just inside.
 */
export class Edge {
  /** The depth to which the probes are a whole ladder: 1 if there is none, and 0 at the closest approach. */
  ladderDepth = 1;
  /** How many octaves the cells at this edge have been cut back toward it. */
  octaves = 0;

  /**
   * @param samples f on a closed edge; at an open one, the probes from the outermost in.
   * @param step The height of the jump that was found here, whose place is known only to rounding.
   */
  constructor(
    readonly x: number,
    readonly open: boolean,
    public samples: Sample[],
    readonly step = 0,
  ) {}

  get laddered(): boolean {
    return this.ladderDepth < 1;
  }

  static closed(sample: Sample): Edge {
    return new Edge(sample.x, false, [sample]);
  }

  static open(x: number, step = 0): Edge {
    return new Edge(x, true, [], step);
  }
}

export const SMALLEST_DISTANCE = 1e-307;
export const LARGEST_DISTANCE = 1e300;
/** Beyond this distance, or within its inverse, a sheer drop to 0 or NaN is a formula that has overflowed. */
export const OVERFLOW_DISTANCE = 1e30;

/** The closest that a probe comes to x: a few doubles away, since x itself may be off by one. */
export function closestApproach(x: number): number {
  return Math.max(4 * Number.EPSILON * Math.abs(x), SMALLEST_DISTANCE);
}

/** A double just beyond x in the direction given. */
export function justBeyond(x: number, direction: number): number {
  if (!Number.isFinite(x)) return Math.sign(x) * Number.MAX_VALUE;
  return x + direction * Math.max(0.6 * Number.EPSILON * Math.abs(x), Number.MIN_VALUE);
}

/** The components of the sample that starts at `at` in a batch. */
export function componentsAt(ys: Float64Array, at: number, width: number): number[] {
  return width === 1 ? [ys[at]] : Array.from(ys.subarray(at, at + width));
}

/** The samples that a batch holds for these abscissae. */
export function samplesAt(xs: readonly number[], ys: Float64Array, width: number): Sample[] {
  return xs.map((x, i) => Sample.known(x, componentsAt(ys, i * width, width)));
}

/** Adds a point to a list that ascends in x. */
export function insertInOrder<Point extends { readonly x: number }>(points: Point[], point: Point): void {
  let slot = points.length;
  for (; slot > 0 && points[slot - 1].x > point.x; slot--) points[slot] = points[slot - 1];
  points[slot] = point;
}
