// The few parts of WebAssembly's binary format that the kernels need. An assembler of text would take longer to
// load and run than the command has for its whole start-up.

/** Bytes, nested as is convenient. */
export type Bytes = number | readonly Bytes[];

const I32 = 0x7f;
const V128 = 0x7b;
const Section = { types: 1, imports: 2, functions: 3, exports: 7, code: 10 } as const;

/** The scalar instructions, by their names in the specification. */
export const Op = {
  nop: 0x01,
  loop: [0x03, 0x40],
  if: [0x04, 0x40],
  else: 0x05,
  end: 0x0b,
  brIf: (depth: number): Bytes => [0x0d, depth],
  call: (index: number): Bytes => [0x10, index],
  callIndirect: [0x11, 0, 0],
  localGet: (index: number): Bytes => [0x20, unsigned(index)],
  localSet: (index: number): Bytes => [0x21, unsigned(index)],
  i32Const: (value: number): Bytes => [0x41, signed(value)],
  /** The whole number that is stored as a double, `offset` bytes past the address on the stack. */
  i32LoadDouble: (offset: number): Bytes => [0x2b, 3, unsigned(offset), 0xab],
  i32Eq: 0x46,
  i32LtU: 0x49,
  i32LeU: 0x4d,
  i32Add: 0x6a,
  i32Mul: 0x6c,
} as const;

/** A vector instruction, by its number in the specification. */
export const simd = (opcode: number): Bytes => [0xfd, unsigned(opcode)];

/** A vector load or store at `offset` bytes past the address on the stack. */
export const access = (opcode: number, offset: number): Bytes => [simd(opcode), 3, unsigned(offset)];

/**
 * The one function of a module, which is exported as `run`. Like each function that it calls, it takes one integer
 * and has no result. Its locals follow that argument: the integers, then the vectors.
 */
export interface Procedure {
  readonly integers: number;
  readonly vectors: number;
  readonly body: Bytes;
}

/** What a module takes from its host, all under the name `host`. */
export const Import = {
  memory: [name("host"), name("memory"), 2, 0, 0],
  table: [name("host"), name("table"), 1, 0x70, 0, 1],
} as const;

/**
 * Encodes a module.
 *
 * @param callbacks The names of the functions that it imports, which it calls by their places in this list.
 * @param resources Its other imports.
 */
export function encodeModule(
  callbacks: readonly string[],
  resources: readonly Bytes[],
  { integers, vectors, body }: Procedure,
): Uint8Array<ArrayBuffer> {
  const magicAndVersion = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const section = (id: number, entries: readonly Bytes[]): Bytes => [id, sized(list(entries))];
  const signature = [0x60, list([I32]), list([])];
  const functions = callbacks.map((field) => [name("host"), name(field), 0, 0]);
  const locals = list([
    [unsigned(integers), I32],
    [unsigned(vectors), V128],
  ]);
  return Uint8Array.from(
    flatten([
      magicAndVersion,
      section(Section.types, [signature]),
      section(Section.imports, [...functions, ...resources]),
      section(Section.functions, [0]),
      section(Section.exports, [[name("run"), 0, callbacks.length]]),
      section(Section.code, [sized([locals, body, Op.end])]),
    ]),
  );
}

function flatten(bytes: Bytes, flat: number[] = []): number[] {
  if (typeof bytes === "number") flat.push(bytes);
  else for (let i = 0; i < bytes.length; i++) flatten(bytes[i], flat);
  return flat;
}

function list(entries: readonly Bytes[]): Bytes {
  return [unsigned(entries.length), entries];
}

function sized(bytes: Bytes): Bytes {
  return list(flatten(bytes));
}

function name(text: string): Bytes {
  return list(Array.from(text, (character) => character.charCodeAt(0)));
}

/** LEB128: seven bits to a byte, lowest first. */
function unsigned(value: number): Bytes {
  return value < 0x80 ? value : [(value & 0x7f) | 0x80, unsigned(value >> 7)];
}

/** The same for a field whose last byte has a sign bit. The value is never negative. */
function signed(value: number): Bytes {
  return value < 0x40 ? value : [(value & 0x7f) | 0x80, signed(value >> 7)];
}
