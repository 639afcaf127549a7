import type { Abilities } from "@quadkit/adaptive";
import { type Expression, type ParameterValues, vectorize } from "@quadkit/formula";
import { Engine } from "./engine.js";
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

/** `null` once it is known that there can be none, so that a policy is not violated again and again. */
let engine: Engine | null | undefined;

/** WebAssembly SIMD if this host has it and allows it, and else the interpreter. */
export function bestBackend(expression: Expression, dimension: number): Backend {
  try {
    if (engine === undefined) {
      engine = null;
      engine = new Engine();
    }
    if (engine !== null) return simd(engine, expression, dimension);
  } catch {
    // A host may also refuse one module, for its size or for want of memory.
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
