import { DataError, excerpt } from "../data-error.js";
import type { Delimiter } from "../settings.js";
import { isValue } from "./cells.js";
import { type Entry, nextEntry } from "./entries.js";
import type { Lines } from "./lines.js";
import { isMissing } from "./numbers.js";

/** Where the table lies in a file, as judged by its beginning. */
export interface Layout {
  readonly delimiter: Delimiter;
  /** All that stands above the first row. */
  readonly preamble: readonly Entry[];
  /** The first rows that have two values or more. */
  readonly rows: readonly Entry[];
  /** The columns, from 0, that hold numbers or timestamps. */
  readonly numeric: readonly number[];
}

const SAMPLED_ROWS = 200;
const SAMPLED_CELLS = 100_000;
const OTHERWISE_DELIMITED = /^[-+.\d][-+.,\deE]*[\s,;|]+[-+.\d][-+.\deE\s,;|]*$/;
const LONGEST_PREAMBLE = 10_000;

export function findLayout(lines: Lines, delimiter: Delimiter): Layout {
  const { entries, candidates } = sample(lines.copy(), delimiter);
  const numeric = numericColumns(candidates);
  const firstFull = candidates.find(({ cells }) => isValue(cells[numeric[0]]));
  if (!firstFull || numeric.length < 2) throw noTable(entries);

  const above = entries.slice(0, entries.indexOf(firstFull));
  const preamble = above.slice(0, firstRowAmong(above, numeric));
  return { delimiter, preamble, rows: candidates.slice(candidates.indexOf(firstFull)), numeric };
}

function sample(lines: Lines, delimiter: Delimiter): { entries: Entry[]; candidates: Entry[] } {
  const entries: Entry[] = [];
  const candidates: Entry[] = [];
  let size = 0;
  while (candidates.length < SAMPLED_ROWS && entries.length < LONGEST_PREAMBLE) {
    const entry = nextEntry(lines, delimiter);
    if (!entry) break;
    entries.push(entry);
    if (entry.cells.filter(isValue).length >= 2) candidates.push(entry);
    size += entry.cells.length;
    if (size > SAMPLED_CELLS && entries.length > 10) break;
  }
  return { entries, candidates };
}

/** Gaps do not count against a column, or the next one would be taken in its place. */
function numericColumns(rows: readonly Entry[]): number[] {
  const values: number[] = [];
  const words: number[] = [];
  for (const { cells } of rows) {
    for (const [i, cell] of cells.entries()) {
      if (isValue(cell)) values[i] = (values[i] ?? 0) + 1;
      else if (!isMissing(cell)) words[i] = (words[i] ?? 0) + 1;
    }
  }
  return values.flatMap((count, i) => (count >= (words[i] ?? 0) ? [i] : []));
}

/** Broken rows just above the first whole one belong to the table, and must not pass for its title. */
function firstRowAmong(above: readonly Entry[], numeric: readonly number[]): number {
  const isHeading = ({ cells }: Entry): boolean =>
    cells.length > numeric[1] &&
    numeric.every((i) => !looksNumeric(cells[i])) &&
    cells.some((cell) => /\p{L}/u.test(cell));
  const lastHeading = above.map(isHeading).lastIndexOf(true);
  const first = above.findIndex(({ cells }, index) => {
    if (index > lastHeading && cells.length === 1 && OTHERWISE_DELIMITED.test(cells[0])) return true;
    if (index <= lastHeading || !numeric.some((i) => looksNumeric(cells[i]))) return false;
    const lead = cells[numeric[0]] ?? "";
    if (isValue(lead)) return true;
    // With no other heading, "wavelength,400,500" is one, as is the ",0,1" of pandas.
    if (lastHeading >= 0) return cells.length > 1;
    return isMissing(lead)
      ? !cells.slice(1).every((cell, i) => cell === String(i))
      : looksNumeric(lead) && cells.length > 1;
  });
  return first < 0 ? above.length : first;
}

function looksNumeric(cell = ""): boolean {
  return isValue(cell) || /^(?:nan|n\/a|#.+[!?A]|[-+]?[\d.,]*\d[\d.,]*)$/i.test(cell);
}

function noTable(entries: readonly Entry[]): DataError {
  const filled = entries.filter(({ cells }) => cells.length > 0);
  if (filled.length === 0)
    return new DataError(entries.length > 0 ? "It has only comments." : "It is empty.");
  const { line, text } = filled[Math.min(filled.length - 1, 2)];
  return new DataError(
    `It has no two columns of numbers, for x and y: line ${line} is ${excerpt(text)}. ` +
      "Cells must be plain numbers, separated by commas, semicolons, tabs, bars or spaces.",
  );
}
