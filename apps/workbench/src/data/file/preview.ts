import { DataError, printable, unlessRefused } from "../data-error.js";
import type { FileSettings } from "../settings.js";
import type { Choice, Columns, Contents, Readings } from "./block.js";
import { settingFor } from "./column-names.js";
import type { Lines } from "./lines.js";
import type { Groups } from "./read-block.js";
import { readGroups } from "./read-file.js";

export type Role = "x" | "y" | "by";

/** The start of a file, as far as it was understood. */
export interface Preview {
  readonly tables: readonly { readonly line: number; readonly title: string }[];
  /** None if no table was found or chosen. Each row is then a whole line of the file. */
  readonly columns: readonly PreviewColumn[];
  /** Under x and y are the numbers that were read, and elsewhere the cells as they stand. */
  readonly rows: readonly { readonly line: number; readonly cells: readonly string[] }[];
}

export interface PreviewColumn {
  /** Empty if the file gives none. */
  readonly name: string;
  /** What chooses it as x, y or `by`. */
  readonly setting: string;
  readonly role?: Role;
}

/** How far a reading came. */
interface Progress {
  lines?: Lines;
  contents?: Contents;
  columns?: Columns;
  choice?: Choice;
  readings?: Readings;
}

const ROWS = 4;
const LINES = 12;
const LONGEST_TEXT = 200;

/** Reads a file as `readGroups` does, and shows how, even if it is refused. */
export function readWithPreview(
  source: Uint8Array | string,
  settings: FileSettings,
): { preview: Preview; read: Groups | DataError } {
  const progress: Progress = {};
  try {
    const read = readGroups(source, settings, {
      onLines: (lines) => Object.assign(progress, { lines }),
      onContents: (contents) => Object.assign(progress, { contents }),
      onColumns: (columns) => watched(columns, progress),
    });
    // A step may leave the column of x unused.
    if (progress.choice && !read.groups[0].data.x) progress.choice = { ...progress.choice, x: undefined };
    return { preview: toPreview(progress), read };
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    return { preview: toPreview(progress), read: error };
  }
}

/** Notes the first reading. Any later one only tries out a cure. */
function watched(columns: Columns, progress: Progress): Columns {
  Object.assign(progress, { columns, choice: undefined, readings: undefined });
  return {
    ...columns,
    read(choice) {
      if (progress.choice) return columns.read(choice);
      progress.choice = choice;
      progress.readings = columns.read(choice);
      return progress.readings;
    },
  };
}

function toPreview({ lines, contents, columns, choice, readings }: Progress): Preview {
  const tables = contents?.blocks.map(({ line, title }) => ({ line, title: shown(title) })) ?? [];
  if (!columns) return { tables, columns: [], rows: (lines && unlessRefused(() => firstLines(lines))) ?? [] };

  const { headers, sample } = columns;
  const names = headers[0]?.names ?? [];
  const width = sample.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  const roles = Array.from({ length: width }, (_, i) => choice && roleOf(i, choice));
  const cellAt = (row: number, column: number, cell = ""): string => {
    const role = roles[column];
    const numbers = role === "y" ? readings?.ys : role === "x" && !choice?.isTime ? readings?.xs : undefined;
    return numbers && !Number.isNaN(numbers[row]) ? String(numbers[row]) : shown(cell);
  };
  // Only a format with `rowAt` has cells of its own to show.
  const start = readings
    ? Array.from({ length: Math.min(ROWS, readings.lines.length) }, (_, row) => readings.lines[row])
    : sample.slice(0, columns.rowAt ? ROWS : 0).map(({ line }) => line);
  return {
    tables,
    columns: roles.map((role, i) => ({ name: shown(names[i] ?? ""), setting: settingFor(i, headers), role })),
    rows: start.map((line, row) => {
      const { cells = [] } =
        (columns.rowAt && (sample.find((each) => each.line === line) ?? columns.rowAt(line))) ?? {};
      return { line, cells: roles.map((_, column) => cellAt(row, column, cells[column])) };
    }),
  };
}

function roleOf(column: number, { x, y, by, timeParts }: Choice): Role | undefined {
  if (column === y) return "y";
  if (column === by) return "by";
  return x !== undefined && (timeParts ?? [x]).includes(column) ? "x" : undefined;
}

function firstLines(lines: Lines): Preview["rows"] {
  return Array.from({ length: LINES }).flatMap(() => {
    const text = lines.next();
    return text === undefined ? [] : [{ line: lines.number, cells: [shown(text)] }];
  });
}

const shown = (text: string): string => printable(text.slice(0, LONGEST_TEXT));
