import type { Abilities, FusedRules } from "@quadkit/adaptive";
import { evaluate, vectorize } from "@quadkit/formula";
import type { Engine, Program, ResidentFormula } from "./engine.js";
import { CHUNK, COLUMNS, FORMULA_FRAME, XS, YS } from "./layout.js";
import { byName, type Source } from "./source.js";
import type { Tape } from "./tape.js";

const POINTS = FORMULA_FRAME + XS;
const VALUES = FORMULA_FRAME + YS;
/** Fewer numbers than this are copied faster by a loop. */
const WORTH_A_CALL = 96;

/** What all values of a formula's parameters share. */
export interface SimdCode {
  readonly engine: Engine;
  readonly source: Source;
  readonly program: Program;
  /** Gives the program's uniforms. */
  readonly tape: Tape;
}

/** A compiled formula at one set of parameter values. */
export class SimdFormula implements Abilities, ResidentFormula {
  readonly dimension: number;
  readonly program: Program;
  readonly uniforms: number[] = [];
  private readonly engine: Engine;
  private readonly source: Source;
  private columns: readonly ((count: number) => void)[] | undefined = undefined;

  constructor(
    { engine, source, program, tape }: SimdCode,
    private readonly values: readonly number[],
  ) {
    this.engine = engine;
    this.source = source;
    this.program = program;
    this.dimension = source.dimension;
    tape.load(values);
    for (let i = 0; i < program.uniforms.length; i++) this.uniforms.push(tape.output(i));
  }

  fusedRules(): FusedRules | undefined {
    return this.engine.admitFormula(this);
  }

  sample(xs: Float64Array, ys: Float64Array, count: number): number {
    const { dimension, program } = this;
    const { doubles } = this.engine;
    this.engine.makeResident(this);
    for (let first = 0; first < count; first += CHUNK) {
      const points = Math.min(CHUNK, count - first);
      const start = first * dimension;
      const length = points * dimension;
      if (length > WORTH_A_CALL) doubles.set(xs.subarray(start, start + length), POINTS);
      else for (let i = 0; i < length; i++) doubles[POINTS + i] = xs[start + i];
      // The last point fills a spare lane too, where a stale one might be sent to `mend`.
      const padded = length + (points % 2) * dimension;
      for (let i = POINTS + length; i < POINTS + padded; i++) doubles[i] = doubles[i - dimension];
      program.run(points + (points % 2));
      for (let i = 0; i < points; i++) ys[first + i] = doubles[VALUES + i];
    }
    return count;
  }

  fillColumns(count: number): void {
    this.columns ??= this.program.columns.map((part, i) => {
      const fill = vectorize(part, byName(this.source, this.values), this.dimension);
      const [xs, ys] = [POINTS, COLUMNS + i * CHUNK].map((place) => this.engine.doubles.subarray(place));
      return (points) => fill(xs, ys, points);
    });
    for (const fill of this.columns) fill(count);
  }

  mend(count: number): void {
    const { doubles } = this.engine;
    const values = byName(this.source, this.values);
    for (let i = 0; i < count; i++) {
      if (!Number.isNaN(doubles[VALUES + i])) continue;
      doubles[VALUES + i] = evaluate(
        this.source.expression,
        values,
        doubles.subarray(POINTS + i * this.dimension),
      );
    }
  }
}
