import { elementwise, type Kernel, kernels } from "./kernels";

/** What each allowed operator computes, under its JavaScript spelling. A condition is worth 1 or 0. */
export const OPERATORS = {
  "+": kernels.add,
  "-": kernels.subtract,
  "*": kernels.multiply,
  "/": kernels.divide,
  "**": kernels.power,
  negate: kernels.negate,
  "<": elementwise((a, b) => Number(a < b)),
  "<=": elementwise((a, b) => Number(a <= b)),
  ">": elementwise((a, b) => Number(a > b)),
  ">=": elementwise((a, b) => Number(a >= b)),
  "===": elementwise((a, b) => Number(a === b)),
  "!==": elementwise((a, b) => Number(a !== b)),
  "&&": elementwise((a, b) => (a && b ? 1 : 0)),
  "||": elementwise((a, b) => (a || b ? 1 : 0)),
  "?:": kernels.choose,
} satisfies Record<string, Kernel>;

export type Operator = keyof typeof OPERATORS;
