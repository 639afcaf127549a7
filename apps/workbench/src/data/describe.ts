import { formatValue } from "../digits.js";
import { excerpt } from "./data-error.js";
import type { Column, Data } from "./file/read-file.js";
import type { TableText } from "./problem.js";

const describeColumn = ({ number, name }: Column): string => `column ${number}${name && ` ${excerpt(name)}`}`;

/** Which rows and columns were used, and then all that was skipped or assumed. */
export function describeTable({ data, interpolation, a }: TableText): string[] {
  const { xs, x, y, notes } = data;
  const used = `${xs.length} rows, x from ${describeColumn(x)}, y from ${describeColumn(y)}, ${interpolation} interpolation`;
  const isBackward = a === undefined && xs[0] > xs[1];
  const backward = `x falls, so the integral from ${xs[0]} to ${xs.at(-1)} has the opposite sign to the area`;
  return [used, ...notes, ...(isBackward ? [backward] : [])];
}

/** What to call x and y on an axis or above a column. */
export function axisNames({ x, y, epoch }: Data): { x: string; y: string } {
  return { x: epoch ? `seconds from ${epoch.cell}` : x.name || "x", y: y.name || "y" };
}

/** A rough table has a large error, but people compare its area with a spreadsheet's, so no digit is cut for that. */
export function formatTableValue(
  estimate: { value: number; error: number; status?: string },
  weight: unknown,
): string {
  return weight ? formatValue(estimate) : String(Number(estimate.value.toPrecision(15)));
}
