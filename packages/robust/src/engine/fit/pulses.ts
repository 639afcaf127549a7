import { WIDEST_GAP } from "../cells/nodes.js";
import type { Part } from "../finding.js";
import type { Problem } from "../problem.js";

/** A feature that leaves no trace a few widths away, so that only luck or a search finds it. */
export interface Pulse {
  readonly x: number;
  /** Points this far apart cannot all miss it. */
  readonly reach: number;
  readonly height: number;
}

/**
 * A feature has ended where its trace falls by this factor as the distance doubles twice. No power falls so fast.
 * Lower: a peak that shows from afar starts a search. Higher: a faint pulse on a curved background is not counted.
 */
const SHEER = 1000;
/** A pulse is at most this many doublings wider than its narrowest cell. */
const DOUBLINGS = 7;

/** The narrow pulses in a mesh, from left to right, but for those that the caller has named. */
export function pulsesIn(parts: readonly Part[], { stops, hints }: Problem): Pulse[] {
  const length = stops[stops.length - 1] - stops[0];
  const widthOf = ({ cell }: Part): number => cell.b - cell.a;
  const pulses: Pulse[] = [];
  for (let i = 1; i + 1 < parts.length; i++) {
    const part = parts[i];
    if (!(widthOf(part) < widthOf(parts[i - 1]) && widthOf(part) <= widthOf(parts[i + 1]))) continue;
    const x = part.cell.a / 2 + part.cell.b / 2;
    // A wide range starts with cells on the scale of their distance from 0.
    const pulse = pulseAt(part, x, WIDEST_GAP * Math.min(length, 16 * Math.max(1, Math.abs(x))));
    if (pulse === undefined) continue;
    const isAt = (place = Number.NaN): boolean => Math.abs(place - x) <= pulse.reach;
    if (!stops.some(isAt) && !hints.some(isAt) && !isAt(pulses.at(-1)?.x)) pulses.push(pulse);
  }
  return pulses;
}

/** Looks ever further to both sides, until the models there are one smooth background. */
function pulseAt(part: Part, x: number, widest: number): Pulse | undefined {
  const lead = part.reading?.lead;
  let [before, last] = [0, 0];
  let reach = 0.3 * (part.cell.b - part.cell.a);
  for (let doublings = 0; lead && doublings < DOUBLINGS && reach < widest / 2; doublings++, reach *= 2) {
    const [near, middle, far] = [1, 1.5, 2].map((ratio) => {
      const [left, right] = [-ratio, ratio].map((step) => modelAt(part, x + step * reach, lead.component));
      return [right + left, (right - left) / ratio];
    });
    // What the cubic through the outer four misses at the inner two, in its even and its odd part.
    const [even, odd] = near.map((y, k) => Math.abs(y - middle[k] - (5 / 7) * (middle[k] - far[k])));
    const height = Math.max(before, last);
    if (
      SHEER * (even + odd + lead.uncertainty * lead.piece.envelopeAt(lead.piece.chart.distanceOf(x))) <
      height
    )
      return { x, reach, height };
    [before, last] = [last, even + odd];
  }
  return undefined;
}

function modelAt(from: Part, x: number, component: number): number {
  let part: Part | undefined = from;
  while (part && x < part.cell.a) part = part.previous;
  while (part && x > part.cell.b) part = part.next;
  return part?.reading?.fits.find((fit) => fit.component === component)?.piece.valueAt(x) ?? Number.NaN;
}
