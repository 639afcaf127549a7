import type { Abilities, FusedRules } from "@quadkit/adaptive";
import { type Expression, evaluate, type ParameterValues, vectorize } from "@quadkit/formula";
import { type Estimate, recordKronrodSums } from "@quadkit/rules";
import type { Engine, Program, Tenant } from "./engine.js";
import { CHUNK, COLUMNS, INTERVAL, SUMS, WEIGHT, XS, YS } from "./layout.js";

const chebyshevSums = /* @__PURE__ */ new Float64Array(6);

/** A compiled formula at one set of parameter values. */
export class SimdFormula implements Abilities, FusedRules, Tenant {
  readonly rules: FusedRules = this;
  readonly uniforms: readonly number[];
  private readonly columns: readonly { fill: ReturnType<typeof vectorize>; ys: Float64Array }[];

  constructor(
    private readonly engine: Engine,
    readonly program: Program,
    private readonly expression: Expression,
    readonly dimension: number,
    private readonly values: ParameterValues,
  ) {
    this.uniforms = program.uniforms.map((part) => evaluate(part, values));
    this.columns = program.columns.map((part, i) => ({
      fill: vectorize(part, values, dimension),
      ys: engine.doubles.subarray(COLUMNS + i * CHUNK),
    }));
  }

  sample(xs: Float64Array, ys: Float64Array, count: number): number {
    const { dimension } = this;
    const { doubles, rules } = this.enter();
    for (let first = 0; first < count; first += CHUNK) {
      const points = Math.min(CHUNK, count - first);
      const [start, length] = [first * dimension, points * dimension];
      for (let i = 0; i < length; i++) doubles[XS + i] = xs[start + i];
      // The last point fills a spare lane too, where a stale one might be sent to `mend`.
      if (points % 2 === 1)
        for (let i = length; i < length + dimension; i++) doubles[XS + i] = doubles[XS + i - dimension];
      rules.evaluate(points + (points % 2));
      for (let i = 0; i < points; i++) ys[first + i] = doubles[YS + i];
    }
    return count;
  }

  kronrod21(interval: Estimate): void {
    this.enterAt(interval).rules.kronrod21();
    this.record(interval);
  }

  kronrod15(interval: Estimate, weight?: Float64Array): void {
    const { doubles, rules } = this.enterAt(interval);
    if (weight === undefined) rules.kronrod15();
    else {
      for (let i = 0; i < 15; i++) doubles[WEIGHT + i] = weight[i];
      rules.weightedKronrod15();
    }
    this.record(interval);
  }

  chebyshev(interval: Estimate, moments: Float64Array): Float64Array {
    const { doubles, rules } = this.enterAt(interval);
    for (let k = 0; k < 25; k++) doubles[WEIGHT + k] = moments[k];
    rules.chebyshev();
    for (let i = 0; i < 6; i++) chebyshevSums[i] = doubles[SUMS + i];
    return chebyshevSums;
  }

  fillColumns(count: number): void {
    const { points } = this.engine;
    for (const { fill, ys } of this.columns) fill(points, ys, count);
  }

  mend(count: number): void {
    const { dimension } = this;
    const { doubles } = this.engine;
    for (let i = 0; i < count; i++) {
      if (!Number.isNaN(doubles[YS + i])) continue;
      doubles[YS + i] = evaluate(this.expression, this.values, doubles.subarray(XS + i * dimension));
    }
  }

  private enter(): Engine {
    const { engine } = this;
    if (engine.tenant !== this) engine.admit(this);
    return engine;
  }

  private enterAt({ a, b }: Estimate): Engine {
    const engine = this.enter();
    engine.doubles[INTERVAL] = a;
    engine.doubles[INTERVAL + 1] = b;
    return engine;
  }

  private record(interval: Estimate): void {
    const { doubles } = this.engine;
    recordKronrodSums(interval, doubles[SUMS], doubles[SUMS + 1], doubles[SUMS + 2], doubles[SUMS + 3]);
  }
}
