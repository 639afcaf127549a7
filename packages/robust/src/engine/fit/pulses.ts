import { WIDEST_GAP } from "../cells/nodes.js";
import type { Part } from "../finding.js";
import type { Problem } from "../problem.js";

/** A feature that leaves no trace a few widths away, so that only luck or a search finds it. */
export interface Pulse {
  readonly x: number;
  /** It ends within this distance of x. */
  readonly reach: number;
  /** The length over which it stands out. */
  readonly width: number;
  readonly height: number;
}

/**
 * A feature has ended where its trace falls by this factor as the distance doubles twice. No power falls so fast.
 * Lower: a peak that shows from afar starts a search. Higher: a faint pulse on a curved background is not counted.
 */
const SHEER = 1000;
/** A pulse takes at most so many cells on each side of its narrowest. */
const MOST_CELLS = 48;
/** Its width is measured at so many points, where it is above this share of its height. */
const STEPS = 32;
const FOOT = 1e-6;

/** The narrow pulses in a mesh, from left to right, but for those that the caller has named. */
export function pulsesIn(parts: readonly Part[], { stops, hints }: Problem): Pulse[] {
  const limits = [stops[0], stops[stops.length - 1]];
  const length = limits[1] - limits[0];
  const widthOf = ({ cell }: Part): number => cell.b - cell.a;
  const pulses: Pulse[] = [];
  const named = [...stops.slice(1, -1), ...hints];
  for (const [index, part] of parts.entries()) {
    const { previous, next, cell } = part;
    // At a limit, a smooth layer is no sign of a train, but one that ends in a jump or a kink is.
    const isCandidate = (previous && next) || (cell.near.open && cell.far.open);
    if (!isCandidate || [previous, next].some((other) => other && widthOf(other) < widthOf(part))) continue;
    const around = parts.slice(Math.max(0, index - MOST_CELLS), index + MOST_CELLS + 1);
    if (!around.some((other) => widthOf(other) > 4 * widthOf(part))) continue;
    const x = part.cell.a / 2 + part.cell.b / 2;
    // An infinite range is sampled on the scale of the distance from 0.
    const pulse = pulseAt(
      around,
      part,
      x,
      WIDEST_GAP * (length < Infinity ? length : 16 * Math.max(1, Math.abs(x))),
      limits,
    );
    if (pulse === undefined) continue;
    const isAt = (place = Number.NaN): boolean => Math.abs(place - x) <= pulse.reach;
    if (!named.some(isAt) && !isAt(pulses.at(-1)?.x)) pulses.push(pulse);
  }
  return pulses;
}

/** Looks ever further to both sides, until the models there are one smooth background. */
function pulseAt(
  around: readonly Part[],
  part: Part,
  x: number,
  widest: number,
  [from, to]: readonly number[],
): Pulse | undefined {
  const component = part.reading?.lead.component;
  let uncertainty = 0;
  const modelAt = (place: number): number => {
    // Beyond a limit, f is taken to be its mirror image.
    const at = place < from ? 2 * from - place : place > to ? 2 * to - place : place;
    const fit = partAt(around, at)?.reading?.fits.find((each) => each.component === component);
    if (fit === undefined) return Number.NaN;
    uncertainty = Math.max(
      uncertainty,
      fit.uncertainty * fit.piece.envelopeAt(fit.piece.chart.distanceOf(at)),
    );
    return fit.piece.valueAt(at);
  };
  let [before, last] = [0, 0];
  for (let reach = 0.3 * (part.cell.b - part.cell.a); reach < 2 * widest && last >= 0; reach *= 2) {
    uncertainty = 0;
    const [near, middle, far] = [1, 1.5, 2].map((ratio) => {
      const [left, right] = [modelAt(x - ratio * reach), modelAt(x + ratio * reach)];
      return [right + left, (right - left) / ratio];
    });
    // What the cubic through the outer four misses at the inner two, in its even and its odd part.
    const [even, odd] = near.map((y, k) => Math.abs(y - middle[k] - (5 / 7) * (middle[k] - far[k])));
    const trace = Math.max(before, last);
    if (SHEER * (even + odd - uncertainty) < trace && STEPS * uncertainty < trace) {
      const heights = Array.from({ length: STEPS }, (_, i) => {
        const t = (2 * i + 1) / STEPS - 1;
        const [evenPart, oddPart] = near.map((y, k) => y + ((t * t - 1) * (middle[k] - y)) / 1.25);
        return Math.abs(modelAt(x + t * reach) - (evenPart + t * oddPart) / 2);
      });
      const height = Math.max(...heights);
      const foot = Math.max(FOOT * height, 4 * (even + odd + uncertainty));
      const width = (2 * reach * heights.filter((each) => each >= foot).length) / STEPS;
      if (width > 0) return width < widest ? { x, reach, width, height } : undefined;
    }
    [before, last] = [last, even + odd];
  }
  return undefined;
}

function partAt(parts: readonly Part[], x: number): Part | undefined {
  let [low, high] = [0, parts.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (x > parts[middle].cell.b) low = middle + 1;
    else high = middle;
  }
  return parts[low].cell.a <= x && x <= parts[low].cell.b ? parts[low] : undefined;
}
