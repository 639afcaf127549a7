const INITIAL_CAPACITY = 1024;
/** A wide batch starts with fewer points, so as to hold about this many values. */
const INITIAL_VALUES = 65536;

/** One request for samples: where the integrand is wanted, and room for its values. */
export class Batch {
  /** The abscissae; only the first `count` are in use. */
  xs!: Float64Array<ArrayBuffer>;
  /** The values; those at `xs[i]` start at `i * width`. */
  ys!: Float64Array;
  count = 0;
  // A subarray costs as much as ten evaluations of a cheap integrand, so the small ones are kept.
  // There is no list until the arrays have been lent.
  #views: (readonly [Float64Array, Float64Array])[] | undefined;

  /**
   * @param width How many numbers the integrand gives at each point.
   * @param dimension How many coordinates a point has. Those of point i start at `xs[i * dimension]`.
   */
  constructor(
    readonly width = 1,
    readonly dimension = 1,
  ) {
    this.#allocate(Math.min(INITIAL_CAPACITY, INITIAL_VALUES / width));
  }

  /** Makes room for `count` points, even after a buffer has been transferred away. It may lose the contents. */
  reserve(count: number): void {
    if (count * this.dimension > this.xs.length || !this.ys.length) this.#allocate(count);
  }

  /**
   * Moves the abscissae to new arrays if these were ever lent: the borrower may have kept them, and could
   * transfer them in the middle of another integrand's turn. Call it before filling the batch from one.
   */
  reclaim(): void {
    if (!this.#views) return;
    const { xs } = this;
    this.#allocate(xs.length / this.dimension);
    this.xs.set(xs);
  }

  /** Sets the values in use to NaN, so that one left unset cannot pass for a sample. */
  blank(): void {
    const { ys } = this;
    // Eight at a time, since the loop costs more than the stores; the length is a multiple of eight.
    for (let i = 0, end = this.count * this.width; i < end; i += 8) {
      ys[i + 7] = ys[i + 6] = ys[i + 5] = ys[i + 4] = ys[i + 3] = ys[i + 2] = ys[i + 1] = ys[i] = Number.NaN;
    }
  }

  /** The parts of `xs` and `ys` that are in use. */
  views(): readonly [xs: Float64Array, ys: Float64Array] {
    const { count } = this;
    this.#views ??= [];
    const cached = this.#views[count];
    if (cached) return cached;
    const views = [
      this.xs.subarray(0, count * this.dimension),
      this.ys.subarray(0, count * this.width),
    ] as const;
    if (count <= INITIAL_CAPACITY) this.#views[count] = views;
    return views;
  }

  #allocate(count: number): void {
    const capacity = 8 * Math.ceil(count / 8);
    this.xs = new Float64Array(capacity * this.dimension);
    this.ys = new Float64Array(capacity * this.width);
    this.#views = undefined;
  }
}
