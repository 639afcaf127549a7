import { type Bytes, Op } from "./binary.js";
import type { Stored, Vector } from "./vector.js";

/** Gives the address at which some numbers are kept. */
export type Locate = (stored: Stored) => number;

/** Turns graphs of vectors into the instructions of one function. */
export class Emitter {
  /** How many vector locals the function needs. */
  vectors = 0;

  /** @param firstLocal The index of the function's first vector local. */
  constructor(
    private readonly locate: Locate,
    private readonly firstLocal: number,
  ) {}

  /** A local that the caller manages. It must be asked for before any `compute`. */
  reserve(): number {
    return this.firstLocal + this.vectors++;
  }

  /**
   * Code that computes the results, and for each result the code that then puts it on the stack.
   * What no result depends on is left out.
   */
  compute(...results: Vector[]): { code: Bytes; results: Bytes[] } {
    const uses = countUses(results);
    const locals = new Map<Vector, number>();
    const free: number[] = [];
    const fetch = (vector: Vector): Bytes => {
      const local = locals.get(vector);
      // A load is repeated at each use, which is cheaper than holding a register for it.
      if (local === undefined) return this.codeOf(vector);
      const left = (uses.get(vector) ?? 0) - 1;
      uses.set(vector, left);
      if (left === 0) free.push(local);
      return Op.localGet(local);
    };

    const inner = [...uses.keys()].filter(({ operands }) => operands.length > 0);
    const code = inner
      .sort((a, b) => a.age - b.age)
      .map((vector) => {
        const operands = vector.operands.map(fetch);
        const local = free.pop() ?? this.reserve();
        locals.set(vector, local);
        return [operands, this.codeOf(vector), Op.localSet(local)];
      });
    return { code, results: results.map(fetch) };
  }

  private codeOf({ code, stored = [] }: Vector): Bytes {
    return typeof code === "function" ? code(this.locate(stored)) : code;
  }
}

/** How often each vector that the results depend on is read. A graph may be too deep for recursion. */
function countUses(results: readonly Vector[]): Map<Vector, number> {
  const uses = new Map<Vector, number>();
  const pending = [...results];
  for (let vector = pending.pop(); vector !== undefined; vector = pending.pop()) {
    const count = uses.get(vector) ?? 0;
    uses.set(vector, count + 1);
    if (count === 0) pending.push(...vector.operands);
  }
  return uses;
}
