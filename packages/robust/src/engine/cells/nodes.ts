import { POSITIONS } from "@quadkit/piecewise";

export const NODES = 21;
export const CENTRE = 10;

/** The unsampled share of a cell at each of its ends. */
export const GAP = /* @__PURE__ */ POSITIONS.at(0) as number;

/** The widest space between two nodes, as a share of the cell. */
export const WIDEST_GAP = /* @__PURE__ */ Math.abs(POSITIONS[CENTRE] - POSITIONS[CENTRE - 1]);

/** An array with room for a number at each node. V8 makes a literal of fractions quicker than a copy or a typed array. */
export const perNode = (): number[] => [
  0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5,
];

/** One component's samples at the nodes, which start at sample `offset` of a batch. */
export function atNodes(ys: Float64Array, offset: number, width: number, component: number): number[] {
  const values = perNode();
  for (let i = 0, at = offset * width + component; i < NODES; i++, at += width) values[i] = ys[at];
  return values;
}

export const NONE: readonly never[] = [];
