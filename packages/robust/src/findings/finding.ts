import type { Probing, Status } from "@quadkit/adaptive";
import type { Cell } from "../cells/cell.js";
import type { Reading } from "../fit/reading.js";
import type { Problem } from "../problem.js";

/** What is wrong with a cell. Each kind has a file, which holds its test, its remedy and its message. */
export interface Finding {
  readonly kind: string;
  /** For a finding that settles its cell: whether the audit may still reopen it. */
  readonly auditable?: boolean;
  /** The cells to measure in place of this one. An audit that has none leaves the choice to the usual findings. */
  remedy?(reading: Reading, aim: Aim): Step;
  /** Why the tolerance is not met, if this cell is the one most to blame. By default, the intervals ran out. */
  explain?(part: Part, outcome: Outcome): Diagnosis | undefined;
  /** For a finding that settles its cell: why there is no answer, however small the error is. */
  overrule?(part: Part, outcome: Outcome): Diagnosis | undefined;
}

/**
 * The cells that replace one, from left to right: at once, or after some probes.
 * If there are none, a closer look has dismissed the finding, and the next one gets its turn.
 */
export type Step = Successor[] | Probing<Successor[]>;
export type Successor = Cell | Settled;

/** A cell that a remedy has settled, so that it is never split. */
export interface Settled {
  readonly cell: Cell;
  readonly finding: Finding;
  /** Its integral, if that is known without sampling the nodes. */
  readonly given?: Integral;
}

export type Integral = Pick<Reading, "value" | "values" | "error" | "magnitude">;

/** A problem, and the error that is allowed in it as it stands. */
export interface Aim {
  readonly problem: Problem;
  readonly tolerance: number;
}

/** The whole, as an audit sees it. */
export interface Totals extends Aim {
  /** ∫ |f|, and the part of it that lies between `a` and the cell. */
  readonly magnitude: number;
  readonly magnitudeBefore: number;
  /** The height of f in the cell that holds most of ∫ |f|. */
  readonly typicalHeight: number;
  /** The share of `maxIntervals` that is in use. */
  readonly fullness: number;
}

/** A cell in the final mesh. */
export interface Part {
  readonly cell: Cell;
  readonly error: number;
  readonly magnitude: number;
  /** None if its integral was given. */
  readonly reading: Reading | undefined;
  readonly settled: Finding | undefined;
  readonly previous: Part | undefined;
  readonly next: Part | undefined;
}

/** How a run ended. */
export interface Outcome extends Aim {
  readonly status: Status;
  readonly parts: readonly Part[];
  /** The size of the integral, and ∫ |f|. */
  readonly size: number;
  readonly magnitude: number;
}

export interface Diagnosis {
  readonly status: Status;
  /** On failure: what went wrong, where, and what to try. */
  readonly message: string;
  /** Whether the sum over the cells is no estimate of the integral at all. */
  readonly valueless?: boolean;
  /** Whether the errors of the cells are no bound on its error. */
  readonly unbounded?: boolean;
}
