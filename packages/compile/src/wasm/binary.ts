// The few parts of WebAssembly's binary format that the kernels need. An assembler of text would take longer to
// load and run than the command has for its whole start-up.

/** Bytes, nested as is convenient. */
export type Bytes = number | readonly Bytes[];

export const I32 = 0x7f;
export const V128 = 0x7b;

/** The scalar instructions, by their names in the specification. */
export const Op = {
  loop: [0x03, 0x40],
  if: [0x04, 0x40],
  end: 0x0b,
  brIf: (depth: number): Bytes => [0x0d, depth],
  call: (index: number): Bytes => [0x10, index],
  callIndirect: (type: number): Bytes => [0x11, type, 0],
  localGet: (index: number): Bytes => [0x20, unsigned(index)],
  localSet: (index: number): Bytes => [0x21, unsigned(index)],
  localTee: (index: number): Bytes => [0x22, unsigned(index)],
  i32Const: (value: number): Bytes => [0x41, signed(value)],
  i32LtU: 0x49,
  i32Add: 0x6a,
  i32Mul: 0x6c,
} as const;

/** A vector instruction, by its number in the specification. */
export const simd = (opcode: number): Bytes => [0xfd, unsigned(opcode)];

/** A vector load or store at `offset` bytes past the address on the stack. */
export const access = (opcode: number, offset: number): Bytes => [simd(opcode), 3, unsigned(offset)];

/** The index of each signature. No function has a result, since a double would be boxed on its way out. */
export const Signature = { nothing: 0, count: 1 } as const;
type SignatureIndex = (typeof Signature)[keyof typeof Signature];

/** An exported function. Its locals follow its parameters: the integers, then the vectors. */
export interface Procedure {
  readonly name: string;
  readonly signature: SignatureIndex;
  readonly integers: number;
  readonly vectors: number;
  readonly body: Bytes;
}

/** What a module takes from its host, all under the name `host`. */
export const Import = {
  memory: [name("host"), name("memory"), 2, 0, 0],
  table: [name("host"), name("table"), 1, 0x70, 0, 1],
  /** A function of a count. */
  callback: (field: string): Bytes => [name("host"), name(field), 0, Signature.count],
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
  procedures: readonly Procedure[],
): Uint8Array<ArrayBuffer> {
  const magicAndVersion = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const section = (id: number, entries: readonly Bytes[]): Bytes => [id, sized(list(entries))];
  const types = [[], [I32]].map((parameters) => [0x60, list(parameters), list([])]);
  const declarations = procedures.map(({ signature }) => signature);
  const exported = procedures.map((procedure, i) => [name(procedure.name), 0, callbacks.length + i]);
  const bodies = procedures.map(({ integers, vectors, body }) =>
    sized([2, unsigned(integers), I32, unsigned(vectors), V128, body, Op.end]),
  );
  return Uint8Array.from(
    flatten([
      magicAndVersion,
      section(1, types),
      section(2, [...callbacks.map(Import.callback), ...resources]),
      section(3, declarations),
      section(7, exported),
      section(10, bodies),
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
