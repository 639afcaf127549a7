import { formatError, formatValue } from "./digits.js";
import type { Row } from "./sweep.js";

/** The columns that follow the swept parameter's own. */
export const COLUMNS = ["value", "error", "status", "message"];

/** A way to write a sweep, a row at a time. */
export interface RowFormat {
  readonly opening: string;
  line(row: Row, isLast: boolean): string;
  readonly closing: string;
}

/** A column that only some tables have. It comes after the others, so that they keep their places. */
export interface ExtraColumn {
  readonly name: string;
  cell(row: Omit<Row, "at">): string;
}

export const CLAIM: ExtraColumn = { name: "claim", cell: ({ claim }) => claim ?? "unchecked" };

export const columnsWith = (extra?: ExtraColumn): string[] => (extra ? [...COLUMNS, extra.name] : COLUMNS);

export function cellsOf(row: Omit<Row, "at">, value: string, extra?: ExtraColumn): string[] {
  const cells = [value, formatError(row.error), row.status, asText(row.message)];
  return extra ? [...cells, extra.cell(row)] : cells;
}

export function csvRows(
  name: string,
  format: (row: Row) => string = formatValue,
  extra?: ExtraColumn,
): RowFormat {
  return {
    opening: csvLine([name, ...columnsWith(extra)]),
    line: (row) => csvLine([String(row.at), ...cellsOf(row, format(row), extra)]),
    closing: "",
  };
}

export function csvLine(cells: readonly string[]): string {
  const quoted = cells.map((cell) => (/[",\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell));
  return `${quoted.join(",")}\n`;
}

/** Keeps a message to one line, and keeps a spreadsheet from taking `--pole: …` for a formula of its own. */
function asText(message: string): string {
  const [firstLine] = message.split("\n");
  return /^[-+=@]/.test(firstLine) ? `bad ${firstLine}` : firstLine;
}
