import type { Engine, Kernel } from "../engine.js";
import { bytes } from "../layout.js";
import type { Tape } from "../tape.js";
import { BLOCK_UNIFORMS, GROUP, LENGTH, UNSERVED } from "./kernels.js";

/** The values at some points, for one set of values of the parameters. */
export type Row = (values: ArrayLike<number>) => Float64Array;

/** What all meshes of a formula share. */
export interface RowCode {
  readonly engine: Engine;
  readonly prepare: Kernel | undefined;
  readonly row: Kernel;
  readonly header: number;
  readonly width: number;
  readonly uniformCount: number;
  readonly uniforms: Tape;
  /** The whole formula, for the points that the kernel cannot serve. */
  readonly whole: Tape;
}

/** Some points, with what depends on them alone in a block of the arena. It makes the block again if that is lost. */
export class Mesh {
  private readonly padded: number;
  /** The inputs that depend on the parameters: their slots, and their values in the current row. */
  private readonly moving: { readonly slot: number; readonly row: Row; ys: Float64Array }[];
  private round = -1;
  private block = 0;
  private ys: Float64Array;

  /** @param columns For each call that has no vector form, its values or, if they depend on parameters, its rows. */
  constructor(
    private readonly code: RowCode,
    private readonly xs: Float64Array,
    private readonly columns: readonly (Float64Array | Row)[],
  ) {
    this.padded = GROUP * Math.ceil(xs.length / GROUP);
    this.moving = columns.flatMap((row, i) =>
      typeof row === "function" ? [{ slot: i + 1, row, ys: xs }] : [],
    );
    this.ys = xs;
  }

  row(values: ArrayLike<number>): Float64Array {
    const { code, moving } = this;
    const { arena, doubles } = code.engine;
    // These have meshes of their own, which may push this one out.
    for (let i = 0; i < moving.length; i++) moving[i].ys = moving[i].row(values);
    code.uniforms.load(values);
    if (this.round !== arena.round) this.settle();
    for (let i = 0; i < moving.length; i++) this.write(moving[i].slot, moving[i].ys);
    this.writeUniforms();
    const { block } = this;
    code.row(bytes(block));
    if (doubles[block + UNSERVED] !== 0 || doubles[block + UNSERVED + 1] !== 0) this.mend(values);
    return this.ys;
  }

  private settle(): void {
    const { engine, header, width, prepare } = this.code;
    const block = engine.arena.claim(header + this.padded * (1 + width));
    this.block = block;
    this.round = engine.arena.round;
    this.ys = engine.doubles.subarray(block + header, block + header + this.xs.length);
    engine.doubles[block + LENGTH] = bytes(this.padded);
    for (const [slot, input] of [this.xs, ...this.columns].entries())
      if (typeof input !== "function") this.write(slot, input);
    this.writeUniforms();
    prepare?.(bytes(block));
  }

  private writeUniforms(): void {
    const { engine, uniforms, uniformCount } = this.code;
    const first = this.block + BLOCK_UNIFORMS;
    for (let i = 0; i < uniformCount; i++) engine.doubles[first + i] = uniforms.output(i);
  }

  /** The last point fills the spare lanes too, where a stale number might not be served. */
  private write(slot: number, input: Float64Array): void {
    const { engine, header, width } = this.code;
    const { doubles } = engine;
    const first = this.block + header + this.padded + 2 * slot;
    const last = input.length - 1;
    for (let i = 0; i < this.padded; i++)
      doubles[first + (i & ~1) * width + (i & 1)] = input[Math.min(i, last)];
  }

  private mend(values: ArrayLike<number>): void {
    const { xs, ys } = this;
    const { whole } = this.code;
    whole.load(values);
    for (let i = 0; i < ys.length; i++) if (Number.isNaN(ys[i])) ys[i] = whole.at(xs[i]);
  }
}
