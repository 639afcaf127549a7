import { POSITIONS } from "@quadkit/piecewise";
export const NODES = 21;
export const CENTRE = 10;
export const GAP = POSITIONS[0];
export const perNode = (): number[] => POSITIONS.slice();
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
