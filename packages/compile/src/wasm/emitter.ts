import { type Bytes, Op } from "./binary.js";
import { type Stored, store, type Vector } from "./vector.js";

/** The addresses that generated code needs. */
export interface Addresses {
  /** Where these constants are kept. */
  of(stored: Stored): number;
  /** A place that nothing reads. */
  readonly scratch: number;
}

/**
 * V8 moves loads ahead of all arithmetic, and then spills what it has loaded, unless a store lies between them.
 * So after this many loads, what has been computed from them is stored to no purpose.
 */
const LOADS_BETWEEN_STORES = 8;

/** Turns graphs of vectors into the instructions of one function. */
export class Emitter {
  /** How many vector locals the function needs. */
  vectors = 0;

  /** @param firstLocal The index of the function's first vector local. */
  constructor(
    private readonly addresses: Addresses,
    private readonly firstLocal: number,
  ) {}

  /** A local that the caller manages. */
  reserve(): number {
    return this.firstLocal + this.vectors++;
  }

  /**
   * Code that computes each result in turn and hands it to its consumer, as the code that puts it on the stack.
   * What no result depends on is left out.
   */
  compute(results: readonly Vector[], consume: (value: Bytes, index: number) => Bytes): Bytes {
    const uses = new Map<Vector, number>();
    const schedule = results.map((result) => newlyNeeded(result, uses));
    const locals = new Map<Vector, number>();
    const free: number[] = [];
    const unread = new Set<Vector>();
    let loads = 0;

    const read = (vector: Vector): Bytes => {
      const [local, left] = [locals.get(vector) as number, (uses.get(vector) as number) - 1];
      uses.set(vector, left);
      unread.delete(vector);
      if (left === 0) free.push(local);
      return Op.localGet(local);
    };
    const barrier = (): Bytes => {
      const stores = [...unread].map((vector) =>
        store(this.addresses.scratch, Op.localGet(locals.get(vector) as number)),
      );
      unread.clear();
      loads = 0;
      return stores;
    };
    const define = (vector: Vector): Bytes => {
      const { operands, code, stored = [] } = vector;
      const before = operands.length === 0 && ++loads > LOADS_BETWEEN_STORES ? barrier() : [];
      const values = operands.map(read);
      const local = free.pop() ?? this.reserve();
      locals.set(vector, local);
      if (operands.length > 0) unread.add(vector);
      return [
        before,
        values,
        typeof code === "function" ? code(this.addresses.of(stored)) : code,
        Op.localSet(local),
      ];
    };
    return schedule.map((vectors, i) => [vectors.map(define), consume(read(results[i]), i)]);
  }
}

/**
 * Counts the uses of all that a result depends on, and lists what is met for the first time, operands first.
 * That order keeps few values waiting in registers. A graph may be too deep for recursion.
 */
function newlyNeeded(result: Vector, uses: Map<Vector, number>): Vector[] {
  const order: Vector[] = [];
  const path: { vector: Vector; next: number }[] = [];
  const visit = (vector: Vector): void => {
    const count = uses.get(vector) ?? 0;
    uses.set(vector, count + 1);
    if (count === 0) path.push({ vector, next: 0 });
  };
  visit(result);
  while (path.length > 0) {
    const step = path[path.length - 1];
    if (step.next < step.vector.operands.length) visit(step.vector.operands[step.next++]);
    else {
      order.push(step.vector);
      path.pop();
    }
  }
  return order;
}
