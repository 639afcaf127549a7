import { type Expression, parseFormula } from "@quadkit/formula";
import {
  call,
  folded,
  is,
  NOT_A_NUMBER,
  negated,
  ONE,
  operation,
  over,
  plus,
  times,
  ZERO,
} from "../algebra.js";
import { isFixed, partsOf } from "../tree.js";
import { PARTIALS } from "./partials.js";

/** A derivative with more nodes than this would take longer than differences do. */
const LARGEST = 20_000;
/** The place of f among the variables of a partial. */
const SELF = 3;

/** The derivative of the whole by one of its parts, as a fraction that has yet to be divided out. */
interface Weight {
  readonly scale: Expression;
  readonly divisor: Expression;
}

/**
 * The derivative by a parameter, if every function on the way to it has a known one. It has a term for each place
 * where the parameter stands, multiplied up from the outside in: an outer factor that is tiny then tames an inner
 * one that is huge. It means nothing where the formula has no value.
 */
export function differentiate(expression: Expression, name: string): Expression | undefined {
  const moves = remembering(
    (node): boolean =>
      (node.kind === "parameter" && node.name === name) ||
      ("operands" in node && node.operands.some((each, i) => textOf(node, i) !== "0" && moves(each))),
  );
  let visits = 0;
  let isKnown = true;

  function termsIn(node: Expression, weight: Weight): Expression {
    // Each choice in a partial doubles the work inside it.
    if (++visits > LARGEST) isKnown = false;
    if (!isKnown || !moves(node) || is(weight.scale, 0)) return ZERO;
    if (!("operands" in node)) return orZero(over(weight.scale, weight.divisor));

    const meanings = node.operands.map(folded);
    meanings[SELF] = node;
    const along = (operand: Expression, partial: Expression): Expression => {
      const [operator, test, ...branches] = partsOf(partial);
      if (operator !== "?:") {
        const inner = weighted(weight, partial, meanings);
        return is(inner.scale, Number.NaN) ? NOT_A_NUMBER : termsIn(operand, inner);
      }
      const condition = filledIn(test, meanings);
      if (condition.kind === "number") return along(operand, branches[condition.value ? 0 : 1]);
      return operation("?:", condition, ...branches.map((branch) => along(operand, branch)));
    };
    return node.operands.reduce((sum, operand, i) => {
      if (!moves(operand)) return sum;
      const text = textOf(node, i);
      if (text === undefined) isKnown = false;
      return text === undefined ? sum : plus(sum, along(operand, parsed(text)));
    }, ZERO);
  }

  const derivative = termsIn(expression, { scale: ONE, divisor: ONE });
  const sizeOf = remembering((node): number =>
    "operands" in node ? node.operands.reduce((size, operand) => size + sizeOf(operand), 1) : 1,
  );
  return isKnown && sizeOf(derivative) <= LARGEST ? derivative : undefined;
}

/** A term is NaN by 0 · ∞ or ∞ / ∞ where the formula has died out or levelled off, and there it is truly 0. */
function orZero(term: Expression): Expression {
  return "operands" in term ? operation("?:", operation("===", term, term), term, ZERO) : term;
}

/** A weight times a partial, one factor after another. */
function weighted(weight: Weight, partial: Expression, meanings: readonly Expression[]): Weight {
  const { scale, divisor } = weight;
  if (isFixed(partial)) {
    const factor = folded(partial);
    return { scale: is(factor, Number.NaN) ? factor : times(scale, factor), divisor };
  }
  const [operator, p, q] = partsOf(partial);
  if (operator === "negate") return weighted({ scale: negated(scale), divisor }, p, meanings);
  if (operator === "*") return weighted(weighted(weight, p, meanings), q, meanings);
  if (operator === "/") {
    const above = weighted(weight, p, meanings);
    return { scale: over(above.scale, above.divisor), divisor: filledIn(q, meanings) };
  }
  const factor = filledIn(partial, meanings);
  // A mere coefficient, as the a in 1 + a eᵘ, is not what makes the divisor large.
  const isOperand = partial.kind === "variable" && partial.index !== SELF;
  return isOperand
    ? { scale: times(scale, factor), divisor }
    : { scale: times(scale, over(factor, divisor)), divisor: ONE };
}

function filledIn(partial: Expression, meanings: readonly Expression[]): Expression {
  if (partial.kind === "variable") return meanings[partial.index];
  if (!("operands" in partial)) return partial;
  const operands = partial.operands.map((operand) => filledIn(operand, meanings));
  return partial.kind === "call" ? call(partial.name, ...operands) : operation(partial.operator, ...operands);
}

const textOf = (node: Expression, operand: number): string | undefined =>
  PARTIALS[partsOf(node)[0]]?.[operand];

const partials = /* @__PURE__ */ new Map<string, Expression>();

function parsed(text: string): Expression {
  const partial = partials.get(text) ?? parseFormula(text, { variables: ["u", "v", "w", "f"] }).expression;
  partials.set(text, partial);
  return partial;
}

function remembering<Value>(compute: (node: Expression) => Value): (node: Expression) => Value {
  const known = new Map<Expression, Value>();
  return (node) => {
    const value = known.get(node) ?? compute(node);
    known.set(node, value);
    return value;
  };
}
