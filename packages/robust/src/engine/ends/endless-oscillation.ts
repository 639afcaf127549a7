import type { Probing } from "@quadkit/adaptive";
import type { Cell } from "../cells/cell.js";
import { NODES } from "../cells/nodes.js";
import type { Sample } from "../cells/sample.js";
import type { Aim, Finding, Successor, Verdict } from "../finding.js";
import { type Fit, isFaint } from "../fit/fit.js";
import { MOST_FITS, type Reading } from "../fit/reading.js";
import { oscillates } from "../fit/roughness.js";
import type { Problem } from "../problem.js";
import { divergent, RAISE_LIMIT, roundoff } from "../verdict.js";
import { End } from "./end.js";
import { eachComponent, Remainder } from "./remainder.js";
import { CONVINCING, type Estimate, sumToInfinity } from "./series.js";
import { diesAway, FEWEST_STATIONS, type Station, SURPRISE, standsOut, survey } from "./swing.js";
import { taperedIntegral } from "./taper.js";

/**
 * So many radians are resolved without a second thought.
 * Lower: a wave is surveyed twice. Higher: a chirp is taken over too late to be resolved.
 */
const AFFORDABLE_RADIANS = 1000;
/**
 * The tapers start this many times an octave.
 * Lower: a drift takes more octaves than can be resolved.
 * Higher: the terms are too alike to fix a drift to a tight tolerance.
 */
const TAPERS = 4;
/**
 * So many octaves in toward a point, an ordinary wave is flat and an endless one is not.
 * Lower: cos(1/x) is not yet fast there, and is left to the mesh.
 * Higher: beside a point other than 0 the doubles end first.
 */
const FLAT_OCTAVES = 16;
/**
 * Extrapolation may magnify the rounding of the tapered integrals this many times.
 * Lower: octaves are added that gain nothing. Higher: the sum stops short of a tight tolerance.
 */
const NOISE_GAIN = 64;

/**
 * f oscillates all the way to infinity, or ever faster toward a point. The integral is cut off smoothly ever further in,
 * which leaves out the oscillation and leaves a sum of powers to extrapolate.
 */
export class EndlessOscillation implements Finding {
  readonly kind = "endless-oscillation";

  private constructor(private readonly end: End) {}

  static find({ cell, fits }: Reading, { problem, tried }: Aim): EndlessOscillation | undefined {
    const { near, far } = cell;
    if (
      !near.open ||
      near.step !== 0 ||
      problem.kernel !== undefined ||
      !problem.accuracy.continuesEnds ||
      problem.width > MOST_FITS
    )
      return undefined;
    if (!fits.some(waves)) return undefined;
    const end = End.at(near.x, far.x, problem);
    return tried.has(`oscillation ${end.key}`) ? undefined : new EndlessOscillation(end);
  }

  *remedy({ cell }: Reading, aim: Aim): Probing<Successor[]> {
    const { end } = this;
    const { problem } = aim;
    aim.tried.add(`oscillation ${end.key}`);
    const reached = end.distanceOf(cell.far.x);
    let start = end.covers(reached) || end.infinite ? reached : end.outermost;
    if (!end.infinite && !(yield* this.persists(start, problem.width))) return [];
    let stations = yield* survey(end, start, problem.width);
    // A fast wave is taken over early, before the mesh has to resolve it.
    const octaves = this.octavesToRetreat(stations);
    if (octaves > 0) {
      start = end.inward(start, -octaves);
      stations = yield* survey(end, start, problem.width);
    }
    if (!isEndless(stations)) return [];

    const outer = end.sampleAt(start);
    if (!diesAway(stations)) {
      return this.withoutValue(outer, divergent("undamped-wave", end.x), problem);
    }
    const summed = yield* this.sum(outer, lastSurprise(stations, cell, end, problem), aim);
    return summed ?? this.withoutValue(outer, this.unsettled(), problem);
  }

  private withoutValue(outer: Sample, why: Verdict, problem: Problem): Successor[] {
    const unknown = eachComponent(problem, () => ({ value: 0, error: Infinity }));
    return Remainder.of(this.end.cellFrom(outer), unknown, 0, problem, () => ({ ...why, valueless: true }));
  }

  /** Whether f still oscillates far in toward a point. Any ordinary wave has long since flattened out there. */
  private *persists(distance: number, width: number): Probing<boolean> {
    const { end } = this;
    const deep = end.inward(distance, FLAT_OCTAVES);
    const ys = yield Array.from({ length: NODES }, (_, i) => end.xAt(end.inward(deep, Math.sqrt(i / NODES))));
    return Array.from({ length: width }).some((_, k) =>
      oscillates(Array.from({ length: NODES }, (_, i) => ys[i * width + k])),
    );
  }

  /** How much further out the tapers must start, for the waves there to be few enough to resolve. */
  private octavesToRetreat(stations: readonly Station[]): number {
    if (stations.length < FEWEST_STATIONS) return 0;
    const [first, later] = [stations[0], stations[FEWEST_STATIONS - 1]];
    // The power of the distance by which the phase grows.
    const growth = Math.log2(radiansAt(later) / radiansAt(first)) / (FEWEST_STATIONS - 1);
    // The tapers need two octaves, at the end of which the wave must still be affordable.
    let octaves =
      growth > 0
        ? Math.max(0, Math.ceil(Math.log2(radiansAt(first) / (2 * AFFORDABLE_RADIANS)) / growth + 2))
        : 0;
    while (octaves > 0 && !this.end.covers(this.end.inward(first.distance, -octaves)))
      octaves = Math.min(octaves - 1, 64);
    return octaves;
  }

  /** Resolves octave after octave, at least past `surprise`, until the tapered integrals show their limit. */
  private *sum(outer: Sample, surprise: number, aim: Aim): Probing<Successor[] | undefined> {
    const { end } = this;
    const { problem } = aim;
    const start = end.distanceOf(outer.x);
    const readings: Reading[] = [];
    const tapered: number[][] = eachComponent(problem, () => []);
    let edge = outer;
    let best: Estimate[] | undefined;
    for (let octave = 0, room = aim.capacity / 4; room >= 1; octave++) {
      const inner = end.sampleAt(end.inward(start, octave + 1));
      const resolved = yield* aim.resolve(end.shell(edge, inner), room);
      if (resolved === undefined) break;
      readings.push(...resolved);
      edge = inner;
      room -= resolved.length;

      for (const [k, sums] of tapered.entries()) {
        const pieces = readings.map(({ fits }) => fits[k].piece);
        while (sums.length <= TAPERS * octave)
          sums.push(taperedIntegral(pieces, end, end.inward(start, sums.length / TAPERS)));
      }
      // The last octave of tapers must lie wholly beyond the surprise.
      if (octave < 1 + Math.abs(Math.log2(surprise / start))) continue;
      const swing = resolved.reduce((most, { magnitude }) => Math.max(most, magnitude), 0);
      const limits = tapered.map((sums, k) =>
        limitOf(
          sums,
          readings.map(({ fits }) => fits[k]),
          swing,
        ),
      );
      const within = (share: number): boolean =>
        limits.every(
          ({ value, error, floor }) => error <= Math.max(share * Math.max(swing, Math.abs(value)), floor),
        );
      if (!within(CONVINCING)) continue;
      // A limit that one more octave has not improved is as good as rounding allows.
      const stalled =
        best !== undefined && limits.every(({ error }, k) => 2 * error > (best?.[k].error ?? 0));
      best = limits.map((limit, k) => (best && best[k].error < limit.error ? best[k] : limit));
      if (stalled || within(problem.tolerance.goal.relTol / 2)) break;
    }
    if (best === undefined) return undefined;
    const magnitude = Math.max(...tapered.map((sums) => Math.abs(sums[0])), readings[0].magnitude);
    return Remainder.of(end.cellFrom(outer), best, magnitude, problem, (outcome) =>
      roundoff(outcome, { cause: "endless-wave", where: end.x }),
    );
  }

  private unsettled(): Verdict {
    return {
      status: "limit-reached",
      diagnosis: { cause: "unsettled-wave", where: this.end.x, cures: [RAISE_LIMIT] },
    };
  }
}

const waves = ({ complete, piece, ys }: Fit): boolean => complete && !isFaint(piece) && oscillates(ys);

const radiansAt = ({ distance, radian }: Station): number => distance / radian;

/** Whether the waves go on. If f dies or flattens out within reach, or stops short, the mesh can follow it there. */
function isEndless(stations: readonly Station[]): boolean {
  if (stations.length < FEWEST_STATIONS) return false;
  const [first, last] = [stations[0], stations[stations.length - 1]];
  const dead = stations.find(
    ({ amplitude, distance }) => amplitude * distance < Number.EPSILON * first.swing,
  );
  if (dead === undefined) return radiansAt(last) > AFFORDABLE_RADIANS;
  const before = stations[stations.indexOf(dead) - 1];
  return dead.amplitude > 0 && before !== undefined && radiansAt(before) > AFFORDABLE_RADIANS;
}

/** The innermost distance at which f is larger than its trend, by a station or any sample of the cell, or has a hint. */
function lastSurprise(
  stations: readonly Station[],
  { witnesses }: Cell,
  end: End,
  { hints }: Problem,
): number {
  let surprise = stations[0].distance;
  for (const [i, station] of stations.entries()) {
    const [previous, next] = [stations[Math.max(i - 1, 0)], stations[Math.min(i + 1, stations.length - 1)]];
    const within = (x: number): boolean =>
      (end.distanceOf(x) - station.distance) * (end.distanceOf(x) - next.distance) < 0;
    const ceiling = SURPRISE ** 2 * Math.max(previous.amplitude, next.amplitude);
    const towers = witnesses.some((sample) => within(sample.x) && Math.hypot(...sample.ys) > ceiling);
    if (towers || hints.some(within) || standsOut(stations, i)) surprise = next.distance;
  }
  return surprise;
}

/** The limit of one component's tapered integrals, and the least error that their rounding allows it. */
function limitOf(sums: readonly number[], fits: readonly Fit[], swing: number): Estimate & { floor: number } {
  // The cells are resolved to rounding, and their errors are independent.
  const noise = fits.reduce((sum, { error }) => Math.hypot(sum, error), 0) + Number.EPSILON * swing;
  const steps = sums.slice(1).map((sum, i) => ({ value: sum - sums[i], error: noise / TAPERS }));
  const [last, floor] = [sums[sums.length - 1], NOISE_GAIN * noise];
  // With no drift, the sums have stopped.
  const stopped = {
    value: last,
    error: noise + Math.abs(last - sums[sums.length - 2]) + Math.abs(last - sums[sums.length - 3]),
    floor,
  };
  const rest = stopped.error > floor / 16 ? sumToInfinity(steps) : undefined;
  return rest && rest.error < stopped.error
    ? { value: sums[0] + rest.value, error: rest.error, floor }
    : stopped;
}
