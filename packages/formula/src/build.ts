import type { Expression, Operator } from "./expression";
import { E } from "./vocabulary";

export const number = (value: number): Expression => ({ kind: "number", value });

export const call = (name: string, ...operands: Expression[]): Expression => ({
  kind: "call",
  name,
  operands,
});

export function operation(operator: Operator, ...operands: Expression[]): Expression {
  // A power of the rounded e would magnify its rounding error.
  if (operator === "**" && operands[0] === E) return call("exp", operands[1]);
  return { kind: "operation", operator, operands };
}

export function varies(node: Expression): boolean {
  return node.kind === "variable" || ("operands" in node && node.operands.some(varies));
}

export function isNumber(node: Expression, value: number): boolean {
  return node.kind === "number" && node.value === value;
}

export function isCondition(node: Expression): boolean {
  return node.kind === "operation" && /^[<>=!&|]/.test(node.operator);
}
