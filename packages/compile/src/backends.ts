import type { Abilities } from "@quadkit/adaptive";
import { type Expression, type ParameterValues, vectorize } from "@quadkit/formula";
import { type Engine, sharedEngine } from "./engine.js";
import { SimdFormula } from "./simd-formula.js";

/** A formula at one set of parameter values. */
export interface Sampler extends Abilities {
  sample(xs: Float64Array, ys: Float64Array, count: number): number;
}

/** A way to run one formula. */
export interface Backend {
  readonly name: "simd" | "interpreter";
  bind(values: ParameterValues): Sampler;
}

/** WebAssembly SIMD if this host has it and allows it, and else the interpreter. */
export function bestBackend(expression: Expression, dimension: number): Backend {
  const engine = sharedEngine();
  try {
    if (engine) return simd(engine, expression, dimension);
  } catch {
    // A host may refuse one module, for its size or for want of memory.
  }
  return interpreter(expression, dimension);
}

function simd(engine: Engine, expression: Expression, dimension: number): Backend {
  const program = engine.compile(expression, dimension);
  return { name: "simd", bind: (values) => new SimdFormula(engine, program, expression, dimension, values) };
}

function interpreter(expression: Expression, dimension: number): Backend {
  return {
    name: "interpreter",
    bind(values) {
      const fill = vectorize(expression, values, dimension);
      return {
        dimension,
        sample(xs, ys, count) {
          fill(xs, ys, count);
          return count;
        },
      };
    },
  };
}
