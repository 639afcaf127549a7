import type { Expression } from "@quadkit/formula";
import { bytes, CHUNK, COLUMNS, FORMULA_FRAME, UNIFORMS, XS, YS } from "./layout.js";
import { translate } from "./translate.js";
import { type Bytes, encodeModule, Import, Op, simd } from "./wasm/binary.js";
import { type Addresses, Emitter } from "./wasm/emitter.js";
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
const OR = simd(0x50);
const ANY_TRUE = simd(0x53);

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
    column: (part) => Vector.load(bytes(COLUMNS + CHUNK * (columns.push(part) - 1)), offset),
  });

  const emitter = new Emitter(addresses, OFFSET + 1);
  const anyUnserved = emitter.reserve();
  const unserved = served?.not();
  const step = emitter.compute(unserved ? [value.or(unserved), unserved] : [value], (result, i) =>
    i === 0
      ? store(bytes(FORMULA_FRAME + YS), result, offset)
      : [result, Op.localGet(anyUnserved), OR, Op.localSet(anyUnserved)],
  );
  const callBack = (name: string): Bytes => [Op.localGet(COUNT), Op.call(CALLBACKS.indexOf(name))];
  const body = [
    columns.length > 0 ? callBack("fillColumns") : [],
    forEachPair(step),
    unserved ? [Op.localGet(anyUnserved), ANY_TRUE, Op.if, callBack("mend"), Op.end] : [],
  ];
  const run = { integers: 1, vectors: emitter.vectors, body };
  return { binary: encodeModule(CALLBACKS, [Import.memory], run), uniforms, columns };
}

/** One variable at the two current points. */
function coordinate(index: number, dimension: number): Vector {
  if (dimension === 1) return Vector.load(bytes(FORMULA_FRAME + XS), Op.localGet(OFFSET));
  const base = [Op.localGet(OFFSET), Op.i32Const(dimension), Op.i32Mul];
  const [first, second] = [index, dimension + index].map((place) =>
    Vector.splat(bytes(FORMULA_FRAME + XS + place), base),
  );
  return first.shuffle(second, 0, 3);
}

function forEachPair(body: Bytes): Bytes {
  const advance = [Op.localGet(OFFSET), Op.i32Const(bytes(2)), Op.i32Add, Op.localTee(OFFSET)];
  const end = [Op.localGet(COUNT), Op.i32Const(bytes(1)), Op.i32Mul];
  return [Op.loop, body, advance, end, Op.i32LtU, Op.brIf(0), Op.end];
}
