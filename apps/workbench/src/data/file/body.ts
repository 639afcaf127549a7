import { DataError } from "../data-error.js";
import type { FileSettings } from "../settings.js";
import type { Choice } from "./columns.js";
import { type Entry, nextEntry } from "./entries.js";
import type { Header } from "./header.js";
import type { Layout } from "./layout.js";
import type { Lines } from "./lines.js";
import { brokenRow, checkLength, mayBeFooter } from "./row-checks.js";
import { Skipped } from "./skipped.js";

/** Takes the cells of a column in two steps, since a row counts only if both of its cells can be read. */
interface Collector<Parsed> {
  read(cell: string): Parsed | undefined;
  add(parsed: Parsed, cell: string, line: number): void;
}

export interface Plan {
  readonly layout: Layout;
  readonly header: Header | undefined;
  readonly choice: Choice;
  readonly settings: FileSettings;
}

/** Short rows would fit more than this in the largest file, and their numbers would not fit in memory. */
const MOST_ROWS = 20e6;

/** Feeds every row to the two columns. It gives the line of each, and an account of all that it left out. */
export function readBody<X, Y>(
  lines: Lines,
  { layout, header, choice, settings }: Plan,
  xs: Collector<X>,
  ys: Collector<Y>,
): { rowLines: number[]; notes: string[] } {
  const { delimiter } = layout;
  const width = layout.rows[0].cells.length;
  const rowLines: number[] = [];
  const comments = new Skipped("comment", "among or below the rows");
  const incomplete = new Skipped("row", "without an x or a y");
  const footer = new Skipped("line", "below the table");
  /** The first line of the footer, which is a broken row if another row follows. */
  let footerStart: Entry | undefined;
  let previousLine = 0;

  const refuse = (entry: Entry, lacksX: boolean): DataError => {
    const expected = lacksX && choice.isTime ? "a timestamp" : "a finite number";
    return brokenRow(entry, lacksX ? choice.x : choice.y, expected, rowLines.length);
  };

  for (let entry = nextEntry(lines, delimiter); entry; entry = nextEntry(lines, delimiter)) {
    const { cells, line } = entry;
    if (cells.length === 0 || entry.annotated) comments.add(entry);
    if (cells.length === 0) continue;
    const xCell = choice.hasClock
      ? `${cells[choice.x]} ${cells[choice.x + 1] ?? "?"}`
      : (cells[choice.x] ?? "");
    const yCell = cells[choice.y] ?? "";
    const x = xs.read(xCell);
    const y = ys.read(yCell);

    if (x !== undefined && y !== undefined) {
      if (footerStart) throw refuse(footerStart, true);
      if (cells.length !== width && !settings.ragged) checkLength(entry, layout, header);
      xs.add(x, xCell, line);
      ys.add(y, yCell, line);
      if (rowLines.push(line) > MOST_ROWS)
        throw new DataError(`It has more than ${MOST_ROWS} rows. Split it, and add up the parts.`);
    } else if (settings.skipMissing) {
      incomplete.add(entry);
    } else if (x === undefined && mayBeFooter(entry, choice, !!footerStart || line > previousLine + 1)) {
      footerStart ??= entry;
      footer.add(entry);
    } else {
      throw footerStart ? refuse(footerStart, true) : refuse(entry, x === undefined);
    }
    previousLine = line;
  }
  if (footerStart && rowLines.length === 0) throw refuse(footerStart, true);
  return { rowLines, notes: [comments, incomplete, footer].flatMap((skipped) => skipped.describe()) };
}
