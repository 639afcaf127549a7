/** A stretch of the text as typed: `text.slice(start, end)`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/**
 * A reason whose cure is to declare a parameter, in parts, so that a program can say how that is done in it.
 * The `reason` is `before`, then "set `what` as a parameter", then `after`.
 */
export interface ParameterCure {
  readonly before: string;
  /** Whether the cure opens a sentence, and so takes a capital. */
  readonly opensSentence?: boolean;
  /** What to set, in words, such as "k", "it" or "one of them". */
  readonly what: string;
  readonly after: string;
  /** The unknown name, if declaring just that one cures this mistake. */
  readonly name?: string;
  /** Whether the text is to be a constant, in which no name can be the variable. */
  readonly inConstant?: boolean;
}

/** What is wrong and how to cure it. */
export type Reason = string | ParameterCure;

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
  /** The two lines of `message` that show the place. */
  readonly excerpt?: string;
  /** The `reason` in parts, if the cure is to declare a parameter. */
  readonly parameterCure?: ParameterCure;

  constructor(
    reason: string | ParameterCure,
    text: string,
    place: { readonly start: number; readonly end: number },
  ) {
    const line = printable(typeof reason === "string" ? reason : inWords(reason));
    const excerpt = underline(text, place);
    super(`${line}\n${excerpt}`);
    this.reason = line;
    this.excerpt = excerpt;
    if (typeof reason !== "string") this.parameterCure = reason;
    this.text = text;
    this.start = place.start;
    this.end = place.end;
  }
}

function inWords({ before, opensSentence, what, after }: ParameterCure): string {
  return `${before}${opensSentence ? "Set" : "set"} ${what} as a parameter${after}`;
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
