import { logShareOf, type Mode, moveFrom } from "../modes/mode.js";
import type { Reach } from "../modes/reach.js";
import type { Region } from "../region.js";
import type { Domain } from "./domain.js";
import { normalDensity, normalQuantile } from "./normal.js";
import { Unconstrained } from "./unconstrained.js";

/** Turns a coordinate of the cube into standard deviations along one axis of a mode, and returns the derivative. */
type Spread = (share: number, axis: number, deviations: Float64Array) => number;

/** The part of the integrand that belongs to one mode, in coordinates in which that is round and of unit width. */
class Patch implements Domain {
  private readonly unconstrained: Unconstrained;

  constructor(
    region: Region,
    private readonly mode: Mode,
    private readonly modes: readonly Mode[],
    private readonly spread: Spread,
    readonly truncated: boolean,
  ) {
    this.unconstrained = new Unconstrained(region);
  }

  place(xs: Float64Array, factors: Float64Array, first: number, end: number): void {
    const { mode, modes, spread, unconstrained } = this;
    const dimension = mode.centre.length;
    const [deviations, coordinates] = [new Float64Array(dimension), new Float64Array(dimension)];
    const logVolume = mode.axes.reduce((sum, axis, i) => sum + Math.log(axis[i]), 0);
    for (let i = first, at = first * dimension; i < end; i++, at += dimension) {
      let logFactor = logVolume;
      for (let axis = 0; axis < dimension; axis++)
        logFactor += Math.log(spread(xs[at + axis], axis, deviations));
      moveFrom(mode, deviations, coordinates);
      logFactor += unconstrained.place(coordinates, xs, at) + logShareOf(mode, modes, coordinates);
      factors[i] = unconstrained.sign * Math.exp(logFactor) || 0;
    }
  }
}

/** Up to about this logarithm of the distance the map for cells is one sinh, and from there on two. */
const BODY = 3;

/** Each ends where its tails have died. The sinh makes a power tail fall exponentially. */
export function patchesForCells(
  region: Region,
  modes: readonly Mode[],
  reaches: readonly Reach[][],
): Domain[] {
  return modes.map((mode, k) => {
    // A short tail is best left nearly as it is.
    const cores = reaches[k].map((reach) => Math.min(Math.max(48 / Math.max(...reach), 1.5), 4));
    const ends = reaches[k].map((reach, axis) =>
      reach.map((distance) => Math.asinh(Math.asinh(distance / cores[axis]) / BODY)),
    );
    const spread: Spread = (share, axis, deviations) => {
      const width = ends[axis][0] + ends[axis][1];
      const inner = Math.sinh(share * width - ends[axis][0]);
      const outer = Math.sinh(BODY * inner);
      deviations[axis] = cores[axis] * outer;
      return cores[axis] * width * BODY * Math.sqrt((1 + inner * inner) * (1 + outer * outer));
    };
    return new Patch(region, mode, modes, spread, true);
  });
}

/** Each is a normal distribution with its tails drawn out: less so in more dimensions, where the waste compounds. */
export function patchesForSobol(region: Region, modes: readonly Mode[]): Domain[] {
  const stretch = 0.9 / region.dimension ** 0.25;
  const spread: Spread = (share, axis, deviations) => {
    const normal = normalQuantile(share);
    const drawn = Math.sinh(stretch * normal);
    deviations[axis] = drawn / stretch;
    return Math.sqrt(1 + drawn * drawn) / normalDensity(normal);
  };
  return modes.map((mode) => new Patch(region, mode, modes, spread, false));
}
