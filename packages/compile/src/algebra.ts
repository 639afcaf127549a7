// Builds expressions, and simplifies them on the way. A product with 0 is 0, whatever the other factor may come to.

import { type Expression, evaluate, type Operator } from "@quadkit/formula";
import { isFixed } from "./tree.js";

export const number = (value: number): Expression => ({ kind: "number", value });
export const ZERO = /* @__PURE__ */ number(0);
export const ONE = /* @__PURE__ */ number(1);
export const NOT_A_NUMBER = /* @__PURE__ */ number(Number.NaN);

export const is = (node: Expression, value: number): boolean =>
  node.kind === "number" && (node.value === value || Object.is(node.value, value));

/** A number in place of a part that has one value. */
export const folded = (node: Expression): Expression => (isFixed(node) ? number(evaluate(node)) : node);

export const call = (name: string, ...operands: Expression[]): Expression =>
  ofNumbers({ kind: "call", name, operands });

export function operation(operator: Operator, ...operands: Expression[]): Expression {
  const node = ofNumbers({ kind: "operation", operator, operands });
  return node.kind === "number" ? node : (shortcut(operator, operands) ?? node);
}

export const plus = (p: Expression, q: Expression): Expression => operation("+", p, q);
export const minus = (p: Expression, q: Expression): Expression => operation("-", p, q);
export const times = (p: Expression, q: Expression): Expression => operation("*", p, q);
export const over = (p: Expression, q: Expression): Expression => operation("/", p, q);
export const power = (p: Expression, q: Expression): Expression => operation("**", p, q);
export const negated = (p: Expression): Expression => operation("negate", p);

function ofNumbers(node: Extract<Expression, { operands: unknown }>): Expression {
  return node.operands.every(({ kind }) => kind === "number") ? number(evaluate(node)) : node;
}

function shortcut(operator: Operator, [p, q, r]: readonly Expression[]): Expression | undefined {
  switch (operator) {
    case "+":
      return is(p, 0) ? q : is(q, 0) ? p : undefined;
    case "-":
      return is(p, 0) ? negated(q) : is(q, 0) ? p : undefined;
    case "*":
      return is(p, 0) || is(q, 1) ? p : is(q, 0) || is(p, 1) ? q : undefined;
    case "/":
      return is(p, 0) || is(q, 1) ? p : undefined;
    case "**":
      return is(q, 1) ? p : is(q, 0.5) ? call("sqrt", p) : undefined;
    case "negate":
      return p.kind === "operation" && p.operator === "negate" ? p.operands[0] : undefined;
    case "?:":
      return p.kind === "number" ? (p.value ? q : r) : is(q, 0) && is(r, 0) ? ZERO : undefined;
    default:
      return undefined;
  }
}
