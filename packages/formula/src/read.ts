import { findDifferentials, withoutDifferentials } from "./differentials";
import { FormulaError } from "./error";
import { MAX_TOKENS } from "./limits";
import { resolveNames } from "./names";
import { parse } from "./parser";
import { readRunsApart } from "./runs";
import { withDeclaredSpellings } from "./spellings";
import { isTex } from "./tex";
import type { Token } from "./tokens";
import type { Scope } from "./words";

/** Takes the tokens of one formula through every check, to its expression and the names that it uses. */
export function read(text: string, typed: readonly Token[], given: Scope) {
  refuseTooMany(text, typed);
  const spelled = isTex(text) ? withDeclaredSpellings(typed, given.declared) : typed;
  const { tokens, named, hasInnerDifferential } = findDifferentials(text, spelled, given);
  const scope = { ...given, named };
  // Where the variable is named, or the text is TeX, `xe` can only be a product.
  const apart = named !== undefined || isTex(text) ? readRunsApart(tokens, scope) : tokens;
  refuseTooMany(text, apart);
  const { words, variable, parameters } = resolveNames(text, apart, scope);
  const parsed = parse(text, words);
  const expression = hasInnerDifferential ? withoutDifferentials(text, parsed, words) : parsed;
  return { expression, variable, parameters };
}

function refuseTooMany(text: string, tokens: readonly Token[]): void {
  if (tokens.length <= MAX_TOKENS) return;
  const reason = `The formula is too long: the limit is ${MAX_TOKENS} numbers, names and signs.`;
  throw new FormulaError(reason, text, tokens[MAX_TOKENS]);
}
