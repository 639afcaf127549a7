import { FormulaError } from "./error";
import { withoutDelimiters } from "./tex";
import { refuseUnreadable, tokenize } from "./tokens";

/** The parts of a whole integral, each still as text. */
export interface IntegralText {
  /** The integrand, with any differentials. */
  readonly formula: string;
  /** The limits, outermost first. With several, each has the name of its variable. */
  readonly ranges: readonly { readonly name?: string; readonly from: string; readonly to: string }[];
}

const SPACE = String.raw`(?:\s|~|\\[,;:! ]|\\(?:displaystyle|limits|nolimits)(?![A-Za-z]))*`;
const SIGN = new RegExp(String.raw`^${SPACE}(\\int(?![A-Za-z])|∫)${SPACE}`);
const CALL = /^\s*(?:N?Integrate\[(.*)\]|(?:(?:sp|sympy)\.)?(?:integrate|Integral)\((.*)\))\s*$/s;
const IN_WORDS = /^\s*(?:integral of|integrate)\s(.+)\sfrom\s(.+)\sto\s(.+)$/is;
const UNICODE_SCRIPTS = { _: /^[₀-₉₋₊ₐ]+/, "^": /^[⁰¹²³⁴-⁹⁻⁺ᵇⁿ]+/ };
const ONE_SYMBOL = /^[-+−]?(?:\\[A-Za-z]+|\d+(?:\.\d+)?|(?:inf(?:inity)?|oo|pi)(?![A-Za-z])|[\p{L}∞])/iu;
const NEEDS_LIMITS = "An integral needs both limits. Write them as in \\int_{0}^{1}.";

/**
 * Takes apart an integral that was typed whole: in LaTeX or with `∫`, as Mathematica's `Integrate[f, {x, a, b}]` or
 * SymPy's `integrate(f, (x, a, b))`, or as `integral of f dx from a to b`.
 *
 * @param text - What a person typed.
 * @returns The integrand and the limits, or `undefined` if the text is not a whole integral.
 * @throws {@link FormulaError} if a limit or a differential is missing or ambiguous.
 * @see {@link parseFormula} and {@link parseConstant}, which read the parts.
 * @example
 * ```ts
 * splitIntegral("∫_0^1 x² dx"); // { formula: "x² dx", ranges: [{ from: "0", to: "1" }] }
 * ```
 */
export function splitIntegral(text: string): IntegralText | undefined {
  refuseUnreadable(text);
  const body = withoutDelimiters(text).trimEnd();
  if (SIGN.test(body)) return splitTypeset(text, body);
  const [, mathematica, sympy] = CALL.exec(body) ?? [];
  if (mathematica ?? sympy) return splitCall(mathematica ?? sympy, sympy !== undefined);
  const [, formula, from, to] = IN_WORDS.exec(body.replace(/\s+/g, " ")) ?? [];
  return formula ? { formula, ranges: [{ from, to }] } : undefined;
}

function splitTypeset(text: string, body: string): IntegralText {
  let at = 0;
  const mistake = (reason: string, length = 0) =>
    new FormulaError(reason, text, { start: at, end: at + length });
  const take = (length: number): string => {
    at += length;
    return body.slice(at - length, at);
  };

  function group(): string {
    const length = groupLength(body.slice(at));
    if (length === undefined) throw mistake("This bracket is never closed. Close it after the limit.", 1);
    return take(length);
  }

  function limit(isTex: boolean): string {
    take(body.slice(at).search(/\S|$/));
    if (/[{(]/.test(body[at] ?? "")) return group().slice(1, -1).trim();
    const [symbol] = ONE_SYMBOL.exec(body.slice(at)) ?? [];
    if (!symbol) throw mistake(NEEDS_LIMITS);
    // TeX would end the limit after one digit, where a person may not: ^12x, ^2\pi.
    const after = body.slice(at + symbol.length);
    const isLong = /\d[\d.]/.test(symbol) && !(isTex ? /^\s*[_^]/ : /^[\s_^]/).test(after);
    if (
      isLong ||
      /^[*/]/.test(after) ||
      (/\d$/.test(symbol) && (isTex ? /^(\\?pi|π)/ : /^[\p{L}\\]/u).test(after))
    ) {
      throw mistake(
        "It is not clear where this limit ends. Put it in braces, as in ^{2\\pi}.",
        symbol.length,
      );
    }
    let whole = take(symbol.length);
    if (/\\([dt]?frac|sqrt)$/.test(symbol)) {
      for (let count = symbol.endsWith("frac") ? 2 : 1; count > 0; count--) whole += `{${limit(false)}}`;
    }
    return whole;
  }

  function script(isTex: boolean): [mark: string, limit: string] {
    take(body.slice(at).search(/\S|$/));
    for (const [mark, pattern] of Object.entries(UNICODE_SCRIPTS)) {
      if (body[at] === mark) return [take(1), limit(isTex)];
      const [small] = pattern.exec(body.slice(at)) ?? [];
      if (small) return [mark, take(small.length).normalize("NFKC")];
    }
    throw mistake(NEEDS_LIMITS);
  }

  const ranges: { from: string; to: string }[] = [];
  for (let sign = SIGN.exec(body); sign; sign = SIGN.exec(body.slice(at))) {
    take(sign[0].length);
    const { _: from, "^": to } = Object.fromEntries([script(sign[1] !== "∫"), script(sign[1] !== "∫")]);
    if (!from || !to) throw mistake(NEEDS_LIMITS);
    ranges.push({ from, to });
  }
  // A displayed formula often carries the punctuation of its sentence.
  const formula = body
    .slice(at)
    .replace(/(?<!\\)[.,]$/, "")
    .trimStart();
  if (ranges.length === 1) return { formula, ranges };
  const names = finalDifferentials(formula);
  if (names.length !== ranges.length)
    throw mistake("Each integral sign needs a differential at the end, as in dy dx.", formula.length);
  return { formula, ranges: ranges.map((range, axis) => ({ name: names[axis], ...range })) };
}

/** The variables of the differentials that end a text, last first. */
function finalDifferentials(formula: string): string[] {
  const spelled = tokenize(formula)
    .map(({ spelling }) => spelling)
    .join(" ");
  const names: string[] = [];
  for (let rest = spelled; ; ) {
    const found = /[dⅆ] ?(\p{L}(?:_\w+)?|theta|phi|rho) ?$/u.exec(rest);
    if (!found) return names;
    names.push(found[1]);
    rest = rest.slice(0, found.index);
  }
}

function splitCall(inside: string, isInnermostFirst: boolean): IntegralText | undefined {
  const [integrand, ...rest] = splitAtCommas(inside);
  const triples = rest.map((each) =>
    groupLength(each) === each.length ? splitAtCommas(each.slice(1, -1)) : [],
  );
  if (triples.length === 0 || triples.some(({ length }) => length !== 3)) return undefined;
  const ranges = triples.map(([name, from, to]) => ({ name, from, to }));
  if (ranges.length > 1) return { formula: integrand, ranges: isInnermostFirst ? ranges.reverse() : ranges };
  const [{ name, from, to }] = ranges;
  return { formula: `${integrand} ${name.length === 1 ? "d" : "ⅆ"}${name}`, ranges: [{ from, to }] };
}

const depthChange = (character: string): number =>
  Number("([{".includes(character)) - Number(")]}".includes(character));

/** The length of the bracketed group with which a text begins. */
function groupLength(text: string): number | undefined {
  for (let i = 0, depth = 0; i < text.length; i++) {
    depth += depthChange(text[i]);
    if (depth === 0) return i + 1;
  }
  return undefined;
}

function splitAtCommas(text: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const character of text) {
    depth += depthChange(character);
    if (character === "," && depth === 0) parts.push("");
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim());
}
