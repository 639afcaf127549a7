import type { Vocabulary } from "../advice.js";
import { readGrid, type SweepText } from "../grid.js";
import { ProblemError } from "../problem-error.js";
import { Scope } from "../scope.js";
import { orMistake, rowAt, type Sweep } from "../sweep.js";
import type { MultipleText } from "./problem.js";
import { parseMultiple } from "./read.js";
import { solveMultiple } from "./solve.js";

/**
 * Reads and checks a sweep of an integral in several variables. Each row is integrated on its own.
 *
 * @throws {@link ProblemError} if the text is wrong, or gives a valid problem at no value.
 */
export function readMultipleSweep(text: MultipleText, sweep: SweepText, vocabulary?: Vocabulary): Sweep {
  const scope = new Scope(text.parameters, sweep.name);
  const grid = readGrid(scope, sweep);
  const problemFor = parseMultiple(scope, text);
  const problemAt = (at: number) => problemFor(scope.values(at));
  // If no value is valid, the first one throws its mistake.
  if (grid.every((at) => orMistake(() => problemAt(at)) instanceof ProblemError)) problemAt(grid[0]);

  return {
    name: sweep.name,
    count: grid.length,
    row: (index) =>
      rowAt(grid[index], (at) => {
        const { value, error, status, message, diagnosis, method } = solveMultiple(problemAt(at), {
          vocabulary,
        });
        return {
          value,
          error,
          status,
          message: status === "ok" && method !== "sobol" ? "" : message,
          diagnosis,
        };
      }),
  };
}
