import type { Diagnosis, Probing, Status } from "@quadkit/adaptive";
import type { Cell } from "./cells/cell.js";
import type { Sample } from "./cells/sample.js";
import type { Reading } from "./fit/reading.js";
import type { Problem } from "./problem.js";

/** What is wrong with a cell. Each kind has a file, which holds its test, its remedy and its verdict. */
export interface Finding {
  readonly kind: string;
  /** For a finding that settles its cell: whether the audit may still reopen it. */
  readonly auditable?: boolean;
  /** For a finding that settles its cell: whether that is only until the audit, which then applies its remedy. */
  readonly pending?: boolean;
  /** For a finding that settles a cell whose model has no integral: what stands for one. */
  integral?(reading: Reading, problem: Problem): Integral;
  /** The cells to measure in place of this one. An audit that has none leaves the choice to the usual findings. */
  remedy?(reading: Reading, aim: Aim): Step;
  /** Why the tolerance is not met, if this cell is the one most to blame. By default, the intervals ran out. */
  explain?(part: Part, outcome: Outcome): Verdict | undefined;
  /** For a finding that settles its cell: why there is no answer, however small the error is. */
  overrule?(part: Part, outcome: Outcome): Verdict | undefined;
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
  /** Whether it replaces whatever lies in its stretch, which need not be that of the cell being remedied. */
  readonly takesOver?: boolean;
}

export type Integral = Pick<Reading, "value" | "values" | "error" | "magnitude">;

/** The run, as a finding sees it. */
export interface Aim {
  readonly problem: Problem;
  /** The error that is allowed as things stand. */
  readonly tolerance: number;
  /** How many cells the mesh has, and may have. */
  readonly count: number;
  readonly capacity: number;
  /** Whether f has been other than 0 in any cell. */
  readonly foundBody: boolean;
  /** Samples that a remedy has taken, and that no cell holds. */
  readonly strays: Sample[];
  /** What a finding remembers from one cell to the next. The run makes one record of each class, when first asked. */
  recall<Notes>(kind: new () => Notes): Notes;
  /** The mesh, from left to right. */
  parts(): readonly Part[];
  /** Resolves a cell that is no part of the mesh by the same method, unless that takes too many cells. */
  resolve(cell: Cell, capacity: number, absTol?: number): Probing<Reading[] | undefined>;
}

/** The whole, as an audit sees it. */
export interface Totals {
  readonly aim: Aim;
  /** Whether the run is about to end in success. */
  readonly met: boolean;
  /** ∫ |f|, and the part of it that lies between `a` and the cell. */
  readonly magnitude: number;
  readonly magnitudeBefore: number;
  /** The height of f in the cell that holds most of ∫ |f|. */
  readonly typicalHeight: number;
}

/** A cell in the final mesh. */
export interface Part {
  readonly cell: Cell;
  readonly value: number;
  readonly error: number;
  readonly magnitude: number;
  /** None if its integral was given. */
  readonly reading: Reading | undefined;
  readonly settled: Finding | undefined;
  /** The kinds of finding whose remedies looked closer and found nothing. */
  readonly dismissed: readonly string[];
  readonly previous: Part | undefined;
  readonly next: Part | undefined;
}

/** How a run ended. */
export interface Outcome extends Pick<Aim, "problem" | "tolerance"> {
  readonly error: number;
  readonly status: Status;
  readonly parts: readonly Part[];
  /** The size of the integral, and ∫ |f|. */
  readonly size: number;
  readonly magnitude: number;
}

/** What a run comes to. Only a plain success has no diagnosis. */
export interface Verdict {
  readonly status: Status;
  readonly diagnosis?: Diagnosis;
  /** Whether the sum over the cells is no estimate of the integral at all. */
  readonly valueless?: boolean;
  /** Whether the errors of the cells are no bound on its error. */
  readonly unbounded?: boolean;
}
