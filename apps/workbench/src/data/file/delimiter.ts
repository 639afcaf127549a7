import { DELIMITERS, type Delimiter } from "../settings.js";
import { CHARACTERS, isValue, splitPlain, splitQuoted } from "./cells.js";
import { COMMENT_MARK } from "./entries.js";
import type { Lines } from "./lines.js";

const SAMPLED_LINES = 1000;
/** Bounds the work on a table with very many columns. */
const SAMPLED_CHARACTERS = 200_000;

/** Passes over Excel's `sep=;` line, if it comes next, and gives the delimiter that it declares. */
export function takeDeclaredDelimiter(lines: Lines): Delimiter | undefined {
  const character = /^"?sep=(.)"?[\s,;]*$/i.exec(lines.copy().next() ?? "")?.[1];
  const declared = DELIMITERS.find((delimiter) => CHARACTERS[delimiter] === character);
  if (declared) lines.next();
  return declared;
}

/** The delimiter that makes rows of values out of the most lines. */
export function detectDelimiter(lines: Lines): Delimiter {
  const sample = sampleLines(lines.copy());
  const rowsWith = (delimiter: Delimiter): string[][] =>
    sample.map((text) => split(text, delimiter)).filter((cells) => cells.filter(isValue).length >= 2);
  const [comma, space] = [rowsWith("comma"), rowsWith("space")];

  // Commas and spaces occur within numbers, and the others do not, so those win even on fewer lines.
  const [strong] = (["tab", "semicolon", "bar"] as const)
    .map((delimiter) => ({ delimiter, count: rowsWith(delimiter).length }))
    .sort((p, q) => q.count - p.count);
  if (strong.count > 0 && 2 * strong.count >= Math.max(comma.length, space.length)) return strong.delimiter;
  return score(space) > score(comma) ? "space" : "comma";
}

/** Cut at its commas, "0,5 1,5" has two numbers too, but leaves "5 1" between them. */
function score(rows: readonly string[][]): number {
  const isDebris = (cell: string): boolean => /^[-+\d.eE]+ +[-+\d.eE ]+$|^,|,$/.test(cell);
  return rows.reduce((sum, cells) => sum + (cells.some(isDebris) ? 0.5 : 1), 0);
}

function split(text: string, delimiter: Delimiter): string[] {
  const cells = text.includes('"') ? splitQuoted(text, delimiter) : "unquoted";
  return typeof cells === "string" ? splitPlain(text, delimiter) : cells;
}

function sampleLines(lines: Lines): string[] {
  const sample: string[] = [];
  let size = 0;
  while (sample.length < SAMPLED_LINES && size < SAMPLED_CHARACTERS) {
    const text = lines.next();
    if (text === undefined) break;
    if (!/\d/.test(text) || COMMENT_MARK.test(text)) continue;
    sample.push(text);
    size += text.length;
  }
  return sample;
}
