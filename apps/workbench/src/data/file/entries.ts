import { DataError, excerpt } from "../data-error.js";
import type { Delimiter } from "../settings.js";
import { isValue, splitPlain, splitQuoted } from "./cells.js";
import type { Lines } from "./lines.js";

/** A line that is not empty, or several that a quoted cell joins. */
export interface Entry {
  readonly line: number;
  readonly text: string;
  /** Trimmed, and without the empty ones at the end. A comment has none. */
  readonly cells: readonly string[];
  /** Whether a comment follows the cells. */
  readonly annotated?: boolean;
}

/** A spreadsheet's #N/A and #DIV/0! are broken cells, and no comments. */
export const COMMENT_MARK = /^\s*"?(?:#(?!N\/A|NV\b|[A-Z/0]+[!?]|#{2,}[,;\t]\s*[-\d])+|%+|\/\/|!)/;
const COMMENT_AFTER_NUMBER =
  /(?<=(?:^|[\s,;|])[-+]?[\d.]+(?:[eE][-+]?\d+)?)(?: +#(?![A-Z/0]+[!?]|N\/A)|\t#\s).*/;
const MOST_LINES_IN_A_ROW = 50;

/** The next entry, or `undefined` at the end of the text. */
export function nextEntry(lines: Lines, delimiter: Delimiter): Entry | undefined {
  for (let text = lines.next(); text !== undefined; text = lines.next()) {
    const line = lines.number;
    if (COMMENT_MARK.test(text)) return { line, text, cells: [] };
    const bare = text.includes("#") && !text.includes('"') ? text.replace(COMMENT_AFTER_NUMBER, "") : text;
    const cells = text.includes('"') ? readQuoted(text, lines, delimiter) : splitPlain(bare, delimiter);
    if (cells.length > 0) return { line, text, cells, annotated: bare !== text };
  }
  return undefined;
}

/** A quote that is never closed is an ordinary character, so that it cannot swallow the rows below. */
function readQuoted(first: string, lines: Lines, delimiter: Delimiter): string[] {
  let cells = splitQuoted(first, delimiter);
  if (typeof cells !== "string") return cells;

  const ahead = lines.copy();
  const more: string[] = [];
  while (cells === "unclosed" && more.length < MOST_LINES_IN_A_ROW) {
    const next = ahead.next();
    if (next === undefined) break;
    more.push(next);
    if (next.includes('"')) cells = splitQuoted([first, ...more].join("\n"), delimiter);
  }
  if (typeof cells === "string") return splitPlain(first, delimiter);

  // What follows the closing quote belongs to this row.
  const enclosed = more.map((text) => text.split('"')[0]);
  const swallowed = enclosed.findIndex((text) => splitPlain(text, delimiter).filter(isValue).length >= 2);
  if (swallowed >= 0) {
    const row = `line ${lines.number + swallowed + 1}, ${excerpt(more[swallowed])}`;
    throw new DataError(
      `Line ${lines.number} opens a quote that takes in ${row}, which looks like a row. Close or remove the quote.`,
    );
  }
  for (const _ of more) lines.next();
  return cells;
}
