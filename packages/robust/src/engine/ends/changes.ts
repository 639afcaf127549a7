import type { Probing } from "@quadkit/adaptive";
import { type Burst, burstAt } from "./bursts.js";
import type { End } from "./end.js";
import { explains, MARGIN, median } from "./rule.js";
import { radiansAt, type Station } from "./stations.js";

// Where an oscillation stops following the law that it ends with. Only beyond there can it be continued.

/** The noise of a measure is the most by which this many of the looks beyond it miss their law. */
const NEIGHBOURS = 6;
/**
 * Past a turn, the power by which the frequency grows falls by more than this from one octave to the next.
 * Lower: a frequency that levels off is searched for a turn. Higher: a turn is missed.
 */
const OVERSHOOT = 0.35;
/** A turn is located to an octave over 2 to this power, and there the wave is slower by at least this factor. */
const HALVINGS = 5;
const DIP = 3;

/** A burst at each station beyond the last at which the wave is too slow for one. */
export function* burstsAlong(end: End, stations: readonly Station[], width: number): Probing<Burst[]> {
  let bursts: Burst[] = [];
  for (const station of stations.filter(({ blurred }) => !blurred)) {
    const distance = end.inward(station.distance, 1 / 2);
    const burst = radiansAt(station) > 16 ? yield* burstAt(end, distance, station.radian, width) : undefined;
    bursts = burst ? [...bursts, burst] : [];
  }
  return bursts;
}

/** The first burst from which on every measure keeps to a power of the distance; none if they all do. */
export function lastLeap(end: End, bursts: readonly Burst[]): Burst | undefined {
  const faint = (size: number, { amplitude, blur }: Burst) => {
    const level = Math.hypot(size, MARGIN * blur * amplitude);
    return { level, blur: (blur * amplitude) / level };
  };
  const measures = [
    bursts.map(({ amplitude, blur }) => ({ level: amplitude, blur })),
    bursts.map(({ radian, blur }) => ({ level: radian, blur })),
    bursts.map((burst) => faint(Math.hypot(...burst.means), burst)),
    bursts.map((burst) => faint(burst.undertone, burst)),
  ];
  const leaps = measures.map((measure) => {
    const slopes = slopesOf(end, bursts, (i) => measure[i].level);
    // By how much each is missed by the power through the two beyond it, for a step of one octave.
    const misses = slopes.slice(1).map((slope, i) => Math.abs(slope - slopes[i]));
    return findLast(misses, (miss, i) => {
      const beyond = misses.slice(i + 1, i + 1 + NEIGHBOURS);
      const others =
        beyond.length > NEIGHBOURS / 2 ? beyond : misses.slice(Math.max(0, i - 1 - NEIGHBOURS), i - 1);
      const blur = Math.max(...measure.slice(i, i + 3).map(({ blur }) => blur));
      // What a smooth law leaves out grows toward its start, by up to the square of the step.
      const step = end.octavesFrom(bursts[i].distance, bursts[i + 2].distance) / 2;
      return (
        i + others.length > 1 &&
        others.length > 0 &&
        !explains(Math.min(miss, 1), 2 ** step * Math.max(blur, ...others))
      );
    });
  });
  const last = Math.max(...leaps);
  return last < 0 ? undefined : bursts[last + 1];
}

/** The last place at which the phase stands still, where the integral gets most of its value. */
export function* lastTurn(end: End, bursts: readonly Burst[], width: number): Probing<Burst | undefined> {
  const slopes = slopesOf(end, bursts, (i) => 1 / bursts[i].radian);
  const falls = slopes.slice(1).map((slope, i) => slopes[i] - slope);
  // The quieter half of the falls are those far from any turn, and show the scatter.
  const sizes = falls.map(Math.abs);
  const scatter = MARGIN * (median(sizes.filter((size) => size <= median(sizes))) ?? 0);
  for (let i = falls.length - 1; i >= 0; i--) {
    const turn = falls[i] > OVERSHOOT + scatter ? yield* turnNear(end, bursts[i], bursts[i + 1], width) : undefined;
    if (turn !== undefined) return turn;
  }
  return undefined;
}

/** Closes in on the slowest wave within two octaves of a burst, and gives a burst just beyond it if it is a turn. */
function* turnNear(end: End, from: Burst, next: Burst, width: number): Probing<Burst | undefined> {
  const known = [from, next];
  const beyond = ({ distance }: Burst): Burst =>
    known
      .filter((burst) => end.octavesFrom(distance, burst.distance) > 0)
      .sort((p, q) => end.octavesFrom(q.distance, p.distance))[0] ?? next;
  let slowest = from;
  for (let halvings = 0; halvings <= HALVINGS; halvings++) {
    const centre = slowest;
    for (const side of halvings === 0 ? [-1] : [1, -1]) {
      const distance = end.inward(centre.distance, side * 2 ** -halvings);
      if (!end.covers(distance)) continue;
      const burst = yield* burstAt(end, distance, centre.radian, width);
      // A wave that is too slow for a burst is slower than any.
      if (burst === undefined) return beyond({ ...centre, distance });
      known.push(burst);
      if (burst.radian > slowest.radian) slowest = burst;
    }
  }
  return slowest.radian > DIP * next.radian ? beyond(slowest) : undefined;
}

/** The power of the distance by which a measure goes from each burst to the next. */
function slopesOf(end: End, bursts: readonly Burst[], measure: (index: number) => number): number[] {
  return bursts
    .slice(1)
    .map(
      ({ distance }, i) =>
        Math.log2(measure(i + 1) / measure(i)) / end.octavesFrom(bursts[i].distance, distance),
    );
}

function findLast(values: readonly number[], test: (value: number, index: number) => boolean): number {
  return values.map(test).lastIndexOf(true);
}
