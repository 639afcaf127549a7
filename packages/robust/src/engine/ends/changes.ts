import type { Probing } from "@quadkit/adaptive";
import { type Burst, burstAt, crestAt, FEWEST_RADIANS, LEAK, retaken } from "./bursts.js";
import type { End } from "./end.js";
import { explains, MARGIN, median } from "./rule.js";
import {
  AFFORDABLE_RADIANS,
  FEWEST_STATIONS,
  living,
  radiansAt,
  STILL,
  type Station,
  survey,
} from "./stations.js";

// Where an oscillation stops following the law that it ends with. Only beyond there can it be continued.

/** The noise of a measure is the most by which this many of the looks beyond it miss their law. */
const NEIGHBOURS = 6;
/**
 * Past a turn, the power by which the frequency grows falls by more than this from one octave to the next.
 * Lower: a frequency that levels off is searched for a turn. Higher: a turn is missed.
 */
const OVERSHOOT = 0.35;
/** A crest may be off by this much, which is worth its cost only if the amplitudes are off by more. */
const CREST_BLUR = 0.04;
/** A phase is followed while it keeps within so many radians of its law, and may always be off by the second number. */
const LOCKED = 0.1;
const SLIP = 1e-3;
/** A turn is located to an octave over 2 to this power, and there the wave is slower by at least this factor. */
const HALVINGS = 5;
const DIP = 3;
/** A passing undertone is at least this share of the wave, and falls to this share of itself within two octaves. */
const UNDERTONE = 0.01;

/** What the bursts along an end show. */
export interface Changes {
  /** Where the last change is over, and the length of a radian there. */
  readonly last: { readonly x: number; readonly radian: number } | undefined;
  /** The bursts from there on. */
  readonly lawful: readonly Burst[];
}

export function* findChanges(
  end: End,
  stations: readonly Station[],
  width: number,
  recentre = end.infinite,
): Probing<Changes> {
  const bursts = yield* burstsAlong(end, living(stations), width);
  const leap = yield* lastLeap(end, bursts, width);
  const turn = yield* lastTurn(end, bursts, width);
  // A burst on a turn leaps too, which the closer look will tell from another change.
  const turnsLast = turn && !(leap && end.octavesFrom(turn.distance, leap.distance) > (recentre ? 1.5 : 0));
  const burst = turnsLast ? turn : leap;
  let last = burst && { x: end.xAt(burst.distance), radian: burst.radian };
  if (turnsLast && recentre) {
    // Past a turn the wave lives on the scale of its distance from there, which the octaves so far were too wide for.
    const lead = FEWEST_RADIANS * turn.radian;
    const centred = end.from(end.xAt(turn.distance - lead)).beyond(lead);
    const closer = yield* survey(centred, lead, width, Math.log2(turn.distance / lead) + NEIGHBOURS + 2);
    last = (yield* findChanges(centred, closer, width, false)).last ?? last;
  }
  const start = last && end.distanceOf(last.x);
  return { last, lawful: bursts.filter(({ distance }) => !(start && end.octavesFrom(start, distance) < 0)) };
}

/** A burst at each station beyond the last at which the wave is too slow for one. */
function* burstsAlong(end: End, stations: readonly Station[], width: number): Probing<Burst[]> {
  let bursts: Burst[] = [];
  for (const station of stations.filter(({ blurred }) => !blurred)) {
    const distance = end.inward(station.distance, 1 / 2);
    // Even samples that are too far apart can agree on a false wave, so a guess errs on the short side.
    const guess = Math.min(station.radian, 2 * (bursts.at(-1)?.radian ?? Infinity));
    const burst = radiansAt(station) > STILL ? yield* burstAt(end, distance, guess, width) : undefined;
    bursts = burst ? [...bursts, burst] : [];
  }
  return bursts;
}

/** The first burst from which on every measure keeps to a power of the distance; none if they all do. */
function* lastLeap(end: End, bursts: Burst[], width: number): Probing<Burst | undefined> {
  let last = lastMissed(measuresOf(end, bursts));
  for (let doubted = -1; last >= 0 && last !== doubted; last = lastMissed(measuresOf(end, bursts))) {
    doubted = last;
    bursts[last] = yield* retaken(end, bursts[last], width);
  }
  const amplitudes = missesOf(
    end,
    bursts,
    bursts.map(({ amplitude }) => amplitude),
    () => 0,
  );
  if (median(amplitudes.map(({ miss }) => miss)) > CREST_BLUR) {
    const crests: number[] = [];
    for (const { distance } of bursts) crests.push(yield* crestAt(end, distance, width));
    // The scatter of a crest has no long tail, so it needs less of a margin. It is erratic until a beat fits in its span.
    const misses = missesOf(end, bursts, crests, () => CREST_BLUR);
    const before = (i: number): number =>
      Math.max(...[2, 3].map((back) => misses[i - back]?.miss ?? Infinity));
    last = Math.max(
      last,
      lastMissed([misses.map(({ miss, noise }, i) => ({ miss, noise: Math.max(noise / 4, before(i)) }))]),
    );
  }
  last = Math.max(last, yield* lastUndertone(end, bursts, width));
  last = Math.max(last, firstSlip(end, bursts, last + 1));
  return last < 0 ? undefined : bursts[last + 1];
}

/** Where one tone of several turns, it is for a while much slower than the rest. This is the burst after that, or −1. */
function* lastUndertone(end: End, bursts: Burst[], width: number): Probing<number> {
  const shareAt = (i: number): number => bursts[i].undertone / bursts[i].amplitude;
  const passes = (i: number): boolean =>
    shareAt(i) > UNDERTONE && Math.max(shareAt(i + 2), shareAt(i + 3)) < UNDERTONE * shareAt(i);
  for (let i = bursts.length - FEWEST_STATIONS; i >= 0; i--) {
    if (passes(i)) bursts[i] = yield* retaken(end, bursts[i], width);
    if (passes(i)) return i + 1;
  }
  return -1;
}

type Misses = readonly { readonly miss: number; readonly noise: number }[];

const lastMissed = (measures: readonly Misses[]): number =>
  Math.max(
    ...measures.map((misses) => misses.map(({ miss, noise }) => explains(miss, noise)).lastIndexOf(false)),
  );

function measuresOf(end: End, bursts: readonly Burst[]): Misses[] {
  const missesIn = (levels: readonly number[], blurAt: (index: number) => number) =>
    missesOf(end, bursts, levels, blurAt);
  /** A measure that may be no more than the leak of the tones, as a share of the amplitude. */
  const faint = (sizeOf: (burst: Burst) => number) => {
    const shares = bursts.map((burst) => Math.hypot(MARGIN * LEAK, sizeOf(burst) / burst.amplitude));
    return missesIn(shares, (i) => bursts[i].blur / shares[i]);
  };
  const amplitudes = missesIn(
    bursts.map(({ amplitude }) => amplitude),
    (i) => bursts[i].blur,
  );
  // Beats move the amplitude much, and the radian a little where they are low.
  const beating = (i: number): number => amplitudes[Math.min(i, amplitudes.length - 1)].noise / (4 * MARGIN);
  return [
    amplitudes,
    missesIn(
      bursts.map(({ radian }) => radian),
      (i) => bursts[i].blur + beating(i),
    ),
    faint(({ means }) => Math.hypot(...means)),
    faint(({ undertone }) => undertone),
  ];
}

/**
 * The burst after which the phase of a single tone slips, or −1. Whole turns are counted by the frequencies at first, and
 * then by the growth of the phase so far, which unlike them gets surer with each octave.
 */
function firstSlip(end: End, bursts: readonly Burst[], from: number): number {
  const turns: number[] = [];
  const slips: number[] = [];
  for (let i = from; i + 1 < bursts.length; i++) {
    const [outer, inner] = [bursts[i], bursts[i + 1]];
    if (end.octavesFrom(outer.distance, inner.distance) > 1.5) break;
    const [start, finish] = [outer, inner].map(({ distance, radian }) => distance / radian);
    const byFrequency =
      ((finish - start) / Math.log(finish / start)) * Math.log(inner.distance / outer.distance);
    const expected = turns.length < 2 ? byFrequency : turns[turns.length - 1] ** 2 / turns[turns.length - 2];
    const off = inner.phase - outer.phase - expected;
    const slip = off - 2 * Math.PI * Math.round(off / (2 * Math.PI));
    // What a smooth law leaves out at most quadruples from one step to the next.
    const noise = slips.length > 0 ? Math.max(...slips.slice(-2)) : Infinity;
    // Over many turns, one small slip may be luck.
    const isLocked = noise < LOCKED && (slips.length > 1 || Math.abs(turns[0]) < 4 * AFFORDABLE_RADIANS);
    if (isLocked && !explains(slip, 2 * noise + SLIP)) return i;
    if (noise > 4 * LOCKED && slips.length > 1) break;
    turns.push(expected + slip);
    slips.push(Math.abs(slip));
  }
  return -1;
}

/** By how much each level misses the power through the two beyond it, and the noise in that. */
function missesOf(
  end: End,
  bursts: readonly Burst[],
  levels: readonly number[],
  blurAt: (index: number) => number,
) {
  const slopes = slopesOf(end, bursts, levels);
  const misses = slopes.slice(1).map((slope, i) => ({
    miss: Math.abs(slope - slopes[i]),
    blur: Math.max(bursts[i].bias, blurAt(i), blurAt(i + 1), blurAt(i + 2)),
    step: end.octavesFrom(bursts[i].distance, bursts[i + 2].distance) / 2,
  }));
  // Where a measure is erratic, as under a beat, a miss does not shrink with a longer step.
  const scatter = misses.map(({ miss, blur, step }) => (miss > blur ? miss * step : 0));
  return misses.map(({ miss, blur, step }, i) => {
    const beyond = scatter.slice(i + 1, i + 1 + NEIGHBOURS);
    const telling = beyond.length > NEIGHBOURS / 2 || (beyond.length > 1 && Math.max(...beyond) === 0);
    const others = telling ? beyond : scatter.slice(0, Math.max(0, i - 1)).slice(-NEIGHBOURS);
    // What a smooth law leaves out grows toward its start, the more the longer the step.
    return { miss, noise: others.length > 0 ? 2 ** step * Math.max(blur, ...others) : Infinity };
  });
}

/** The last place at which the phase stands still, where the integral gets most of its value. */
function* lastTurn(end: End, bursts: readonly Burst[], width: number): Probing<Burst | undefined> {
  const slopes = slopesOf(
    end,
    bursts,
    bursts.map(({ radian }) => 1 / radian),
  );
  const falls = slopes.slice(1).map((slope, i) => slopes[i] - slope);
  // The quieter half of the falls are those far from any turn, and show the scatter.
  const sizes = falls.map(Math.abs);
  const scatter = MARGIN * (median(sizes.filter((size) => size <= median(sizes))) ?? 0);
  for (let i = falls.length - 1; i >= 0; i--) {
    // The frequency overshoots its law just past a turn, and changes from falling to growing across it.
    const dips = slopes[i] < 0 && slopes[i + 1] > 0 && -falls[i] > OVERSHOOT + scatter;
    const from = dips ? i + 1 : falls[i] > OVERSHOOT + scatter ? i : undefined;
    const turn = from === undefined ? undefined : yield* turnNear(end, bursts[from], bursts[from + 1], width);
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
      // A guess that is too long could take the fast wave beside a turn for a slow one.
      const guess = Math.min(centre.radian, beyond({ ...centre, distance }).radian) / 2;
      const burst = yield* burstAt(end, distance, guess, width);
      // A wave that is too slow for a burst is slower than any.
      if (burst === undefined) return beyond({ ...centre, distance });
      known.push(burst);
      if (burst.radian > slowest.radian) slowest = burst;
    }
  }
  return slowest.radian > DIP * next.radian ? beyond(slowest) : undefined;
}

/** The power of the distance by which a measure goes from each burst to the next. */
function slopesOf(end: End, bursts: readonly Burst[], levels: readonly number[]): number[] {
  return bursts
    .slice(1)
    .map(
      ({ distance }, i) =>
        Math.log2(levels[i + 1] / levels[i]) / end.octavesFrom(bursts[i].distance, distance),
    );
}
