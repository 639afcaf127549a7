import type { Diagnosis, Status } from "quadkit";
import { advise, type Vocabulary } from "./advice.js";
import { readGrid, type SweepText } from "./grid.js";
import type { Problem, ProblemText } from "./problem.js";
import { ProblemError } from "./problem-error.js";
import { parseProblem } from "./read.js";
import { inLibrary } from "./refusal.js";
import { Scope } from "./scope.js";
import { findShortcut, type Shortcut } from "./shortcut.js";
import { solve } from "./solve.js";

/** The integral at one value of the swept parameter. */
export interface Row {
  readonly at: number;
  readonly value: number;
  readonly error: number;
  /** `invalid` where there is no integral to try, as with a pole on a limit. */
  readonly status: Status | "invalid";
  /** What went wrong, or that the error is statistical; otherwise empty. */
  readonly message: string;
  /** The failure as data, unless the row is `invalid`. */
  readonly diagnosis?: Diagnosis;
  /** Why the row is `invalid`. */
  readonly mistake?: ProblemError;
}

/** One integral for each value of a parameter. */
export interface Sweep {
  readonly name: string;
  readonly count: number;
  /** Computes one row. It does not depend on which others were computed, so threads can share them out. */
  row(index: number): Row;
}

/**
 * Reads and checks a sweep. With the method `auto`, the integrand is sampled just once if only the
 * frequency, the pole or the upper limit varies; a row that this cannot settle is integrated on its own.
 *
 * @param vocabulary That of the advice, which is otherwise the library's.
 * @throws {@link ProblemError} if the text is wrong, or gives a valid problem at no value.
 */
export function readSweep(text: ProblemText, sweep: SweepText, vocabulary?: Vocabulary): Sweep {
  const scope = new Scope(text.parameters, sweep.name);
  const grid = readGrid(scope, sweep);
  const problemFor = parseProblem(scope, text);
  const problemAt = (at: number) => problemFor(scope.values(at));
  // Made afresh at each use: a long sweep would otherwise hold them all, once in every thread.
  const validProblems = {
    *[Symbol.iterator]() {
      for (const at of grid) {
        const problem = orMistake(() => problemAt(at));
        if (!(problem instanceof ProblemError)) yield problem;
      }
    },
  };
  // If no value is valid, the first one throws its mistake.
  const [first = problemAt(grid[0])] = validProblems;
  const shortcut = findShortcut(scope.varying, first, validProblems);

  return {
    name: sweep.name,
    count: grid.length,
    row: (index) => rowAt(grid[index], (at) => settle(problemAt(at), shortcut, vocabulary)),
  };
}

/** Keeps a mistake that shows at only some values to their own rows. */
export function rowAt(at: number, compute: (at: number) => Omit<Row, "at">): Row {
  const outcome = orMistake(() => compute(at));
  return { at, ...(outcome instanceof ProblemError ? invalid(outcome) : outcome) };
}

function settle(problem: Problem, shortcut: Shortcut | undefined, vocabulary?: Vocabulary): Omit<Row, "at"> {
  const estimate = shortcut && inLibrary(() => shortcut(problem));
  if (estimate) return { value: estimate.value, error: estimate.error, status: "ok", message: "" };
  const result = solve(problem);
  const { value, error, status } = result;
  if (status === "ok") return { value, error, status, message: "" };
  const { message, diagnosis } = vocabulary ? advise(result, vocabulary, problem.method) : result;
  return { value, error, status, message, diagnosis };
}

function invalid(mistake: ProblemError): Omit<Row, "at"> {
  return { value: Number.NaN, error: Infinity, status: "invalid", message: mistake.message, mistake };
}

export function orMistake<Value>(attempt: () => Value): Value | ProblemError {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof ProblemError) return error;
    throw error;
  }
}
