import type { Side } from "./cell.js";
import { lobatto } from "./lobatto.js";

/** A node on the boundary is moved inside by this share of its cell, since many integrands have no value there. */
const NUDGE = 2 ** -46;

export const sizeOf = (sides: readonly Side[]): number => sides.reduce((size, { order }) => size * order, 1);

/** Where a node lies in the unit cube. */
export function positionOf({ from, to, order }: Side, node: number): number {
  const position = from + lobatto(order).nodes[node] * (to - from);
  if (position === 0) return NUDGE * to;
  return position === 1 ? 1 - Math.max(NUDGE * (1 - from), Number.EPSILON) : position;
}

/** Where a sample lies, when the first axis runs fastest. */
export function positionAt(sides: readonly Side[], index: number): number[] {
  let rest = index;
  return sides.map((side) => {
    const node = rest % side.order;
    rest = (rest - node) / side.order;
    return positionOf(side, node);
  });
}

/** The outer product of some vectors, with the first running fastest. */
export function writeProducts(vectors: readonly Float64Array[], products: Float64Array): void {
  products[0] = 1;
  let size = 1;
  for (const vector of vectors) {
    for (let node = vector.length - 1; node >= 0; node--) {
      const factor = vector[node];
      for (let i = 0, at = node * size; i < size; i++) products[at++] = factor * products[i];
    }
    size *= vector.length;
  }
}
