import type { Cure, Probing } from "@quadkit/adaptive";
import { CENTRE, NODES } from "../cells/nodes.js";
import type { Aim, Finding, Successor, Verdict } from "../finding.js";
import { isFaint } from "../fit/fit.js";
import { MOST_FITS, type Reading } from "../fit/reading.js";
import { oscillates } from "../fit/roughness.js";
import type { Problem } from "../problem.js";
import { CHECK_FORMULA, divergent, limitFor, roundoff } from "../verdict.js";
import type { Burst } from "./bursts.js";
import { findChanges } from "./changes.js";
import { eachComponent, settle, takeOver, unexplained } from "./continuation.js";
import type { End } from "./end.js";
import { fadeOut } from "./fading.js";
import { MARGIN } from "./rule.js";
import {
  AFFORDABLE_RADIANS,
  ceilingOf,
  diesAway,
  FEWEST_STATIONS,
  isEndless,
  living,
  radiansAt,
  radiansUpTo,
  type Station,
  standsOut,
  survey,
} from "./stations.js";

// f oscillates all the way to infinity, or ever faster toward a point. A survey finds the last place at which the wave
// changes. The mesh resolves it up to there, and the rest is faded out.

/**
 * So many octaves in toward a point, an ordinary wave is flat and an endless one is not.
 * Lower: cos(1/x) is not yet fast there, and is left to the mesh.
 * Higher: beside a point other than 0 the doubles end first.
 */
const FLAT_OCTAVES = 16;
/** A cell holds about this many radians of a wave that is resolved to most of its digits. */
const RADIANS_PER_CELL = 8;
/** The tapers need about this many radians of the slowest tone. */
const RADIANS_TO_FADE = 256;
/** A power that changes by less than this over the last bursts has no logarithm beside it. */
const STEADY = 1e-3;

export function mayOscillateWithoutEnd(
  { cell: { near }, fits }: Reading,
  { kernel, width }: Problem,
): boolean {
  if (!near.open || near.step !== 0 || kernel !== undefined || width > MOST_FITS) return false;
  return fits.some(({ complete, piece, ys }) => complete && !isFaint(piece) && oscillates(ys));
}

export function* continueWave(end: End, reached: number, _: Reading, aim: Aim): Probing<Successor[]> {
  const { problem } = aim;
  const { width } = problem;
  const from = end.covers(reached) || end.infinite ? reached : end.outermost;
  if (!end.infinite && !(yield* persists(end, from, width))) return [];
  let stations = yield* survey(end, from, width);
  // A fast wave is taken over early, before the mesh has to resolve it.
  const octaves = octavesToRetreat(end, stations);
  if (octaves > 0)
    stations = [...(yield* survey(end, end.inward(from, -octaves), width, octaves)), ...stations];

  const surprise = lastSurprise(end, stations, aim);
  const later = stations.filter(({ distance }) => end.octavesFrom(surprise, distance) >= 0);
  if (!isEndless(later)) return [];
  const withoutValue = (start: number, why: Verdict): Successor[] => {
    const sums = eachComponent(problem, () => ({ value: 0, error: Infinity }));
    return takeOver(end, { start, sums, magnitude: 0, why: () => ({ ...why, valueless: true }) }, problem);
  };
  const [first] = stations;
  if (living(later).length === later.length && !diesAway(later))
    return withoutValue(first.distance, divergent("undamped-wave", end.x));

  const { last: change, lawful } = yield* findChanges(end, later, width);
  const start = change ? end.distanceOf(change.x) : surprise;
  const cells = radiansUpTo(end, stations, start) / RADIANS_PER_CELL;
  if (cells > aim.capacity) {
    const diagnosis = { cause: "changing-wave", where: end.xAt(start), cures: cureFor(cells) } as const;
    return withoutValue(first.distance, { status: "limit-reached", diagnosis });
  }
  const exponent = driftPowers(lawful).find((power) => (end.infinite ? 1 : -1) * (power + 1) > -STEADY / 8);
  if (exponent !== undefined) {
    const diagnosis = { cause: "power-law", where: end.x, exponent, cures: [CHECK_FORMULA] } as const;
    return withoutValue(start, { status: "divergent", diagnosis });
  }

  // The sum waits for the rest of the mesh, which shows where the body of f is and how large the integral.
  const pending: Finding = {
    kind: "wave",
    pending: true,
    *remedy() {
      const seen = change ? start : (lawful[0]?.distance ?? start);
      const changed = start === first.distance ? undefined : (change ?? later[0]);
      const faded = yield* fadeOut(end, start, seen, changed?.radian, aim);
      if (faded === undefined) return withoutValue(start, unsettled(end, stations, lawful, aim));
      const why = (outcome: Parameters<typeof roundoff>[0]) =>
        roundoff(outcome, { cause: "endless-wave", where: end.x });
      return takeOver(end, { start, ...faded, why }, problem);
    },
  };
  const sums = eachComponent(problem, () => ({ value: 0, error: 0 }));
  return [settle(end, { start, sums, magnitude: later[0].swing }, pending, problem)];
}

/** Whether f still oscillates far in toward a point. Any ordinary wave has long since flattened out there. */
function* persists(end: End, distance: number, width: number): Probing<boolean> {
  const deep = end.inward(distance, FLAT_OCTAVES);
  const ys = yield Array.from({ length: NODES }, (_, i) => end.xAt(end.inward(deep, Math.sqrt(i / NODES))));
  return Array.from({ length: width }).some((_, k) =>
    oscillates(Array.from({ length: NODES }, (_, i) => ys[i * width + k])),
  );
}

/** How much further out the tapers must start, for the waves there to be few enough to resolve. */
function octavesToRetreat(end: End, stations: readonly Station[]): number {
  if (stations.length < FEWEST_STATIONS) return 0;
  const [first, later] = [stations[0], stations[FEWEST_STATIONS - 1]];
  // The power of the distance by which the phase grows.
  const growth = Math.log2(radiansAt(later) / radiansAt(first)) / (FEWEST_STATIONS - 1);
  // The tapers need two octaves, at the end of which the wave must still be affordable.
  let octaves =
    growth > 0
      ? Math.max(0, Math.ceil(Math.log2(radiansAt(first) / (2 * AFFORDABLE_RADIANS)) / growth + 2))
      : 0;
  while (octaves > 0 && !end.covers(end.inward(first.distance, -octaves)))
    octaves = Math.min(octaves - 1, 64);
  return octaves;
}

/** The first station beyond all that the stations do not explain, and beyond every hint and jump that is known. */
function lastSurprise(end: End, stations: readonly Station[], aim: Aim): number {
  if (stations.length === 0) return Number.NaN;
  const alive = living(stations);
  const expect = ({ x, y }: { x: number; y: number }) => {
    const ceiling = ceilingOf(end, alive, end.distanceOf(x));
    return { misfit: ceiling === undefined || Math.abs(y) <= ceiling ? 0 : y / ceiling, noise: 0 };
  };
  const edges = aim
    .parts()
    .flatMap(({ cell: { lower } }) => (lower.open && lower.x !== end.x ? [lower.x] : []));
  // The body of f may lie in the first octave, and is better left to the mesh, which the other tail sees too.
  const [first, second] = stations;
  const tallest = aim
    .parts()
    .filter(({ cell }) => !(end.octavesFrom(first.distance, end.distanceOf(cell.nodeAt(CENTRE))) > 0))
    .reduce((most, { reading }) => Math.max(most, ...(reading?.lead.ys.map(Math.abs) ?? [])), 0);
  const places = [
    ...(first.amplitude > 2 * Math.max(tallest, second?.amplitude) ? [first.distance] : []),
    ...unexplained(end, stations[0].distance, expect, [], aim).map(({ distance }) => distance),
    ...[...edges, ...aim.problem.hints].map((x) => end.distanceOf(x)),
    ...alive.filter((_, i) => standsOut(alive, i)).map(({ distance }) => distance),
  ];
  const passed = stations.map(({ distance }) =>
    places.some((place) => end.octavesFrom(distance, place) >= 0),
  );
  return stations[Math.min(passed.lastIndexOf(true) + 1, stations.length - 1)].distance;
}

/** A mean that stands clear of the leak of the tones. */
const isDrift = ({ amplitude, blur }: Burst, mean: number): boolean =>
  Math.abs(mean) > MARGIN ** 2 * blur * amplitude;

/** The powers of the distance by which the parts of f go that do not oscillate, where the last bursts agree on one. */
function driftPowers(bursts: readonly Burst[]): number[] {
  const last = bursts.slice(-2 * FEWEST_STATIONS);
  return (last[0]?.means ?? []).flatMap((_, k) => {
    const powers = last
      .slice(1)
      .map(
        ({ means, distance }, i) =>
          Math.log(means[k] / last[i].means[k]) / Math.log(distance / last[i].distance),
      );
    const steady = powers.length > FEWEST_STATIONS && Math.max(...powers) - Math.min(...powers) < STEADY;
    return steady && last.every((burst) => isDrift(burst, burst.means[k])) ? powers.slice(-1) : [];
  });
}

const cureFor = (cells: number): Cure[] => [limitFor(cells) ?? { kind: "sine-weight" }];

/** A mean that changes its sign is a slow tone, which more intervals would fade out, as they would settle a drift by a power. */
function unsettled(end: End, stations: readonly Station[], bursts: readonly Burst[], aim: Aim): Verdict {
  const flips = (burst: Burst, i: number): boolean =>
    i > 0 && burst.means.some((mean, k) => isDrift(burst, mean) && mean * bursts[i - 1].means[k] < 0);
  const [flip, again] = bursts.filter(flips);
  const faded = again && end.inward(flip.distance, Math.log2(RADIANS_TO_FADE));
  const needed = faded ? radiansUpTo(end, stations, faded) / RADIANS_PER_CELL : 0;
  const settles = needed > 0 || driftPowers(bursts).length > 0;
  const cures: Cure[] = settles ? cureFor(Math.max(needed, 4 * aim.capacity)) : [{ kind: "separate-drift" }];
  return { status: "limit-reached", diagnosis: { cause: "unsettled-wave", where: end.x, cures } };
}
