import { refuseAmbiguity } from "./ambiguity";
import { FormulaError } from "./error";
import type { Expression, Operator } from "./expression";
import type { MathFunction } from "./functions";
import { checkGrammar, IMPLIED_TIMES } from "./grammar";
import { resolveNames, type Scope, type Word } from "./names";
import { OPERATORS } from "./operators";
import { type Syntax, toSyntax } from "./syntax";
import type { Token } from "./tokens";
import { E } from "./vocabulary";

const OPERATORS_BY_SIGN = new Map<string, Operator>([
  [IMPLIED_TIMES, "*"],
  ["^", "**"],
  ["==", "==="],
  ["!=", "!=="],
  ["and", "&&"],
  ["or", "||"],
  ...Object.keys(OPERATORS).map((operator) => [operator, operator as Operator] as const),
]);

/** Takes the tokens of one formula through every check, to its expression and the names that it uses. */
export function read(text: string, tokens: readonly Token[], scope: Scope) {
  const { words, variable, parameters } = resolveNames(text, tokens, scope);
  const expression = toExpression(text, toSyntax(checkGrammar(text, words)));
  return { expression, variable, parameters };
}

function toExpression(text: string, node: Syntax): Expression {
  const operands: Expression[] = [];
  for (const child of node.children) operands.push(toExpression(text, child));
  const [word] = node.words;

  if (word.kind === "value") return word.value;
  if (word.kind === "function") return call(text, node, word.callee, operands);
  if (node.kind === "brackets") return operands[0];
  if (node.kind === "conditional") return { kind: "operation", operator: "?:", operands };
  if (node.kind === "comparisons") return chain(text, node, operands);

  refuseAmbiguity(text, node);
  if (word.spelling === "√") return { kind: "call", name: "sqrt", operands };
  if (operands.length === 1) {
    return word.spelling === "-" ? { kind: "operation", operator: "negate", operands } : operands[0];
  }
  // A power of the rounded e would magnify its rounding error.
  if (word.spelling === "^" && operands[0] === E)
    return { kind: "call", name: "exp", operands: [operands[1]] };
  return binary(word, operands);
}

function binary({ spelling }: Word, operands: Expression[]): Expression {
  const operator = OPERATORS_BY_SIGN.get(spelling);
  if (!operator) throw new Error(`The sign ${spelling} has no operator`);
  return { kind: "operation", operator, operands };
}

function call(text: string, node: Syntax, callee: MathFunction, operands: Expression[]): Expression {
  const { arity } = callee;
  if (arity === "many" ? operands.length < 2 : operands.length !== arity) {
    const name = node.words[0].spelling;
    const expected = { 1: "1 argument", 2: "2 arguments", many: "2 or more arguments" }[arity];
    const cure = cureForArguments(name, callee, text.slice(node.start, node.end));
    throw new FormulaError(`${name} takes ${expected}, but has ${operands.length}. ${cure}`, text, node);
  }
  if (arity !== "many") return { kind: "call", name: callee.name, operands };
  return operands.reduce((left, right) => ({ kind: "call", name: callee.name, operands: [left, right] }));
}

function cureForArguments(name: string, { arity, javascript }: MathFunction, written: string): string {
  const usage = arity === 1 ? `Write ${name}(x)` : `Write ${name}(a, b)`;
  // Languages disagree on whether the base comes first or last.
  const base = javascript === "Math.log" ? ", or log(x)/log(b) for base b" : "";
  const decimals = /\d,\d/.test(written) ? "; decimals take a point, as in 1.5" : "";
  return `${usage}${base}${decimals}.`;
}

/** `a < b < c` means `a < b and b < c`, as in mathematics. */
function chain(text: string, node: Syntax, operands: Expression[]): Expression {
  // Each inner operand appears twice in the result, so chains within chains would grow exponentially.
  if (node.children.some(containsChain)) {
    throw new FormulaError('One chain of comparisons is inside another. Join them with "and".', text, node);
  }
  return node.words
    .map((sign, i) => binary(sign, operands.slice(i, i + 2)))
    .reduce((left, right) => ({ kind: "operation", operator: "&&", operands: [left, right] }));
}

function containsChain(node: Syntax): boolean {
  return node.kind === "comparisons" || node.children.some(containsChain);
}
