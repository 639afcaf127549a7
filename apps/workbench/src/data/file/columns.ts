import { cellAt, DataError, excerpt } from "../data-error.js";
import type { FileSettings } from "../settings.js";
import type { Header } from "./header.js";
import type { Layout } from "./layout.js";
import { readNumber } from "./numbers.js";
import { readStamp } from "./timestamps.js";

/** The columns to read, from 0. */
export interface Choice {
  readonly x: number;
  readonly y: number;
  readonly isTime: boolean;
  /** Whether x is a date, with its time of day in the next column. */
  readonly hasClock: boolean;
  /** A column of row numbers that was passed over. */
  readonly index: number | undefined;
}

type Axis = "x" | "y";

const INDEX_NAME =
  /^(?:|#|№|i|n|id|idx|index|no\.?|nr\.?|num|number|(?:row|line|record|point|sample|obs)[ _]?(?:#|no\.?|id|number)?|unnamed: 0)$/i;
const MOST_LISTED = 12;

export function chooseColumns(layout: Layout, headers: readonly Header[], settings: FileSettings): Choice {
  const [givenX, givenY] = (["x", "y"] as const).map((axis) => {
    const typed = settings[axis];
    return typed === undefined ? undefined : findColumn(axis, typed.trim(), layout, headers);
  });
  if (givenX !== undefined && givenX === givenY)
    throw new DataError(`x and y are both column ${givenX + 1}. Choose two columns.`);

  const isGiven = (i: number): boolean => i === givenX || i === givenY;
  const isOpen = givenX === undefined || givenY === undefined;
  const index = isOpen && !isGiven(layout.numeric[0]) ? findIndex(layout, headers[0], givenX) : undefined;
  const free = layout.numeric.filter((i) => i !== index && !isGiven(i));
  const holdsTime = (i: number): boolean =>
    cellsOf(layout, i).filter(isTimestamp).length * 2 > layout.rows.length;

  const x = givenX ?? free.slice(0, 2).find(holdsTime) ?? free[0];
  const y = givenY ?? free.find((i) => i !== x && !holdsTime(i));
  if (x === undefined || y === undefined) throw new DataError("It has no column of numbers for y.");
  if (givenX === undefined) refusePassingOver(layout, "x", -1, x);
  if (givenY === undefined) refusePassingOver(layout, "y", x, y);
  const isCompactDate =
    settings.dateOrder === "ymd" && cellsOf(layout, x).every((cell) => /^\d{8}$/.test(cell));
  const isTime = holdsTime(x) || isCompactDate;
  const { cells } = layout.rows[0];
  const hasClock = isTime && y !== x + 1 && !!cells[x + 1] && !!readStamp(`${cells[x]} ${cells[x + 1]}`);
  return { x, y, isTime, hasClock, index };
}

const cellsOf = ({ rows }: Layout, column: number): string[] => rows.map(({ cells }) => cells[column] ?? "");
const isTimestamp = (cell: string): boolean => !readNumber(cell) && readStamp(cell) !== undefined;

/** A column of 5% or 10:30 is not numeric, but may well be the one that was meant. */
function refusePassingOver(layout: Layout, axis: Axis, after: number, chosen: number): void {
  const [{ line, cells }] = layout.rows;
  for (let i = after + 1; i < chosen; i++) {
    const isClockOfDate = i > 0 && isTimestamp(`${cells[i - 1]} ${cells[i]}`);
    if (
      layout.numeric.includes(i) ||
      isClockOfDate ||
      !cellsOf(layout, i).every((cell) => /^[-+$€£<>~]*\.?\d|^nan$/i.test(cell))
    )
      continue;
    throw new DataError(
      `${cellAt(line, i, cells[i])} is neither a plain number nor a full timestamp. If that column is ${axis}, rewrite it.`,
      [{ when: `If ${axis} is column ${chosen + 1}`, setting: axis, value: String(chosen + 1) }],
    );
  }
}

/** The first numeric column, if it only numbers the rows and two more follow. */
function findIndex(
  layout: Layout,
  header: Header | undefined,
  givenX: number | undefined,
): number | undefined {
  const [first, second, third] = layout.numeric;
  const cells = cellsOf(layout, first);
  if (third === undefined || !cells.every((cell) => /^\d+$/.test(cell))) return undefined;
  // A stray cell makes no third column.
  if (cellsOf(layout, third).filter(Boolean).length * 2 <= cells.length) return undefined;
  const counts = +cells[0] <= 1 && cells.every((cell, i) => +cell === +cells[0] + i);
  if (header && INDEX_NAME.test(header.names[first] ?? "")) return first;
  if (!counts) return undefined;
  if (givenX === second) return first;
  if (header || givenX !== undefined) return undefined;
  if (cellsOf(layout, second).every(isTimestamp)) return first;

  const values = cellsOf(layout, second).map((cell) => readNumber(cell)?.value ?? Number.NaN);
  const isOrdered = values.slice(1).every((value, i) => (value - values[i]) * (values[1] - values[0]) > 0);
  if (!isOrdered) return undefined;
  throw new DataError(
    `From line ${layout.rows[0].line}, column ${first + 1} counts ${cells.slice(0, 3).join(", ")}, … and has no name.`,
    [
      { when: "If it only numbers the rows", setting: "x", value: String(second + 1) },
      { when: "If it is x", setting: "x", value: String(first + 1) },
    ],
  );
}

function findColumn(axis: Axis, typed: string, layout: Layout, headers: readonly Header[]): number {
  const names = headers[0]?.names ?? [];
  const width = layout.rows.reduce((widest, { cells }) => Math.max(widest, cells.length), names.length);
  const [, prefix, digits] = /^(column:)?(\d+)$/i.exec(typed) ?? [];
  const numbered = +digits >= 1 && +digits <= width ? [+digits - 1] : [];
  const named = prefix ? [] : columnsNamed(typed, digits ? headers.slice(0, 1) : headers);
  const matches = [...new Set([...named, ...numbered])];
  if (matches.length === 1) return matches[0];

  if (matches.length > 1) {
    throw new DataError(
      `Line ${headers[0].line}: ${excerpt(typed)} fits more than one column.`,
      matches
        .slice(0, MOST_LISTED)
        .map((i) => ({ when: `For column ${i + 1}`, setting: axis, value: `column:${i + 1}` })),
    );
  }
  const listed = names.slice(0, MOST_LISTED).map((name, i) => `${i + 1} ${excerpt(name)}`);
  const known =
    listed.length > 0
      ? `are ${listed.join(", ")}${names.length > MOST_LISTED ? ", …" : ""}`
      : `have no names, only the numbers 1 to ${width}`;
  throw new DataError(`It has no column ${excerpt(typed)} for ${axis}. Its columns ${known}.`);
}

/** Tries the name as typed, then in any letter case, then without a unit in brackets. */
function columnsNamed(typed: string, headers: readonly Header[]): number[] {
  const fold = (name: string): string => name.normalize("NFKC").replace(/\s+/g, " ").toLowerCase();
  const forms = [(name: string) => name, fold, (name: string) => fold(name).replace(/ ?[[(].*[\])]$/, "")];
  for (const { names } of headers) {
    for (const [level, form] of forms.entries()) {
      const wanted = level === 0 ? typed : fold(typed);
      const matches = names.flatMap((name, i) => (form(name) === wanted ? [i] : []));
      if (matches.length > 0) return matches;
    }
  }
  return [];
}
