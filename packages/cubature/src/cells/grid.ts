import type { Domain } from "../domains/domain.js";
import type { Cell } from "./cell.js";
import { lobatto } from "./lobatto.js";
import type { Side } from "./side.js";

/** A node on the boundary is moved inside by this share of its cell, since many integrands have no value there. */
const NUDGE = 2 ** -48;

/** Fewer numbers than this are copied faster by a loop. */
const WORTH_A_CALL = 32;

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

/** The same range with twice the nodes. */
export const finer = ({ from, to, order }: Side): Side => ({ from, to, order: 2 * order + 1 });

/** A coordinate of a node: in the unit cube or, if the domain is a box, in the region. */
function coordinateOf({ box }: Domain, axis: number, position: number): number {
  return box ? box.lower[axis] + position * box.widths[axis] : position;
}

/**
 * Writes the nodes of a cell from one index on, as far as only the `leading` axes change.
 * Each of those repeats the points so far, once for each of its nodes.
 */
export function locateSlab(
  { sides, domain }: Cell,
  leading: number,
  index: number,
  xs: Float64Array,
  offset: number,
): void {
  const dimension = sides.length;
  const start = offset * dimension;
  if (leading < dimension)
    xs.set(
      positionAt(sides, index).map((position, axis) => coordinateOf(domain, axis, position)),
      start,
    );
  for (let axis = 0, length = dimension; axis < leading; length *= sides[axis++].order) {
    const side = sides[axis];
    for (let node = side.order - 1; node >= 0; node--) {
      const x = coordinateOf(domain, axis, positionOf(side, node));
      const block = start + node * length;
      if (length > WORTH_A_CALL) xs.copyWithin(block, start, start + length);
      else for (let i = 0; i < length; i++) xs[block + i] = xs[start + i];
      for (let at = block + axis; at < block + length; at += dimension) xs[at] = x;
    }
  }
}

/** Writes the nodes of the finer lines by which a cell is tested. */
export function locateLines({ sides, testing, fits, domain }: Cell, xs: Float64Array, offset: number): void {
  let at = offset * sides.length;
  for (const axis of testing) {
    const position = positionAt(sides, fits[axis].line.index);
    const side = finer(sides[axis]);
    for (let node = 0; node < side.order; node++) {
      position[axis] = positionOf(side, node);
      for (let i = 0; i < sides.length; i++) xs[at++] = coordinateOf(domain, i, position[i]);
    }
  }
}
