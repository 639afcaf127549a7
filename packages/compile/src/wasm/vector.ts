import { access, type Bytes, Op, simd } from "./binary.js";

/** A number, or a pattern of 64 bits, stands for itself in both lanes. */
export type Operand = Vector | number | bigint;

/** Numbers that are kept in memory. From there they load in one step, where a literal takes three. */
export type Stored = readonly number[] | readonly bigint[];

const LOAD = 0x00;
const LOAD_SPLAT = 0x0a;
const STORE = 0x0b;
const BITMASK = 0xc4;
const SIGN_BIT = 1n << 63n;

/**
 * Two doubles, to be computed: a node in a graph of WebAssembly's vector instructions.
 * A comparison gives a mask, whose lanes have all their bits set or none.
 */
export class Vector {
  /**
   * @param code The instructions that follow the operands: a function of the address of `stored` if there is any,
   *   and for a stream a function of the copy.
   * @param varies Whether it depends on a stream.
   */
  constructor(
    readonly operands: readonly Vector[],
    readonly code: Bytes | ((where: number) => Bytes),
    readonly stored?: Stored,
    readonly varies: boolean = operands.some((operand) => operand.varies),
  ) {}

  static of(operand: Operand): Vector {
    if (operand instanceof Vector) return operand;
    return Vector.lanes(operand, operand);
  }

  /** A constant whose lanes differ. */
  static lanes<Lane extends number | bigint>(first: Lane, second: Lane): Vector {
    return new Vector([], (address) => [Op.i32Const(0), access(LOAD, address)], [first, second] as Stored);
  }

  /** The two doubles at an address, which lies `base` bytes further on if that code is given. */
  static load(address: number, base: Bytes = Op.i32Const(0)): Vector {
    return new Vector([], [base, access(LOAD, address)]);
  }

  /** A load that moves on by `stride` bytes in each copy of the computation. */
  static stream(address: number, stride: number, base: Bytes): Vector {
    return new Vector([], (copy) => [base, access(LOAD, address + copy * stride)], undefined, true);
  }

  /** The one double at an address, in both lanes. */
  static splat(address: number, base: Bytes = Op.i32Const(0)): Vector {
    return new Vector([], [base, access(LOAD_SPLAT, address)]);
  }

  plus(other: Operand): Vector {
    return this.apply(0xf0, other);
  }
  minus(other: Operand): Vector {
    return this.apply(0xf1, other);
  }
  times(other: Operand): Vector {
    return this.apply(0xf2, other);
  }
  over(other: Operand): Vector {
    return this.apply(0xf3, other);
  }
  sqrt(): Vector {
    return this.apply(0xef);
  }
  floor(): Vector {
    return this.apply(0x75);
  }
  ceil(): Vector {
    return this.apply(0x74);
  }
  trunc(): Vector {
    return this.apply(0x7a);
  }
  /** As `Math.min`. */
  min(other: Operand): Vector {
    return this.apply(0xf4, other);
  }
  /** As `Math.max`. */
  max(other: Operand): Vector {
    return this.apply(0xf5, other);
  }
  /** Far quicker than `min`. A NaN in this vector stays, and one in the bound is ignored. */
  atMost(bound: Operand): Vector {
    return this.apply(0xf6, bound);
  }
  atLeast(bound: Operand): Vector {
    return this.apply(0xf7, bound);
  }

  abs(): Vector {
    return this.and(SIGN_BIT - 1n);
  }
  negated(): Vector {
    return this.xor(SIGN_BIT);
  }
  signBit(): Vector {
    return this.and(SIGN_BIT);
  }
  /** Negated in the lanes where `other` has its sign bit set. */
  timesSignOf(other: Vector): Vector {
    return this.xor(other.signBit());
  }

  eq(other: Operand): Vector {
    return this.apply(0x47, other);
  }
  ne(other: Operand): Vector {
    return this.apply(0x48, other);
  }
  lt(other: Operand): Vector {
    return this.apply(0x49, other);
  }
  gt(other: Operand): Vector {
    return this.apply(0x4a, other);
  }
  le(other: Operand): Vector {
    return this.apply(0x4b, other);
  }
  ge(other: Operand): Vector {
    return this.apply(0x4c, other);
  }
  /** Strictly between the two. */
  between(low: number, high: number): Vector {
    return this.gt(low).and(this.lt(high));
  }

  and(other: Operand): Vector {
    return this.apply(0x4e, other);
  }
  andNot(other: Operand): Vector {
    return this.apply(0x4f, other);
  }
  or(other: Operand): Vector {
    return this.apply(0x50, other);
  }
  xor(other: Operand): Vector {
    return this.apply(0x51, other);
  }
  not(): Vector {
    return this.apply(0x4d);
  }
  /** For a mask: `whenSet` in its lanes that are set, and `otherwise` in the rest. */
  select(whenSet: Operand, otherwise: Operand): Vector {
    return Vector.of(whenSet).apply(0x52, otherwise, this);
  }

  // These take the bits of each lane for an integer.
  integerPlus(other: Operand): Vector {
    return this.apply(0xce, other);
  }
  integerMinus(other: Operand): Vector {
    return this.apply(0xd1, other);
  }
  integerEq(other: Operand): Vector {
    return this.apply(0xd6, other);
  }
  shiftedLeft(bits: number): Vector {
    return new Vector([this], [Op.i32Const(bits), simd(0xcb)]);
  }
  shiftedRight(bits: number): Vector {
    return new Vector([this], [Op.i32Const(bits), simd(0xcd)]);
  }

  /** Two of the four lanes of this vector (0 and 1) and another (2 and 3). */
  shuffle(other: Vector, first: number, second: number): Vector {
    const bytes = Array.from({ length: 16 }, (_, i) => 8 * (i < 8 ? first : second) + (i % 8));
    return new Vector([this, other], [simd(0x0d), bytes]);
  }

  /** The two columns of a table, at the row that each lane gives as an integer. */
  lookUp(table: readonly number[]): [Vector, Vector] {
    const offset = this.shiftedLeft(4);
    const [first, second] = [0, 2].map(
      (word) => new Vector([offset], (address) => [simd(0x1b), word, access(LOAD, address)], table),
    );
    return [first.shuffle(second, 0, 2), first.shuffle(second, 1, 3)];
  }

  /**
   * From each pair of constants, the first in the lanes where this vector has its sign bit clear, and the second
   * in the rest. The lanes together choose a row of ready vectors, which takes no arithmetic.
   */
  chooser(table: ChoiceTable): Vector[] {
    const rowBytes = (8 * table.length) / 4;
    const row = [simd(BITMASK), Op.i32Const(rowBytes), Op.i32Mul];
    return Array.from(
      { length: rowBytes / 16 },
      (_, i) => new Vector([this], (address) => [row, access(LOAD, address + 16 * i)], table),
    );
  }

  private apply(opcode: number, ...others: Operand[]): Vector {
    return new Vector([this, ...others.map(Vector.of)], simd(opcode));
  }
}

type ChoiceTable = readonly number[];

/** Lays out two lists of constants for `chooser`, with a row for each way that the two lanes can choose. */
export function choiceTable(first: readonly number[], second: readonly number[]): ChoiceTable {
  const lists = [first, second];
  const length = Math.max(first.length, second.length);
  return [0, 1, 2, 3].flatMap((row) =>
    Array.from({ length }, (_, i) => [lists[row & 1][i] ?? 0, lists[row >> 1][i] ?? 0]).flat(),
  );
}

/** The sum of many vectors, taken in pairs so that few additions wait on one another. */
export function sumOf(terms: readonly Vector[]): Vector {
  const half = terms.length >> 1;
  return half === 0 ? terms[0] : sumOf(terms.slice(0, half)).plus(sumOf(terms.slice(half)));
}

/** Code that stores the vector that `value` leaves on the stack. */
export function store(address: number, value: Bytes, base: Bytes = Op.i32Const(0)): Bytes {
  return [base, value, access(STORE, address)];
}
