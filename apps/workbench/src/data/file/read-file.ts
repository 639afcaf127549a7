import { DataError, excerpt, tooLarge } from "../data-error.js";
import { type Decimal, type FileSettings, MOST_BYTES } from "../settings.js";
import { assumptions } from "./assumptions.js";
import { type Plan, readBody } from "./body.js";
import { chooseColumns } from "./columns.js";
import { decode } from "./decode.js";
import { detectDelimiter, takeDeclaredDelimiter } from "./delimiter.js";
import { nextEntry } from "./entries.js";
import { findHeaders } from "./header.js";
import { findLayout } from "./layout.js";
import { Lines } from "./lines.js";
import { NumberColumn } from "./number-column.js";
import { checkOrder, type Rows, sorted } from "./order.js";
import { Skipped } from "./skipped.js";
import { type Epoch, TimeColumn } from "./time-column.js";

export interface Column {
  /** From 1. */
  readonly number: number;
  /** Empty if the file gives none. */
  readonly name: string;
}

/** Two columns of a file, with x strictly rising or falling. It is plain data, which can go to another thread. */
export interface Data {
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  readonly x: Column;
  readonly y: Column;
  /** Present if x is timestamps. */
  readonly epoch?: Epoch;
  /** What was skipped or assumed, a sentence for each. */
  readonly notes: readonly string[];
}

/**
 * Reads a table as people save it.
 *
 * @throws {@link DataError} if it is broken, or can be read in two ways.
 */
export function readFile(source: Uint8Array | string, settings: FileSettings = {}): Data {
  if (source.length > MOST_BYTES) throw tooLarge(MOST_BYTES);
  const lines = new Lines(decode(source));
  const declared = takeDeclaredDelimiter(lines);
  skipLines(lines, settings.skip ?? "0");
  const layout = findLayout(lines, settings.delimiter ?? declared ?? detectDelimiter(lines));
  const headers = findHeaders(layout, settings);
  const header = headers.at(0);
  const choice = chooseColumns(layout, headers, settings);

  const above = new Skipped("line", "above the table");
  for (const entry of layout.preamble) {
    nextEntry(lines, layout.delimiter);
    if (entry.line !== header?.line) above.add(entry);
  }
  const plan = { layout, header, choice, settings };
  const { epoch, notes, ...asGiven } = readRows(lines, plan);
  const rows = settings.sort ? sorted(asGiven) : asGiven;
  checkOrder(rows, choice.x, epoch ? " s" : "", header !== undefined);

  const [x, y] = [choice.x, choice.y].map((i) => ({ number: i + 1, name: header?.names[i] ?? "" }));
  return {
    xs: rows.xs,
    ys: rows.ys,
    x,
    y,
    epoch,
    notes: [...above.describe(), ...notes, ...assumptions(plan, rows, epoch)],
  };
}

function skipLines(lines: Lines, typed: string): void {
  if (!/^\s*\d+\s*$/.test(typed))
    throw new DataError(`The lines to skip must be a whole number, not ${excerpt(typed)}.`);
  while (lines.number < Number(typed)) {
    if (lines.next() === undefined)
      throw new DataError(`It has only ${lines.number} lines, so ${typed} cannot be skipped.`);
  }
}

function readRows(lines: Lines, plan: Plan): Rows & { epoch?: Epoch; notes: string[] } {
  const { choice, settings, layout } = plan;
  const x = choice.isTime
    ? new TimeColumn(choice.x, settings.dateOrder)
    : new NumberColumn(choice.x, settings.decimal);
  const y = new NumberColumn(choice.y, settings.decimal);
  const { rowLines, notes } = readBody<unknown, unknown>(lines, plan, x, y);
  if (rowLines.length < 2)
    throw new DataError(
      `It has ${rowLines.length === 0 ? "no row" : "only one row"} with both x and y, and an integral needs two.`,
    );

  // Semicolons come from the countries where 1.234 may well be a thousand and more.
  const usual: Decimal | undefined = layout.delimiter === "semicolon" ? undefined : "point";
  if (x instanceof NumberColumn)
    return { xs: x.finish(y.mark ?? usual), ys: y.finish(x.mark ?? usual), lines: rowLines, notes };
  const { values, epoch } = x.finish();
  return { xs: values, ys: y.finish(usual), lines: rowLines, epoch, notes };
}
