import type { ParameterText } from "./problem.js";
import { ProblemError } from "./problem-error.js";
import { Scope } from "./scope.js";

/** The most rows in a sweep. */
export const MOST_ROWS = 100_000;

/** A parameter and its values, as typed. */
export type SweepText = SpacedText | ListText;

interface SpacedText {
  readonly name: string;
  readonly from: string;
  readonly to: string;
  readonly count: string;
  /** Whether neighbours have the same ratio, in place of the same difference. */
  readonly isLogarithmic?: boolean;
}

interface ListText {
  readonly name: string;
  /** Separated by commas. */
  readonly list: string;
}

const ROW_COUNTS = `a whole number from 1 to ${MOST_ROWS}`;

/** The values of the swept parameter. Those of a range include both ends. */
export function readGrid(scope: Scope, text: SweepText): number[] {
  if ("list" in text) return readList(scope, text);
  const [from, to, count] = readRange(scope, text);
  if (!Number.isFinite(to - from)) {
    throw new ProblemError("sweep", `It runs from ${from} to ${to}, but its range must be finite.`);
  }
  if (!Number.isInteger(count) || count < 1 || count > MOST_ROWS) {
    const hint = asSteps(text, from, to, count);
    throw new ProblemError("sweep", `The count of rows is ${count}, but must be ${ROW_COUNTS}.${hint}`);
  }
  if (text.isLogarithmic && Math.sign(from) * Math.sign(to) <= 0) {
    throw new ProblemError(
      "sweep",
      `It runs from ${from} to ${to}, but a logarithmic range cannot reach or cross 0.`,
    );
  }
  const between = text.isLogarithmic ? geometric(from, to) : arithmetic(from, to);
  return Array.from({ length: count }, (_, i) =>
    i === 0 ? from : i === count - 1 ? to : between(i / (count - 1)),
  );
}

/** What to tell someone whose range is valid but pointless, as when it was meant as start:step:end. */
export function sweepWarning(
  text: SweepText,
  parameters: readonly ParameterText[] | undefined,
): string | undefined {
  if ("list" in text) return undefined;
  const [from, to, count] = readRange(new Scope(parameters, text.name), text);
  const hint = asSteps(text, from, to, count);
  if (from === to)
    return count > 1
      ? `All ${count} rows have ${text.name} = ${from}, since the last number counts the rows.${hint}`
      : undefined;
  if (count === 1)
    return `There is one row, at ${text.name} = ${from}, since the last number counts the rows.${hint}`;
  return count === 2 && Math.abs(to) < 1 && hint
    ? `There are two rows, since the last number counts the rows.${hint}`
    : undefined;
}

/** The range to write if the three numbers make sense as a start, a step and an end. */
function asSteps({ name, isLogarithmic }: SpacedText, start: number, step: number, end: number): string {
  const steps = Math.floor(Number(((end - start) / step).toPrecision(10)));
  if (isLogarithmic || !(steps >= 1 && steps < MOST_ROWS)) return "";
  const last = tidy(start + steps * step, Math.max(Math.abs(start), Math.abs(end)));
  return ` For steps of ${step} from ${start} to ${end}, write ${name}=${start}:${last}:${steps + 1}.`;
}

function readRange(scope: Scope, text: SpacedText): number[] {
  const numbers = [text.from, text.to, text.count].map((typed) => scope.number("sweep", typed));
  if (scope.varying.has("sweep")) {
    throw new ProblemError("sweep", `Its range and count cannot depend on "${text.name}" itself.`);
  }
  return numbers.map((number) => number(scope.values()));
}

function readList(scope: Scope, { name, list }: ListText): number[] {
  const deferred = scope.list("sweep", list.replace(/^\s*\[([^[\]]*)\]\s*$/, "$1"));
  if (scope.varying.has("sweep"))
    throw new ProblemError("sweep", `Its values cannot depend on "${name}" itself.`);
  const values = deferred(scope.values());
  if (values.length > 0 && values.every(Number.isFinite)) return values;
  throw new ProblemError("sweep", "Its list must have at least one value, and only finite ones.");
}

function arithmetic(from: number, to: number): (share: number) => number {
  const scale = Math.max(Math.abs(from), Math.abs(to));
  return (share) => tidy(from + (to - from) * share, scale);
}

function geometric(from: number, to: number): (share: number) => number {
  const [first, last] = [from, to].map((end) => Math.log10(Math.abs(end)));
  // The power magnifies the rounding of its exponent.
  const magnification = 1 + Math.LN10 * Math.max(Math.abs(first), Math.abs(last));
  return (share) => {
    const size = 10 ** (first + (last - first) * share);
    return Math.sign(from) * tidy(size, Math.min(size * magnification, Number.MAX_VALUE));
  };
}

/** Undoes rounding, so that the row meant for 0.3 is neither computed nor shown at 0.30000000000000004. */
function tidy(x: number, scale: number): number {
  const rounding = 4 * Number.EPSILON * scale;
  if (Math.abs(x) <= rounding) return 0;
  const short = Number(x.toPrecision(10));
  return Math.abs(short - x) <= rounding ? short : x;
}
