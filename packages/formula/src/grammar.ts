import { FormulaError, type Span } from "./error";
import { MAX_NESTING, MAX_TOKENS } from "./limits";
import type { Word } from "./names";

/** The sign put between factors that are written side by side, as in `2x`. It has no width in the text. */
export const IMPLIED_TIMES = "implied *";

const PREFIXES = ["+", "-", "√"];

/**
 * Checks that values and operators alternate and that brackets pair up, and makes implied products explicit.
 * The parser would notice these mistakes too, but could not say how to cure them.
 */
export function checkGrammar(text: string, words: readonly Word[]): Word[] {
  if (words.length > MAX_TOKENS) {
    const reason = `The formula is too long: the limit is ${MAX_TOKENS} numbers, names and signs.`;
    throw new FormulaError(reason, text, words[MAX_TOKENS]);
  }
  const explicit = checkSequence(text, words);
  checkPairs(text, words);
  return explicit;
}

function checkSequence(text: string, words: readonly Word[]): Word[] {
  const explicit: Word[] = [];
  let needsValue = true;
  for (const [index, word] of words.entries()) {
    const previous = words[index - 1];
    if (word.kind === "function" && words[index + 1]?.spelling !== "(") {
      throw new FormulaError(bracketsNeeded(word, words[index + 1]), text, word);
    }
    if (word.spelling === "^" && previous?.spelling === ")" && previous.start === previous.end) {
      throw new FormulaError("A power of a superscript is ambiguous. Write (x^2)^3 or x^(2^3).", text, word);
    }
    const startsValue = word.kind !== "sign" || word.spelling === "(" || word.spelling === "√";
    if (startsValue && !needsValue) explicit.push(impliedTimes(text, previous, word));
    if (!startsValue && needsValue && !PREFIXES.includes(word.spelling)) {
      throw new FormulaError(
        `A value is missing before "${word.spelling}". Add a number or a name.`,
        text,
        word,
      );
    }
    explicit.push(word);
    needsValue = word.kind !== "value" && word.spelling !== ")";
  }

  const last = words.at(-1);
  if (!last)
    throw new FormulaError("The formula is empty. Type one, such as 2pi.", text, { start: 0, end: 0 });
  if (needsValue) {
    throw new FormulaError(
      `A value is missing after "${last.spelling}". Add one, or remove the sign.`,
      text,
      last,
    );
  }
  return explicit;
}

function bracketsNeeded({ spelling: name }: Word, next: Word | undefined): string {
  if (next?.spelling === "^") {
    return `Write a power after the argument, as in ${name}(x)^2, and an inverse by its name, as in asin(x).`;
  }
  if (name === "mod") return "mod is a function: write mod(a, b).";
  const argument = next?.kind === "value" && !isNumeral(next) ? next.spelling : "…";
  return `The function ${name} needs brackets around its argument: write ${name}(${argument}).`;
}

function impliedTimes(text: string, left: Word, right: Word): Word {
  if (isNumeral(right)) {
    const cure = isNumeral(left) ? "or write one number, with no spaces and one point" : "or ^ for a power";
    throw new FormulaError(
      `An operator is missing before this number. Write * to multiply, ${cure}.`,
      text,
      right,
    );
  }
  if (/[\r\n]/.test(text.slice(left.end, right.start))) {
    throw new FormulaError("An operator is missing between two lines. Give one formula.", text, right);
  }
  return { kind: "sign", spelling: IMPLIED_TIMES, start: right.start, end: right.start };
}

export function isNumeral({ spelling }: Word): boolean {
  return /^[\d.]/.test(spelling);
}

/** Pairs each `(` with its `)` and each `?` with its `:`, and allows commas only between arguments. */
function checkPairs(text: string, words: readonly Word[]): void {
  const refuse = (reason: string, place: Span) => new FormulaError(reason, text, place);
  const unclosed = (word: Word) =>
    word.spelling === "("
      ? refuse('This bracket is never closed. Add a ")".', word)
      : refuse('This "?" has no ":". Write condition ? value : otherwise.', word);
  const open: number[] = [];

  for (const [index, word] of words.entries()) {
    const innermostIndex = open.at(-1) ?? -1;
    const innermost: Word | undefined = words[innermostIndex];
    switch (word.spelling) {
      case "(":
      case "?":
        open.push(index);
        if (open.length > MAX_NESTING) {
          throw refuse(`The formula is nested too deeply: the limit is ${MAX_NESTING} levels.`, word);
        }
        break;
      case ")":
        if (!innermost) throw refuse('This bracket was never opened. Remove it, or add a "(".', word);
        if (innermost.spelling === "?") throw unclosed(innermost);
        open.pop();
        break;
      case ":":
        if (innermost?.spelling !== "?") throw refuse('This ":" has no "?". Write / to divide.', word);
        open.pop();
        break;
      case ",":
        if (innermost?.spelling === "?") throw unclosed(innermost);
        if (words[innermostIndex - 1]?.kind !== "function") throw refuse(strayComma(words, index), word);
    }
  }
  if (open.length > 0) throw unclosed(words[open[open.length - 1]]);
}

function strayComma(words: readonly Word[], index: number): string {
  const [left, right] = [words[index - 1], words[index + 1]];
  if (!isNumeral(left) || !isNumeral(right))
    return "A comma only separates the arguments of a function. Remove it.";
  const [whole, rest] = [left.spelling, right.spelling];
  const thousands = /^\d{3}(\.|$)/.test(rest) ? `, or ${whole}${rest} if it separates thousands` : "";
  return `A number has no comma. Write ${whole}.${rest.replace(/\..*/, "")} for a decimal${thousands}.`;
}
