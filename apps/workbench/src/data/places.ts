import { type Field, ProblemError } from "../problem-error.js";
import { excerpt } from "./data-error.js";
import type { Data } from "./file/read-block.js";
import { differenceBetween, secondsInUnit, secondsSince } from "./file/values/epoch.js";
import { readStamp } from "./file/values/timestamps.js";
import { SECONDS_IN } from "./settings.js";
import { numberAsFormula } from "./typed-number.js";

/** Read as a formula, 2024-03-01 would be 2020. */
const LIKE_A_TIMESTAMP = /^\d{4}-\d\d(?:-\d|$)|^\d\d?([-/.])\d\d?\1\d{4}|^\d+:\d\d/;

/** A place on the x axis as a formula: a timestamp becomes its x, and a number may be written as in the file. */
export function placeAsFormula(field: Field, typed: string, { epoch, xs, decimal }: Data): string {
  const text = typed.trim();
  // Digits alone are a date only where the file writes its dates so, and a division is never a month.
  const isDate = /^\d+$/.test(epoch?.cell ?? "") && text.length >= Math.min(8, epoch?.cell.length ?? 0);
  const isNumber = /^[\d.]+$/.test(text)
    ? !isDate && !/\..*\./.test(text)
    : /^\d+\/\d+$/.test(text) && !epoch?.stamp.partial;
  const stamp = epoch && !isNumber ? readStamp(text) : undefined;
  if (stamp?.partial && stamp.date && !epoch?.stamp.partial)
    throw new ProblemError(
      field,
      `${excerpt(text)} is not a whole timestamp. Write it like ${excerpt(epoch?.cell ?? "")}.`,
    );
  const isInTable = (x: number): boolean => Math.sign(x - xs[0]) * Math.sign(x - xs[xs.length - 1]) <= 0;
  if (!stamp && !LIKE_A_TIMESTAMP.test(text)) return numberAsFormula(field, typed, decimal, isInTable);
  if (!epoch)
    throw new ProblemError(field, `${excerpt(text)} looks like a timestamp, but x is plain numbers.`);

  const unlike = stamp && differenceBetween(stamp, epoch.stamp);
  const seconds = stamp && !unlike ? secondsSince(epoch, stamp) : Number.NaN;
  if (!Number.isNaN(seconds)) {
    const unit = secondsInUnit(epoch);
    const places = epoch.stamp.date ? [] : onEachDay(seconds, unit, xs);
    if (places.length < 2) return String(places[0] ?? seconds / unit);
    const choices = places.slice(0, 2).join(" or ");
    throw new ProblemError(
      field,
      `${excerpt(text)} comes on several days. Give it as a number, such as ${choices}.`,
    );
  }
  const fault = unlike ? `differs from the file in ${unlike}` : "is not a whole and valid timestamp";
  throw new ProblemError(field, `${excerpt(text)} ${fault}. Write it like ${excerpt(epoch.cell)}.`);
}

/** The places in the table at which it is a given time of day. */
function onEachDay(seconds: number, unit: number, xs: Float64Array): number[] {
  const [low, high] = [xs[0], xs[xs.length - 1]].sort((p, q) => p - q);
  const firstDay = Math.floor((low * unit - seconds) / SECONDS_IN.d);
  return [0, 1, 2]
    .map((day) => (seconds + (firstDay + day) * SECONDS_IN.d) / unit)
    .filter((x) => x >= low && x <= high);
}
