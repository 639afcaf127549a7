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

/** The starting cells, from left to right, with the points of a scan and those around each hint as witnesses. */
export function withWitnesses(
  cells: readonly Cell[],
  { stops, scan, hints, witnesses: given }: Problem,
): Cell[] {
  const [from, to] = [stops[0], stops[stops.length - 1]];
  const xs = Array.from({ length: scan }, (_, i) => from + (to - from) * ((i + 0.5) / scan));
  xs.push(...(given ?? []));
  for (const hint of hints) {
    const reach = Math.min(to - from, Math.max(1, Math.abs(hint)));
    const finest = Math.max(closestApproach(hint), Number.EPSILON * reach);
    xs.push(hint);
    for (let distance = reach / SCALE_RATIO; distance > finest; distance /= SCALE_RATIO)
      xs.push(hint - distance, hint + distance);
  }
  xs.sort((x, y) => x - y);

  let next = 0;
  return cells.map((cell) => {
    const witnesses: Sample[] = [];
    for (; xs[next] < cell.b; next++) witnesses.push(new Sample(xs[next]));
    return cell.adopting(witnesses);
  });
}
