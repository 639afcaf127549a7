import type { Operator } from "./expression";
import { elementwise, type Kernel, kernels } from "./kernels";

/** What each operator computes. */
export const OPERATORS: Readonly<Record<Operator, Kernel>> = {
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
};
