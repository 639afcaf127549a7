import { POSITIONS } from "@quadkit/piecewise";
import type { Cell } from "../cells/cell.js";
import { NODES, NONE } from "../cells/nodes.js";
import type { Sample } from "../cells/sample.js";
import type { Reading } from "../fit/reading.js";

/** Hands the parent's witnesses and probes down to its parts, so that a peak that was hit once is never lost. */
export function inherit(parent: Reading, children: Cell[], found: readonly Sample[] = NONE): Cell[] {
  const { lower, upper, witnesses } = parent.cell;
  let samples = found.length > 0 ? [...witnesses, ...found] : witnesses;
  if (lower.open && children[0].lower !== lower) samples = [...samples, ...lower.probes];
  if (upper.open && children[children.length - 1].upper !== upper) samples = [...samples, ...upper.probes];
  return samples.length === 0 ? children : children.map((child) => child.adopting(samples));
}

/** The same, with the roughest of the parent's nodes in each part, and any that stands alone, as further witnesses. */
export function inheritRoughest(parent: Reading, children: Cell[], found: readonly Sample[] = NONE): Cell[] {
  const { cell } = parent;
  const { atNodes } = parent.roughness;
  const { xs } = cell;
  const samples = [...found];
  const kept = loneNodes(parent.lead.piece.samples);
  for (const { a, b } of children) {
    let roughest = -1;
    for (let i = 0; i < NODES; i++) {
      if (a < xs[i] && xs[i] < b && (roughest < 0 || atNodes[i] > atNodes[roughest])) roughest = i;
    }
    if (roughest >= 0 && !kept.includes(roughest)) kept.push(roughest);
  }
  for (const node of kept) samples.push(cell.nodeSample(node));
  return inherit(parent, children, samples);
}

/** The nodes that leave a line which both their neighbours keep to. A greater feature may hide them in the null rules. */
function loneNodes(ys: readonly number[]): number[] {
  const offLine = (i: number, j: number, k: number): number =>
    Math.abs(
      ys[i] - ys[j] - ((ys[k] - ys[j]) * (POSITIONS[i] - POSITIONS[j])) / (POSITIONS[k] - POSITIONS[j]),
    );
  const nodes: number[] = [];
  for (let i = 1; i + 1 < NODES; i++) {
    const outer = Math.min(
      i > 1 ? offLine(i - 2, i - 1, i + 1) : Infinity,
      i + 2 < NODES ? offLine(i + 2, i - 1, i + 1) : Infinity,
    );
    if (offLine(i, i - 1, i + 1) > 4 * outer) nodes.push(i);
  }
  return nodes;
}
