import { Batch } from "@quadkit/adaptive";

/** A computation that yields batches of points, and goes on once their values are filled in. */
export type Sampling<Outcome> = Generator<Batch, Outcome, void>;

/** Ends a computation that has asked for more evaluations than it may have. */
export class OutOfEvaluations extends Error {}

/** By dimension. Making a batch costs as much as a small integral. */
const spares: Batch[][] = [];
const LARGEST_SPARE = 2 ** 20;

/** Every request for values passes through here, so that none can exceed the limit. */
export class Sampler {
  evaluations = 0;
  /** For any request that is answered before the next is made. */
  readonly batch: Batch;
  private readonly borrowed: Batch[] = [];

  constructor(
    readonly dimension: number,
    private limit: number,
  ) {
    this.batch = this.borrow();
  }

  /** A batch that this run has to itself until it ends. */
  borrow(): Batch {
    const batch = spares[this.dimension]?.pop() ?? new Batch(1, this.dimension);
    this.borrowed.push(batch);
    return batch;
  }

  /** Ends the run, and leaves its batches to the next. */
  release(): void {
    spares[this.dimension] = this.borrowed.filter(({ xs }) => xs.length <= LARGEST_SPARE);
  }

  get remaining(): number {
    return this.limit - this.evaluations;
  }

  /** Counts the points of a batch that is about to be yielded. */
  charge(batch: Batch, count: number): Batch {
    if (count > this.remaining) throw new OutOfEvaluations();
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
