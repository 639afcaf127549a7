import { Batch } from "@quadkit/adaptive";

/** A computation that yields batches of points, and goes on once their values are filled in. */
export type Sampling<Outcome> = Generator<Batch, Outcome, void>;

/** Ends a computation that has asked for more evaluations than it may have. */
export class OutOfEvaluations extends Error {}

/** By dimension. Making a batch costs as much as a small integral. */
const spares: (Batch | undefined)[] = [];
const LARGEST_SPARE = 2 ** 20;

const NO_FACTORS = /* @__PURE__ */ new Float64Array(0);

/** Every request for values passes through here, so that none can exceed the limit. */
export class Sampler {
  evaluations = 0;
  /** For any request that is answered before the next is made. */
  readonly batch: Batch;
  private factors: Float64Array = NO_FACTORS;
  private readonly borrowed: Batch[] = [];

  constructor(
    readonly dimension: number,
    private limit: number,
  ) {
    this.batch = this.borrow(dimension);
  }

  /** A batch that this run has to itself until it ends. */
  borrow(dimension: number): Batch {
    const batch = spares[dimension] ?? new Batch(1, dimension);
    spares[dimension] = undefined;
    this.borrowed.push(batch);
    return batch;
  }

  /** Room for the factors of the points of `batch`. */
  factorsFor(count: number): Float64Array {
    if (this.factors.length < count) this.factors = new Float64Array(count);
    return this.factors;
  }

  /** Ends the run, and leaves its batches to the next. */
  release(): void {
    for (const batch of this.borrowed) if (batch.xs.length <= LARGEST_SPARE) spares[batch.dimension] = batch;
  }

  get remaining(): number {
    return this.limit - this.evaluations;
  }

  /** Ends the computation unless it may have so many more evaluations. */
  require(count: number): void {
    if (count > this.remaining) throw new OutOfEvaluations();
  }

  /** Counts the points of a batch that is about to be yielded. */
  charge(batch: Batch, count: number): Batch {
    this.require(count);
    this.evaluations += count;
    batch.count = count;
    return batch;
  }

  /** Runs a computation on at most so many evaluations. It has no outcome if they run out. */
  *within<Outcome>(allowance: number, computation: Sampling<Outcome>): Sampling<Outcome | undefined> {
    const { limit } = this;
    this.limit = Math.min(limit, this.evaluations + allowance);
    try {
      return yield* computation;
    } catch (error) {
      if (error instanceof OutOfEvaluations) return undefined;
      throw error;
    } finally {
      this.limit = limit;
    }
  }
}
