import { differentiate, sumSeries } from "../legendre.js";
import { NODES } from "../nodes.js";

/** These leave a root within 1e-12, where the integral of the series is level to rounding. */
const BISECTIONS = 40;

/** A bound on how far a Legendre series strays from its mean, since no |P_k| exceeds 1. */
export function swingOf(series: readonly number[]): number {
  let swing = 0;
  for (let k = 1; k < NODES; k++) swing += Math.abs(series[k]);
  return swing;
}

/**
 * Every t from −1 to 1 at which a series changes sign, ascending. It is monotonic between those of its derivative,
 * so no dip is too narrow to be found, as it could be on a grid.
 */
export function signChanges(series: readonly number[]): number[] {
  if (!(swingOf(series) > Math.abs(series[0]))) return [];
  const isNegative = (t: number): boolean => sumSeries(series, t) < 0;
  const stops = [-1, ...signChanges(differentiate(series)), 1];
  const roots: number[] = [];
  for (let i = 1; i < stops.length; i++) {
    let [low, high] = [stops[i - 1], stops[i]];
    const before = isNegative(low);
    if (before === isNegative(high)) continue;
    for (let step = 0; step < BISECTIONS; step++) {
      const middle = (low + high) / 2;
      if (isNegative(middle) === before) low = middle;
      else high = middle;
    }
    roots.push(low);
  }
  return roots;
}
