import { type Field, ProblemError } from "../problem-error.js";
import { excerpt } from "./data-error.js";
import type { Data } from "./file/read-file.js";
import { differenceBetween, secondsSince } from "./file/time-column.js";
import { readStamp } from "./file/timestamps.js";

/** Read as a formula, 2024-03-01 would be 2020. */
const LIKE_A_TIMESTAMP = /^\d{4}-\d\d(?:-\d|$)|^\d\d?([-/.])\d\d?\1\d{4}|^\d+:\d\d/;

/** A place on the x axis as a formula: a timestamp becomes its seconds, and anything else stays. */
export function placeAsFormula(field: Field, typed: string, { epoch }: Data): string {
  const text = typed.trim();
  const isNumber = /^\d+$/.test(text) && !/^\d+$/.test(epoch?.cell ?? "");
  const stamp = epoch && !isNumber ? readStamp(text) : undefined;
  if (!stamp && !LIKE_A_TIMESTAMP.test(text)) return typed;
  if (!epoch)
    throw new ProblemError(field, `${excerpt(text)} looks like a timestamp, but x is plain numbers.`);

  const unlike = stamp && differenceBetween(stamp, epoch.stamp);
  const seconds = stamp && !unlike ? secondsSince(epoch, stamp) : Number.NaN;
  if (!Number.isNaN(seconds)) return String(seconds);
  const fault = unlike ? `differs from the file in ${unlike}` : "is not a whole and valid timestamp";
  throw new ProblemError(field, `${excerpt(text)} ${fault}. Write it like ${excerpt(epoch.cell)}.`);
}
