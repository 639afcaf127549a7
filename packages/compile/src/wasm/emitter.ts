import { type Bytes, Op } from "./binary.js";
import { type Stored, store, type Vector } from "./vector.js";

/** The addresses that generated code needs. */
export interface Addresses {
  /** Where these constants are kept. */
  of(stored: Stored): number;
  /** A place that nothing reads. */
  readonly scratch: number;
}

/** Code that does something with a result, given the code that puts it on the stack. */
type Consumer = (value: Bytes, index: number, copy: number) => Bytes;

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
   * Code that computes each result in turn and hands it to its consumer. What no result depends on is left out.
   *
   * @param copies How many times over to compute them, step by step, from streams that lie a vector apart.
   */
  compute(results: readonly Vector[], consume: Consumer, copies = 1): Bytes {
    const uses = new Map<Vector, number>();
    const schedule = results.map((result) => newlyNeeded(result, uses));
    /** A local for each copy, or one for all. */
    const locals = new Map<Vector, number[]>();
    const free: number[] = [];
    const unread = new Set<Vector>();
    let loads = 0;

    const localsOf = (vector: Vector): number[] => locals.get(vector) ?? [];
    const get = (vector: Vector, copy: number): Bytes =>
      Op.localGet(localsOf(vector)[copy] ?? localsOf(vector)[0]);
    const release = (vector: Vector): void => {
      const left = (uses.get(vector) ?? 0) - 1;
      uses.set(vector, left);
      unread.delete(vector);
      if (left === 0) free.push(...localsOf(vector));
    };
    const barrier = (): Bytes => {
      const waiting = [...unread].flatMap(localsOf);
      unread.clear();
      loads = 0;
      return waiting.map((local) => store(this.addresses.scratch, Op.localGet(local)));
    };
    const define = (vector: Vector): Bytes => {
      const { operands, code, stored, varies } = vector;
      const before = operands.length === 0 && ++loads > LOADS_BETWEEN_STORES ? barrier() : [];
      const own = Array.from({ length: varies ? copies : 1 }, () => free.pop() ?? this.reserve());
      const steps = own.map((local, copy) => [
        operands.map((operand) => get(operand, copy)),
        typeof code !== "function" ? code : code(stored ? this.addresses.of(stored) : copy),
        Op.localSet(local),
      ]);
      locals.set(vector, own);
      operands.forEach(release);
      if (operands.length > 0) unread.add(vector);
      return [before, steps];
    };
    return results.map((result, index) => {
      const steps = schedule[index].map(define);
      const consumers = Array.from({ length: copies }, (_, copy) => consume(get(result, copy), index, copy));
      release(result);
      return [steps, consumers];
    });
  }
}

/** How many instructions a result takes. */
export function costOf(result: Vector): number {
  return newlyNeeded(result, new Map()).length;
}

/** All that the results depend on, operands first. */
export function inOrder(results: readonly Vector[]): Vector[] {
  const uses = new Map<Vector, number>();
  return results.flatMap((result) => newlyNeeded(result, uses));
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
