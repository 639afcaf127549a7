import { type Expression, evaluate, type ParameterValues } from "@quadkit/formula";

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

/** A part of a formula in one variable. A part that does not vary needs no x. */
export type Scalar = (values: ParameterValues, x: number) => number;

const COMMON_FUNCTIONS = ["sin", "cos", "exp", "log", "sqrt", "abs"] as const;

/** Closures for the usual operations, which are several times quicker at single points than walking the tree. */
export function toScalar(node: Expression): Scalar {
  if (node.kind === "variable") return (_, x) => x;
  if (node.kind === "parameter") return (values) => values[node.name];
  if (isFixed(node)) {
    const value = evaluate(node);
    return () => value;
  }
  const [name, ...operands] = partsOf(node);
  const common = COMMON_FUNCTIONS.find((each) => each === name);
  if (common) {
    const [f, operand] = [Math[common], toScalar(operands[0])];
    return (values, x) => f(operand(values, x));
  }
  if (!["+", "-", "*", "/", "**", "negate"].includes(name)) return (values, x) => evaluate(node, values, [x]);
  const [p, q] = operands.map(toScalar);
  if (name === "+") return (values, x) => p(values, x) + q(values, x);
  if (name === "-") return (values, x) => p(values, x) - q(values, x);
  if (name === "*") return (values, x) => p(values, x) * q(values, x);
  if (name === "/") return (values, x) => p(values, x) / q(values, x);
  if (name === "**") return (values, x) => p(values, x) ** q(values, x);
  return (values, x) => -p(values, x);
}
