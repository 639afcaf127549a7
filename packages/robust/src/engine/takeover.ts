import type { Cell } from "./cells/cell.js";
import { type Edge, OpenEdge } from "./cells/edge.js";
import type { Part, Settled, Successor } from "./finding.js";
import { cut } from "./steps/cutting.js";

/** A settled cell, between what it leaves of the two parts in which it starts and ends. */
export function withTrimmings(settled: Settled, first: Part, last: Part): Successor[] {
  const { a, b, lower, upper } = settled.cell;
  const trimmed = (cell: Cell, edge: Edge, side: 0 | 1): Cell =>
    cut(cell, [edge.open ? new OpenEdge(edge.x) : edge])[side].adopting([
      ...cell.witnesses,
      ...(cell.near.open ? cell.near.probes : []),
    ]);
  return [
    ...(first.cell.a < a ? [trimmed(first.cell, lower, 0)] : []),
    settled,
    ...(last.cell.b > b ? [trimmed(last.cell, upper, 1)] : []),
  ];
}
