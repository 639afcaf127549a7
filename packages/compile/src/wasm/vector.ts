import { access, type Bytes, Op, simd } from "./binary.js";

/** A number, or a pattern of 64 bits, stands for itself in both lanes. */
export type Operand = Vector | number | bigint;

/** Numbers that are kept in memory. From there they load in one step, where a literal takes three. */
export type Stored = readonly number[] | readonly bigint[];

const LOAD = 0x00;
const LOAD_SPLAT = 0x0a;
const STORE = 0x0b;
const SIGN_BIT = 1n << 63n;

/**
 * Two doubles, to be computed: a node in a graph of WebAssembly's vector instructions.
 * A comparison gives a mask, whose lanes have all their bits set or none.
 */
export class Vector {
  /**
   * @param code The instructions that follow the operands. For stored numbers, a function of their address.
   */
  constructor(
    readonly operands: readonly Vector[],
    readonly code: Bytes | ((address: number) => Bytes),
    readonly stored?: Stored,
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

  private apply(opcode: number, ...others: Operand[]): Vector {
    return new Vector([this, ...others.map(Vector.of)], simd(opcode));
  }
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
