import { excerpt } from "../data-error.js";
import type { Plan } from "./body.js";
import { isValue } from "./cells.js";
import type { Rows } from "./order.js";
import type { Epoch } from "./time-column.js";

/** The years 1954 to 2119, in the days by which a spreadsheet counts. */
const isSerialDate = (x: number): boolean => x > 20_000 && x < 80_000;

/** The readings that are likely but not certain. */
export function assumptions(
  { choice, header, layout }: Plan,
  { xs }: Rows,
  epoch: Epoch | undefined,
): string[] {
  const notes: string[] = [];
  const [first] = layout.rows;
  if (choice.index !== undefined) notes.push(`column ${choice.index + 1} is taken to number the rows`);
  if (epoch) {
    const zone = epoch.stamp.zoned ? "" : "; with no time zone, a change of the clocks is not allowed for";
    notes.push(`x is in seconds from ${excerpt(epoch.cell)}${zone}`);
  } else if (layout.rows.every(({ cells }) => /^(19|20)\d\d(0[1-9]|1[0-2])[0-3]\d$/.test(cells[choice.x]))) {
    notes.push(
      `x is read as plain numbers; for ${excerpt(first.cells[choice.x])} to be a date, set the date order to ymd`,
    );
  } else if (/date|datum|time/i.test(header?.names[choice.x] ?? "") && isSerialDate(xs[0])) {
    notes.push(
      "x is read as plain numbers; if they are a spreadsheet's dates, the unit is a day and not a second",
    );
  }
  if (header && isValue(header.names[choice.y]))
    notes.push(`line ${header.line} is read as the names of the columns, though it has numbers`);
  const isPair = ({ text }: { text: string }): boolean => /^-?\d+,\d+$/.test(text);
  if (!header && layout.preamble.at(-1)?.cells.length === 1 && layout.rows.every(isPair)) {
    notes.push(`${excerpt(first.text)} is read as two numbers; if it is one, the file lacks a column for x`);
  }
  const standsApart = Math.abs(xs[1] - xs[0]) > 2 * Math.abs(xs[2] - xs[1]);
  if (!header && standsApart && first.cells.every((cell) => /^\d+$/.test(cell))) {
    notes.push(
      `line ${first.line} ${excerpt(first.text)} is read as a row; skip it if it names or counts the columns`,
    );
  }
  return notes;
}
