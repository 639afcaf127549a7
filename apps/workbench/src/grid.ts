import { ProblemError } from "./problem-error.js";
import type { Scope } from "./scope.js";

/** The most rows in a sweep. */
export const MOST_ROWS = 100_000;

/** A parameter and its evenly spaced values, as typed. */
export interface SweepText {
  readonly name: string;
  readonly from: string;
  readonly to: string;
  readonly count: string;
}

/** The values of the swept parameter, both ends included. */
export function readGrid(scope: Scope, text: SweepText): number[] {
  const numbers = [text.from, text.to, text.count].map((typed) => scope.number("sweep", typed));
  if (scope.varying.has("sweep")) {
    throw new ProblemError("sweep", `Its range and count cannot depend on "${text.name}" itself.`);
  }
  const [from, to, count] = numbers.map((number) => number(scope.values()));
  if (!Number.isFinite(to - from)) {
    throw new ProblemError("sweep", `It runs from ${from} to ${to}, but its range must be finite.`);
  }
  if (!Number.isInteger(count) || count < 1 || count > MOST_ROWS) {
    const expected = `a whole number from 1 to ${MOST_ROWS}`;
    throw new ProblemError("sweep", `The count of rows is ${count}, but must be ${expected}.`);
  }
  const scale = Math.max(Math.abs(from), Math.abs(to));
  return Array.from({ length: count }, (_, i) => {
    if (i === 0) return from;
    return i === count - 1 ? to : tidy(from + (to - from) * (i / (count - 1)), scale);
  });
}

/** Undoes rounding, so that the row meant for 0.3 is neither computed nor shown at 0.30000000000000004. */
function tidy(x: number, scale: number): number {
  const rounding = 4 * Number.EPSILON * scale;
  if (Math.abs(x) <= rounding) return 0;
  const short = Number(x.toPrecision(10));
  return Math.abs(short - x) <= rounding ? short : x;
}
