import type { Problem } from "../problem.js";
import type { Cell } from "./cell.js";
import { closestApproach } from "./doubles.js";
import { Sample } from "./sample.js";

/**
 * The scales at which a hint is looked at are this ratio apart.
 * Lower: a formula with nothing at its hints costs more.
 * Higher: a bump that is 0 at the hint is found late, for more samples.
 */
const SCALE_RATIO = 64;

/** A hint, and places beside it on every scale of a range of this length. */
export function placesAround(hint: number, length: number): number[] {
  const reach = Math.min(length, Math.max(1, Math.abs(hint)));
  const finest = Math.max(closestApproach(hint), Number.EPSILON * reach);
  const xs = [hint];
  for (let distance = reach / SCALE_RATIO; distance > finest; distance /= SCALE_RATIO)
    xs.push(hint - distance, hint + distance);
  return xs;
}

/** The places that the caller asks for: the points of a scan, those around each hint, and any others. */
export function placesAskedFor({ stops, scan, hints, witnesses = [], places = [] }: Problem): number[] {
  const [from, to] = [stops[0], stops[stops.length - 1]];
  const scanned = Array.from({ length: scan }, (_, i) => from + (to - from) * ((i + 0.5) / scan));
  return scanned.concat(witnesses, places, ...hints.map((hint) => placesAround(hint, to - from)));
}

/** Cells from left to right, with samples at these places. */
export function withWitnesses(cells: readonly Cell[], xs: number[]): Cell[] {
  xs.sort((x, y) => x - y);
  let next = 0;
  return cells.map((cell) => {
    const witnesses: Sample[] = [];
    for (; xs[next] < cell.b; next++) witnesses.push(new Sample(xs[next]));
    return cell.adopting(witnesses);
  });
}
