const INITIAL_CAPACITY = 1024;

/** One request for samples: where the integrand is wanted, and room for its values. */
export class Batch {
  /** The abscissae; only the first `count` are in use. */
  xs = new Float64Array(INITIAL_CAPACITY);
  /** The values; those at `xs[i]` start at `i * width`. */
  ys: Float64Array;
  count = 0;
  // A subarray costs as much as ten evaluations of a cheap integrand, so the small ones are kept.
  private cachedViews: (readonly [Float64Array, Float64Array])[] = [];

  /** @param width How many numbers the integrand gives at each point. */
  constructor(readonly width = 1) {
    this.ys = new Float64Array(INITIAL_CAPACITY * width);
  }

  /** Makes room for `count` points. It may lose the contents. */
  reserve(count: number): void {
    if (count <= this.xs.length) return;
    this.xs = new Float64Array(8 * Math.ceil(count / 8));
    this.ys = new Float64Array(this.xs.length * this.width);
    this.cachedViews = [];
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
    const cached = this.cachedViews[count];
    if (cached !== undefined) return cached;
    const views = [this.xs.subarray(0, count), this.ys.subarray(0, count * this.width)] as const;
    if (count <= INITIAL_CAPACITY) this.cachedViews[count] = views;
    return views;
  }
}
