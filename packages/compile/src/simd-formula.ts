import type { Abilities, FusedRules } from "@quadkit/adaptive";
import { type Expression, evaluate, type ParameterValues, vectorize } from "@quadkit/formula";
import type { Engine, Program, ResidentFormula } from "./engine.js";
import { CHUNK, COLUMNS, FORMULA_FRAME, XS, YS } from "./layout.js";

const POINTS = FORMULA_FRAME + XS;
const VALUES = FORMULA_FRAME + YS;

/** A compiled formula at one set of parameter values. */
export class SimdFormula implements Abilities, ResidentFormula {
  readonly uniforms: readonly number[];
  private readonly columns: readonly ((count: number) => void)[];

  constructor(
    private readonly engine: Engine,
    readonly program: Program,
    private readonly expression: Expression,
    readonly dimension: number,
    private readonly values: ParameterValues,
  ) {
    this.uniforms = program.uniforms.map((part) => evaluate(part, values));
    this.columns = program.columns.map((part, i) => {
      const fill = vectorize(part, values, dimension);
      const [xs, ys] = [POINTS, COLUMNS + i * CHUNK].map((place) => engine.doubles.subarray(place));
      return (count) => fill(xs, ys, count);
    });
  }

  fusedRules(): FusedRules {
    return this.engine.admitFormula(this);
  }

  sample(xs: Float64Array, ys: Float64Array, count: number): number {
    const { dimension, program } = this;
    const { doubles } = this.engine;
    this.engine.admitFormula(this);
    for (let first = 0; first < count; first += CHUNK) {
      const points = Math.min(CHUNK, count - first);
      const start = first * dimension;
      const length = points * dimension;
      for (let i = 0; i < length; i++) doubles[POINTS + i] = xs[start + i];
      // The last point fills a spare lane too, where a stale one might be sent to `mend`.
      const padded = length + (points % 2) * dimension;
      for (let i = POINTS + length; i < POINTS + padded; i++) doubles[i] = doubles[i - dimension];
      program.run(points + (points % 2));
      for (let i = 0; i < points; i++) ys[first + i] = doubles[VALUES + i];
    }
    return count;
  }

  fillColumns(count: number): void {
    for (const fill of this.columns) fill(count);
  }

  mend(count: number): void {
    const { doubles } = this.engine;
    for (let i = 0; i < count; i++) {
      if (!Number.isNaN(doubles[VALUES + i])) continue;
      doubles[VALUES + i] = evaluate(
        this.expression,
        this.values,
        doubles.subarray(POINTS + i * this.dimension),
      );
    }
  }
}
