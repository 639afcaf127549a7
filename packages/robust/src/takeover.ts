import type { CellRule } from "./cell-rule.js";
import type { Cell } from "./cells/cell.js";
import { type Edge, OpenEdge } from "./cells/edge.js";
import type { Settled } from "./findings/finding.js";
import { cut } from "./steps/cutting.js";
import type { Subinterval } from "./subinterval.js";

/** The mesh with a settled cell in place of all that lay in its stretch. What lies outside keeps its samples. */
export function withTakeover(parts: readonly Subinterval[], settled: Settled, rule: CellRule): Subinterval[] {
  const { a, b, lower, upper } = settled.cell;
  const across = (x: number): Cell | undefined => parts.find((part) => part.a < x && x < part.b)?.cell;
  const trimmed = (cell: Cell | undefined, edge: Edge, side: 0 | 1): Cell[] =>
    cell ? [cut(cell, [edge.open ? new OpenEdge(edge.x) : edge])[side].adopting(cell.witnesses)] : [];
  return [
    ...parts.filter((part) => part.b <= a).map((part) => part.again()),
    ...rule.enlist([...trimmed(across(a), lower, 0), settled, ...trimmed(across(b), upper, 1)]),
    ...parts.filter((part) => part.a >= b).map((part) => part.again()),
  ];
}
