import { POSITIONS } from "@quadkit/piecewise";

export const NODES = 21;
export const CENTRE = 10;

/** The unsampled share of a cell at each of its ends. */
export const GAP = /* @__PURE__ */ POSITIONS.at(0) as number;

/** An array with room for a number at each node. */
export const perNode = (): number[] => POSITIONS.slice();

export const NONE: readonly never[] = [];
