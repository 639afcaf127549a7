/** A stretch of the text as typed: `text.slice(start, end)`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Characters shown on each side of a mistake, so that the excerpt fits one line of a terminal. */
const CONTEXT = 24;

/**
 * A formula is wrong or ambiguous. `message` is the `reason`, then an excerpt with the place underlined.
 *
 * @example
 * ```ts
 * try {
 *   parseFormula("2*sinn(x)");
 * } catch (error) {
 *   if (error instanceof FormulaError) error.text.slice(error.start, error.end); // "sinn"
 * }
 * ```
 */
export class FormulaError extends Error {
  override readonly name = "FormulaError";
  /** What is wrong and how to cure it, on one line. */
  readonly reason: string;
  /** The text as it was given. */
  readonly text: string;
  /** Where in `text` the mistake starts, counted from 0. */
  readonly start: number;
  /** Where it ends, exclusive; equal to `start` when something is missing there. */
  readonly end: number;

  constructor(reason: string, text: string, place: { readonly start: number; readonly end: number }) {
    super(`${printable(reason)}\n${underline(text, place)}`);
    this.reason = printable(reason);
    this.text = text;
    this.start = place.start;
    this.end = place.end;
  }
}

function underline(text: string, { start, end }: Span): string {
  const markEnd = Math.min(end, start + CONTEXT);
  const before = (start > CONTEXT ? "…" : "") + text.slice(Math.max(0, start - CONTEXT), start);
  const marked = text.slice(start, markEnd);
  const after = text.slice(markEnd, markEnd + CONTEXT) + (text.length > markEnd + CONTEXT ? "…" : "");
  const carets = " ".repeat([...before].length) + "^".repeat(Math.max(1, [...marked].length));
  return `  ${printable(before + marked + after)}\n  ${carets}`;
}

/** Control and format characters would shift the carets or command the terminal. */
function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, " ");
}
