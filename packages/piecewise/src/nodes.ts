import { kronrod21 } from "@quadkit/rules";

export const NODES = 21;
export const CENTRE = 10;

/** Where a {@link Piece} is sampled: the 21 Kronrod nodes, moved to the interval from 0 to 1. */
export const POSITIONS: readonly number[] = /* @__PURE__ */ Array.from(kronrod21.nodes, (t) => (1 + t) / 2);
export const WEIGHTS = /* @__PURE__ */ kronrod21.weights.map((weight) => weight / 2);

/** An array with room for a number at each node. V8 makes a literal of fractions quicker than a copy or a typed array. */
export const perNode = (): number[] => [
  0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5,
];
