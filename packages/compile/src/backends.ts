import type { Abilities } from "@quadkit/adaptive";
import { vectorize } from "@quadkit/formula";
import { type Engine, sharedEngine, unlessRefused } from "./engine.js";
import { compileRows, type Rows } from "./rows/rows.js";
import { SimdFormula } from "./simd-formula.js";
import { byName, copyOf, type Source } from "./source.js";
import { Tape } from "./tape.js";

/** A formula at one set of parameter values. */
export interface Sampler extends Abilities {
  sample(xs: Float64Array, ys: Float64Array, count: number): number;
}

/** A way to run one formula. */
export interface Backend {
  readonly name: "simd" | "interpreter";
  /** It keeps the list. */
  bind(values: readonly number[]): Sampler;
  readonly rows: Rows;
}

/** WebAssembly SIMD if this host has it and allows it, and else the interpreter. */
export function bestBackend(source: Source): Backend {
  const engine = sharedEngine();
  return (engine && unlessRefused(() => simd(engine, source))) ?? interpreter(source);
}

function simd(engine: Engine, source: Source): Backend {
  const program = engine.compile(source.expression, source.dimension);
  const code = { engine, source, program, tape: new Tape(program.uniforms, source.names) };
  const bind = (values: readonly number[]) => new SimdFormula(code, values);
  let rows: Rows | undefined;
  return {
    name: "simd",
    bind,
    rows(xs) {
      rows ??= unlessRefused(() => compileRows(engine, source)) ?? plainRows(source, bind);
      return rows(xs);
    },
  };
}

function interpreter(source: Source): Backend {
  const { expression, dimension } = source;
  const bind = (values: readonly number[]): Sampler => {
    const fill = vectorize(expression, byName(source, values), dimension);
    return {
      dimension,
      sample(xs, ys, count) {
        fill(xs, ys, count);
        return count;
      },
    };
  };
  return { name: "interpreter", bind, rows: plainRows(source, bind) };
}

function plainRows(source: Source, bind: Backend["bind"]): Rows {
  return (points) => {
    const [xs, ys] = [points.slice(), new Float64Array(points.length)];
    return (values) => {
      bind(copyOf(source, values)).sample(xs, ys, xs.length);
      return ys;
    };
  };
}
