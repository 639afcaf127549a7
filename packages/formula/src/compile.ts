import type { Expression } from "./expression";
import type { Kernel } from "./kernels";
import { OPERATORS } from "./operators";
import { type ParameterValues, parameterValue } from "./parameters";

/** Points computed at a time: enough for any usual rule in one pass, few enough to stay in the cache. */
const BATCH = 64;

interface Step {
  readonly kernel: Kernel;
  readonly out: Float64Array;
  readonly a: Float64Array;
  readonly b: Float64Array;
  readonly c: Float64Array;
}

/**
 * Compiles an expression to a list of steps, each one loop over a batch of points. The cost of choosing an
 * operation is thus paid once a batch, and no code has to be generated.
 */
export function compile(
  expression: Expression,
  values: ParameterValues,
): (xs: Float64Array, ys: Float64Array) => void {
  const input = new Float64Array(BATCH);
  const steps: Step[] = [];

  /** The column that will hold a node's values or, if they do not depend on the variable, the one value. */
  function plan(node: Expression): Float64Array | number {
    if (node.kind === "number") return node.value;
    if (node.kind === "parameter") return parameterValue(values, node.name);
    if (node.kind === "variable") return input;

    const kernel = node.kind === "call" ? node.callee.kernel : OPERATORS[node.operator];
    const operands = node.operands.map(plan);
    if (operands.every((operand) => typeof operand === "number")) return applyOnce(kernel, operands);
    const [a, b = a, c = a] = operands.map(toColumn);
    const out = new Float64Array(BATCH);
    steps.push({ kernel, out, a, b, c });
    return out;
  }

  const output = toColumn(plan(expression));
  return (xs, ys) => {
    for (let offset = 0; offset < xs.length; offset += BATCH) {
      const n = Math.min(BATCH, xs.length - offset);
      for (let i = 0; i < n; i++) input[i] = xs[offset + i];
      for (const { kernel, out, a, b, c } of steps) kernel(out, n, a, b, c);
      for (let i = 0; i < n; i++) ys[offset + i] = output[i];
    }
  };
}

/** The same computation for one point at a time. */
export function compileScalar(expression: Expression, values: ParameterValues): (x: number) => number {
  const vectorized = compile(expression, values);
  const point = new Float64Array(1);
  return (x) => {
    point[0] = x;
    vectorized(point, point);
    return point[0];
  };
}

function toColumn(operand: Float64Array | number): Float64Array {
  return typeof operand === "number" ? new Float64Array(BATCH).fill(operand) : operand;
}

function applyOnce(kernel: Kernel, operands: readonly number[]): number {
  const [a, b = a, c = a] = operands.map((operand) => Float64Array.of(operand));
  const out = new Float64Array(1);
  kernel(out, 1, a, b, c);
  return out[0];
}
