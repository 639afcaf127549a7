import type { Spot } from "./profile.js";

/** A local maximum of a profile with the run of spots around it that are nearly as high, all by their indices. */
export interface Crown {
  readonly first: number;
  readonly top: number;
  readonly last: number;
}

/** A sum of many terms may be off by this share of its size. */
export const NOISE_IN_LOG = 1e-12;

/** How far below its top a crown reaches: a factor e in f, and whatever may be rounding. */
export const depthAt = (height: number): number => 1 + NOISE_IN_LOG * Math.abs(height);

/** The crown around a spot, unless a higher spot lies in it. Of equal spots, the first is the top. */
function crownAt(spots: readonly Spot[], top: number): Crown | undefined {
  const { y } = spots[top];
  if (!(y > spots[top - 1]?.y && y >= spots[top + 1]?.y)) return undefined;
  const floor = y - depthAt(y);
  let [first, last] = [top, top];
  // Both ways in step, so that a ripple on a long slope is dismissed at once.
  for (let growing = true; growing; ) {
    const [left, right] = [spots[first - 1]?.y, spots[last + 1]?.y];
    if (left >= y || right > y) return undefined;
    if (left > floor) first--;
    if (right > floor) last++;
    growing = left > floor || right > floor;
  }
  return { first, top, last };
}

export function crownsOf(spots: readonly Spot[]): Crown[] {
  return spots.flatMap((_, i) => crownAt(spots, i) ?? []);
}
