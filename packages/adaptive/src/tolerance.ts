import type { Cure } from "./diagnosis.js";
import { type Goal, ROUNDING_LEVEL } from "./goal.js";

/** Noise in f of up to this share of ∫ |f| counts as rounding too, once no more work can help. */
const NOISE_LEVEL = 1e-12;
/** An integral below this share of ∫ |f| has lost its digits to cancellation. */
const CANCELLED = 1e-3;

/** The error that the `quad` family and `cubature` allow: what the caller asks for and, by default, rounding. */
export class Tolerance {
  /** @param roundingSuffices Whether the caller left `absTol` to be the rounding level. */
  constructor(
    readonly goal: Goal,
    readonly roundingSuffices: boolean,
  ) {}

  /** The error that is allowed in an integral of this size, where `magnitude` is ∫ |f|. */
  allowed(size: number, magnitude: number): number {
    return Math.max(
      this.goal.tolerance(size, magnitude),
      this.roundingSuffices ? ROUNDING_LEVEL * magnitude : 0,
    );
  }

  /** The error that is allowed once no more work can help. */
  lastResort(magnitude: number): number {
    return this.roundingSuffices ? Math.min(NOISE_LEVEL, this.goal.relTol / 16) * magnitude : 0;
  }

  /**
   * A tolerance that an error does meet.
   *
   * @param room By what factor the error may come out larger in another run.
   */
  static looser(size: number, error: number, magnitude: number, room = 4): Cure {
    const roundedUp = (x: number): number => Number(`1e${Math.ceil(Math.log10(room * x))}`);
    return size < CANCELLED * magnitude || size < 10 * room * error
      ? { kind: "give-abs-tol", to: roundedUp(error) }
      : { kind: "loosen-rel-tol", to: roundedUp(error / size) };
  }
}
