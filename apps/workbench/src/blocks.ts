import type { Result } from "quadkit";
import { parametric } from "quadkit/robust";
import type { Problem } from "./problem.js";
import type { Field } from "./problem-error.js";
import { commonOptions } from "./solve.js";

// The last digits of a row of `parametric` depend on the rows before it. So a sweep is cut into fixed blocks, each with
// a model of its own, and gives the same digits however its blocks are shared among threads.

/** A shorter block would not repay the finding of its mesh, and a longer one would hold up the output. */
const [SHORTEST, LONGEST] = [16, 128];
/** There are at least this many blocks, so that no thread is left with all the slow rows. */
const FEWEST_BLOCKS = 32;

/** No formula can have a parameter of these names. */
const [FROM, TO] = ["lower limit", "upper limit"];

export interface Outcome {
  readonly value: number;
  readonly error: number;
  readonly failure?: Pick<Result, "status" | "message" | "diagnosis">;
}

/** How many rows go in one table. It is 1 where a model would have nothing to keep. */
export function blockLength(varying: ReadonlySet<Field>, { method, weight }: Problem, count: number): number {
  const isModel = [...varying].every((field) => field === "formula" || field === "a" || field === "b");
  const length = Math.min(Math.floor(count / FEWEST_BLOCKS), LONGEST);
  return isModel && method === "auto" && !weight && length >= SHORTEST ? length : 1;
}

/** Integrates problems that differ only in the parameters of the formula and in the limits. */
export function solveBlock(problems: readonly Problem[]): Outcome[] {
  if (problems.length === 0) return [];
  const [first] = problems;
  const columnOf = (read: (problem: Problem) => number): number | number[] => {
    const column = problems.map(read);
    return column.every((value) => value === column[0]) ? column[0] : column;
  };
  const columns = Object.fromEntries(
    first.formula.parameters.map((name) => [name, columnOf(({ parameters }) => parameters[name])]),
  );
  const { points, scan } = first;
  const model = parametric(first.integrand, FROM, TO, { ...commonOptions(first), points, scan });
  const { values, errors, failures } = model.table({
    ...columns,
    [FROM]: columnOf(({ a }) => a),
    [TO]: columnOf(({ b }) => b),
  });
  // If nothing varies, the table has one row.
  const failed = new Map(failures.map((failure) => [failure.index, failure]));
  return problems.map((_, i) => {
    const row = i % values.length;
    return { value: values[row], error: errors[row], failure: failed.get(row) };
  });
}
