import type { Expression } from "@quadkit/formula";
import { interleaves, OR } from "../formula-kernel.js";
import { bytes } from "../layout.js";
import { translate } from "../translate.js";
import { contains } from "../tree.js";
import { type Bytes, encodeModule, Import, Op } from "../wasm/binary.js";
import { type Addresses, Emitter, inOrder } from "../wasm/emitter.js";
import { store, Vector } from "../wasm/vector.js";

// A mesh lives in a block of memory: a header, the values of a row, and then a record for each two points. A record
// has a vector for each input, and for each step that depends on x alone. These places count from the block's start.

/** A vector that is 0 unless the row has points that the kernel could not serve, which are NaN. */
export const UNSERVED = 0;
/** How many bytes the values take. Their count is a multiple of `GROUP`. */
export const LENGTH = 2;
export const BLOCK_UNIFORMS = 4;
export const GROUP = 4;

/** Two modules, each of which takes the address of a block. */
export interface RowKernels {
  /** Completes the records from their inputs, if there is anything to add. */
  readonly prepare: Uint8Array<ArrayBuffer> | undefined;
  readonly row: Uint8Array<ArrayBuffer>;
  readonly uniforms: readonly Expression[];
  /** The calls that have no vector form. They follow x as the inputs of a record. */
  readonly columns: readonly Expression[];
  /** The doubles in the header, and the vectors in a record. */
  readonly header: number;
  readonly width: number;
}

const [BLOCK, VALUE, RECORD, END] = [0, 1, 2, 3];
const ON_X = 1;
const ON_PARAMETERS = 2;

/**
 * Cuts the graph of vectors, not the expression, into what a mesh needs once and what each row needs. So the cut can
 * pass through a function, as after the logarithm in xᵏ, and a row has the very digits that a member has.
 */
export function rowKernels(expression: Expression, addresses: Addresses): RowKernels {
  const uniforms: Expression[] = [];
  const columns: Expression[] = [];
  const dependence = new Map<Vector, number>();
  const leaf = (vector: Vector, on: number, part?: Expression): Vector => {
    dependence.set(vector, on | (part && contains(part, "parameter") ? ON_PARAMETERS : 0));
    return vector;
  };
  // These stand in for loads, whose addresses are not known until all is counted.
  const slots = [leaf(new Vector([], []), ON_X)];
  const { value, served } = translate(expression, {
    variable: () => slots[0],
    uniform: (part) =>
      leaf(Vector.splat(bytes(BLOCK_UNIFORMS + uniforms.push(part) - 1), Op.localGet(BLOCK)), 0, part),
    column: (part) => {
      slots.push(leaf(new Vector([], []), ON_X, part));
      return slots[columns.push(part)];
    },
  });
  const unserved = served?.not();
  const results = unserved ? [value.or(unserved), unserved] : [value];
  const kept = keptSteps(results, dependence);
  const inputs = slots.length;
  slots.push(...kept);

  const header = BLOCK_UNIFORMS + uniforms.length + (uniforms.length % 2);
  const width = slots.length;
  const addressOf = (slot: number): number => bytes(header + 2 * slot);
  const loading = (count: number): Map<Vector, Vector> =>
    new Map(
      slots
        .slice(0, count)
        .map((vector, slot) => [
          vector,
          Vector.stream(addressOf(slot), bytes(2 * width), Op.localGet(RECORD)),
        ]),
    );

  function prepare(): Uint8Array<ArrayBuffer> {
    const emitter = new Emitter(addresses, END + 1);
    const step = emitter.compute(replacing(kept, loading(inputs)), (result, index) =>
      store(addressOf(inputs + index), result, Op.localGet(RECORD)),
    );
    return moduleOf(emitter, overRecords(step, 1, width));
  }

  function row(): Uint8Array<ArrayBuffer> {
    const emitter = new Emitter(addresses, END + 1);
    const anyUnserved = emitter.reserve();
    const remaining = replacing(results, loading(width));
    const copies = interleaves(remaining[0]) ? 2 : 1;
    const step = emitter.compute(
      remaining,
      (result, index, copy) =>
        index === 0
          ? store(bytes(header + 2 * copy), result, Op.localGet(VALUE))
          : [result, Op.localGet(anyUnserved), OR, Op.localSet(anyUnserved)],
      copies,
    );
    const report = store(bytes(UNSERVED), Op.localGet(anyUnserved), Op.localGet(BLOCK));
    return moduleOf(emitter, [overRecords(step, copies, width), report]);
  }

  return { prepare: kept.length > 0 ? prepare() : undefined, row: row(), uniforms, columns, header, width };
}

/** The steps that depend on x alone and that a row reads. It starts from the dependence of the leaves. */
function keptSteps(results: readonly Vector[], dependence: Map<Vector, number>): Vector[] {
  const read = new Set(results);
  for (const vector of inOrder(results)) {
    if (vector.operands.length === 0) continue;
    const on = vector.operands.reduce((all, operand) => all | (dependence.get(operand) ?? 0), 0);
    dependence.set(vector, on);
    if (on & ON_PARAMETERS) for (const operand of vector.operands) read.add(operand);
  }
  return [...read].filter((vector) => vector.operands.length > 0 && dependence.get(vector) === ON_X);
}

/** The same graphs with other vectors in the place of some. It adds to the map. */
function replacing(results: readonly Vector[], replacements: Map<Vector, Vector>): Vector[] {
  const replaced = (vector: Vector): Vector => replacements.get(vector) ?? vector;
  for (const vector of inOrder(results)) {
    if (vector.operands.length > 0 && !replacements.has(vector))
      replacements.set(vector, new Vector(vector.operands.map(replaced), vector.code, vector.stored));
  }
  return results.map(replaced);
}

/** Runs a step over so many records at a time. `VALUE` and `RECORD` trail their places by the header. */
function overRecords(step: Bytes, records: number, width: number): Bytes {
  const { localGet: get, localSet: set } = Op;
  const advance = (local: number, doubles: number): Bytes => [
    [get(local), Op.i32Const(bytes(doubles))],
    [Op.i32Add, set(local)],
  ];
  return [
    [get(BLOCK), get(BLOCK), Op.i32LoadDouble(bytes(LENGTH)), Op.i32Add, set(END)],
    [get(BLOCK), set(VALUE), get(END), set(RECORD)],
    [Op.loop, step, advance(VALUE, 2 * records), advance(RECORD, 2 * records * width)],
    [get(VALUE), get(END), Op.i32LtU, Op.brIf(0), Op.end],
  ];
}

const moduleOf = ({ vectors }: Emitter, body: Bytes): Uint8Array<ArrayBuffer> =>
  encodeModule([], [Import.memory], { integers: END, vectors, body });
