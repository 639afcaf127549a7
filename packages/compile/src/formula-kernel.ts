import type { Expression } from "@quadkit/formula";
import { bytes, CHUNK, COLUMNS, FORMULA_FRAME, MOST_PARTS, UNIFORMS, XS, YS } from "./layout.js";
import { translate } from "./translate.js";
import { type Bytes, encodeModule, Import, Op, simd } from "./wasm/binary.js";
import { type Addresses, costOf, Emitter } from "./wasm/emitter.js";
import { store, Vector } from "./wasm/vector.js";

/** A module whose `run(count)` fills `YS` from `XS`, and the parts of the formula that it leaves to its host. */
export interface FormulaKernel {
  readonly binary: Uint8Array<ArrayBuffer>;
  /** Their values belong in `UNIFORMS`. No number of the formula is in the code, so other values need no other code. */
  readonly uniforms: readonly Expression[];
  /** The host's `fillColumns(count)` puts their values in `COLUMNS`. */
  readonly columns: readonly Expression[];
}

/** The host's `mend(count)` replaces each NaN in `YS`, which is how the kernel marks a point that it cannot serve. */
const CALLBACKS = ["fillColumns", "mend"];
const COUNT = 0;
const OFFSET = 1;
export const OR = simd(0x50);
const ANY_TRUE = simd(0x53);

/**
 * A formula this long has steps that wait on one another for longer than the processor can look ahead, so two
 * vectors go through it side by side. Past the second length it has parts enough to overlap by itself.
 */
const INTERLEAVED_COSTS = { from: 40, to: 1000 };

export function interleaves(value: Vector): boolean {
  const cost = costOf(value);
  return cost >= INTERLEAVED_COSTS.from && cost < INTERLEAVED_COSTS.to;
}

export function formulaKernel(
  expression: Expression,
  dimension: number,
  addresses: Addresses,
): FormulaKernel {
  const uniforms: Expression[] = [];
  const columns: Expression[] = [];
  const offset = Op.localGet(OFFSET);
  const { value, served } = translate(expression, {
    variable: (index) => coordinate(index, dimension),
    uniform: (part) => Vector.load(bytes(UNIFORMS + 2 * (uniforms.push(part) - 1))),
    column: (part) => Vector.stream(bytes(COLUMNS + CHUNK * (columns.push(part) - 1)), bytes(2), offset),
  });
  if (Math.max(uniforms.length, columns.length) > MOST_PARTS) throw new RangeError("too many parts");

  const emitter = new Emitter(addresses, OFFSET + 1);
  const anyUnserved = emitter.reserve();
  const unserved = served?.not();
  const loop = (copies: number): Bytes => {
    const step = emitter.compute(
      unserved ? [value.or(unserved), unserved] : [value],
      (result, index, copy) =>
        index === 0
          ? store(bytes(FORMULA_FRAME + YS + 2 * copy), result, offset)
          : [result, Op.localGet(anyUnserved), OR, Op.localSet(anyUnserved)],
      copies,
    );
    return whilePointsRemain(2 * copies, step);
  };
  const callBack = (name: string): Bytes => [Op.localGet(COUNT), Op.call(CALLBACKS.indexOf(name))];
  const body = [
    columns.length > 0 ? callBack("fillColumns") : [],
    interleaves(value) ? loop(2) : [],
    loop(1),
    unserved ? [Op.localGet(anyUnserved), ANY_TRUE, Op.if, callBack("mend"), Op.end] : [],
  ];
  const run = { integers: 1, vectors: emitter.vectors, body };
  return { binary: encodeModule(CALLBACKS, [Import.memory], run), uniforms, columns };
}

/** One variable at the two current points. */
function coordinate(index: number, dimension: number): Vector {
  const base = [Op.localGet(OFFSET), Op.i32Const(dimension), Op.i32Mul];
  const from = (place: number): Vector =>
    Vector.stream(bytes(FORMULA_FRAME + XS + place), bytes(2 * dimension), base);
  return dimension === 1 ? from(0) : from(index).shuffle(from(dimension + index), 0, 2);
}

/** Runs a step over so many points at a time, for as long as there are that many. */
function whilePointsRemain(points: number, step: Bytes): Bytes {
  const next = [Op.localGet(OFFSET), Op.i32Const(bytes(points)), Op.i32Add];
  const fits = [next, Op.localGet(COUNT), Op.i32Const(bytes(1)), Op.i32Mul, Op.i32LeU];
  return [fits, Op.if, Op.loop, step, next, Op.localSet(OFFSET), fits, Op.brIf(0), Op.end, Op.end];
}
