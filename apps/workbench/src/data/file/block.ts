// What a format makes of a file. Everything after it, from choosing the columns on, is the same for all formats.
import type { Cure } from "../data-error.js";
import type { Decimal, FileSettings } from "../settings.js";
import type { Lines } from "./lines.js";
import type { Epoch } from "./values/epoch.js";

/** Gives nothing for a file that is of another format. */
export type Format = (lines: Lines, settings: FileSettings) => Contents | undefined;

export interface Contents {
  /** One at least. */
  readonly blocks: readonly Block[];
  /** All the blocks as one, if so little parts them that they may be a single table. */
  readonly whole?: Block;
  /** The setting under which they would be. */
  readonly joining?: Cure;
}

/** One of the tables in a file. It is read only when it is opened, so that a fault in it does not spoil the others. */
export interface Block {
  readonly line: number;
  /** Empty if the file gives none. */
  readonly title: string;
  open(): Columns;
}

/** What is known of a table's columns before two of them are chosen. They count from 0. */
export interface Columns {
  /** The likeliest to hold the names comes first. */
  readonly headers: readonly Header[];
  /** The first rows. */
  readonly sample: readonly Row[];
  /** Those that hold numbers or timestamps. */
  readonly numeric: readonly number[];
  /** How many at the left hold settings, and are no part of the table. */
  readonly margin?: number;
  /** Whether a row such as "Mean,1,2" was left out of the sample. */
  readonly hasSummary?: boolean;
  read(choice: Choice): Readings;
  /** The row on a line. A format lacks it if its rows hold nothing but x and y. */
  rowAt?(line: number): Row;
}

export interface Header {
  readonly line: number;
  readonly names: readonly string[];
}

export interface Row {
  readonly line: number;
  readonly text: string;
  readonly cells: readonly string[];
}

/** The columns to read. */
export interface Choice {
  /** Absent if only the step gives x. */
  readonly x: number | undefined;
  readonly y: number;
  readonly by: number | undefined;
  readonly isTime: boolean;
  /** The columns that spell a timestamp together, if x alone does not: a date, a time of day, and AM or PM. */
  readonly timeParts: readonly number[] | undefined;
  /** A column of row numbers that was passed over. */
  readonly index: number | undefined;
}

/** Rows in the order of the file. An incomplete one has NaN for y, and may have it for x. */
export interface Rows {
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  /** The line of the file from which each row came. */
  readonly lines: ArrayLike<number>;
}

export interface Readings extends Rows {
  /** The rows of each group, if a column was chosen for that. */
  readonly groups?: ReadonlyMap<string, readonly number[]>;
  /** Present if x is timestamps. It is then in seconds. */
  readonly epoch?: Epoch;
  /** The decimal mark, if the file shows it or the settings give it. */
  readonly decimal?: Decimal;
  /** What was skipped, and what was assumed, a sentence for each. */
  readonly notes: readonly string[];
  readonly assumptions?: readonly string[];
}

/** The cell of x, with the other parts of its timestamp. */
export function cellOfX(cells: readonly string[], { x, timeParts }: Choice): string {
  if (x === undefined) return "";
  return timeParts ? timeParts.map((i) => cells[i] || "?").join(" ") : (cells[x] ?? "");
}

export const cellsOf = (rows: readonly Row[], column: number): string[] =>
  rows.map(({ cells }) => cells[column] ?? "");

export function pick({ xs, ys, lines }: Rows, rows: readonly number[]): Rows {
  return {
    xs: new Float64Array(rows.length).map((_, i) => xs[rows[i]]),
    ys: new Float64Array(rows.length).map((_, i) => ys[rows[i]]),
    lines: rows.map((row) => lines[row]),
  };
}
