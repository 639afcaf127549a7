import { ProblemError } from "../../problem-error.js";
import { Scope } from "../../scope.js";
import { type Cure, DataError, excerpt } from "../data-error.js";
import { numberAsFormula } from "../typed-number.js";
import type { Rows } from "./block.js";

/** Only the user knows the spacing, so this cure has a letter for its value. */
export const stepCure = (when: string): Cure => ({
  when: `${when} and the rows are a constant H apart`,
  setting: "step",
  value: "H",
  isOpen: true,
});

/** A number or a formula, such as 0,5 or 1/48000. */
export function readStep(typed: string): number {
  try {
    const scope = new Scope();
    const step = scope.number("a", numberAsFormula("a", typed, undefined))(scope.values());
    if (Number.isFinite(step) && step !== 0) return step;
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
  }
  throw new DataError(
    `The step must be a number other than 0, such as 0.5 or 1/48000, not ${excerpt(typed)}.`,
  );
}

/**
 * Gives every row, complete or not, an x one step after the last. It starts where the column of x does if that was
 * chosen or agrees with the step, and otherwise at 0.
 */
export function spaceEvenly(
  { xs: read }: Rows,
  step: number,
  column: number | undefined,
  isChosen: boolean,
): { xs: Float64Array; usesX: boolean; note: string } {
  const known = column === undefined ? [] : [...read.keys()].filter((row) => !Number.isNaN(read[row]));
  const [first, last] = [known[0], known[known.length - 1]];
  const [span, expected] = [read[last] - read[first], (last - first) * step];
  // Rounding can move the two ends by no more than the largest jump between rows.
  const rounding = known.reduce(
    (most, row, i) => Math.max(most, i && Math.abs(read[row] - read[known[i - 1]])),
    0,
  );
  const agrees = Math.abs(span - expected) <= Math.min(1.01 * rounding, Math.abs(expected) / 2);
  const usesX = known.length > 0 && (isChosen || agrees);

  const start = usesX ? read[first] - first * step : 0;
  const xs = read.map((_, row) => start + row * step);
  if (xs.some((x, row) => !Number.isFinite(x) || x === xs[row - 1]))
    throw new DataError(
      `Steps of ${step} from ${start} cannot be counted in double precision. Choose another step.`,
    );
  const clash =
    column === undefined || agrees || known.length < 2
      ? ""
      : `, though column ${column + 1} has a mean step of ${Number((span / (last - first)).toPrecision(6))}`;
  return { xs, usesX, note: `x runs from ${start} in steps of ${step}${clash}` };
}
