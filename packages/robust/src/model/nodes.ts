import { kronrod21 } from "@quadkit/rules";

export const NODES = 21;
export const CENTRE = 10;

/** The Kronrod nodes and weights, moved to the interval from 0 to 1. */
export const POSITIONS = /* @__PURE__ */ kronrod21.nodes.map((t) => (1 + t) / 2);
export const WEIGHTS = /* @__PURE__ */ kronrod21.weights.map((weight) => weight / 2);

/** The unsampled share of an interval at each of its ends. */
export const GAP = POSITIONS[0];

const BLANK = /* @__PURE__ */ Array.from(POSITIONS);

/** An array with room for a number at each node. A typed array would take ten times as long to make. */
export const perNode = (): number[] => BLANK.slice();

/** So many turns among the samples of one interval are an oscillation. */
const OSCILLATING_TURNS = 7;

export function oscillates(samples: readonly number[]): boolean {
  let turns = 0;
  for (let i = 1, heading = 0; i < samples.length; i++) {
    const step = Math.sign(samples[i] - samples[i - 1]);
    if (step * heading < 0) turns++;
    heading = step || heading;
  }
  return turns >= OSCILLATING_TURNS;
}
