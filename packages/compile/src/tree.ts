import type { Expression } from "@quadkit/formula";

export function contains(node: Expression, kind: Expression["kind"]): boolean {
  return (
    node.kind === kind || ("operands" in node && node.operands.some((operand) => contains(operand, kind)))
  );
}

export const varies = (node: Expression): boolean => contains(node, "variable");

export const isFixed = (node: Expression): boolean => !varies(node) && !contains(node, "parameter");

/** The operator or function at a node, with one name for both ways to write a power, and its operands. */
export function partsOf(node: Expression): [name: string, ...operands: Expression[]] {
  if (!("operands" in node)) return [node.kind];
  const name = node.kind === "call" ? node.name : node.operator;
  return [name === "pow" ? "**" : name, ...node.operands];
}

/** The same expressions, in which equal parts are one object, so that each can be computed once. */
export function withSharedParts(expressions: readonly Expression[]): Expression[] {
  const parts: Expression[] = [];
  const indices = new Map<Expression | string, number>();
  function indexOf(node: Expression): number {
    let index = indices.get(node);
    if (index !== undefined) return index;
    const operands = "operands" in node ? node.operands.map(indexOf) : [];
    const key = `${labelOf(node)} ${operands}`;
    index =
      indices.get(key) ??
      parts.push("operands" in node ? { ...node, operands: operands.map((i) => parts[i]) } : node) - 1;
    indices.set(key, index).set(node, index);
    return index;
  }
  return expressions.map((node) => parts[indexOf(node)]);
}

function labelOf(node: Expression): string {
  if (node.kind === "number") return Object.is(node.value, -0) ? "-0" : `${node.value}`;
  if (node.kind === "variable") return `#${node.index}`;
  return node.kind === "parameter" ? `$${node.name}` : partsOf(node)[0];
}
