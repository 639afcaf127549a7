import type { Probing } from "@quadkit/adaptive";
import type { Aim } from "../finding.js";
import type { Fit } from "../fit/fit.js";
import type { Reading } from "../fit/reading.js";
import { eachComponent } from "./continuation.js";
import type { End } from "./end.js";
import { CONVINCING, type Estimate, sumToInfinity } from "./series.js";
import { taperedIntegral } from "./taper.js";

// The integral of an endless wave is cut off smoothly ever further in. That leaves out the oscillation, and leaves a
// sum of powers of the distance to extrapolate.

/**
 * The tapers start this many times an octave.
 * Lower: a drift takes more octaves than can be resolved.
 * Higher: the terms are too alike to fix a drift to a tight tolerance.
 */
const TAPERS = 4;
/**
 * Extrapolation may magnify the rounding of the tapered integrals this many times.
 * Lower: octaves are added that gain nothing. Higher: the sum stops short of a tight tolerance.
 */
const NOISE_GAIN = 64;
/** A shell of up to so many cells is cheap, and is resolved to rounding whatever the tolerance. */
const CHEAP = 128;
/** Where distances count from a place close by, the first taper starts so many radians on from it. */
const FIRST_RADIANS = 32;

type Limit = Estimate & { readonly noise: number };

/** The tapered integrals of each component, with distances counted from one origin. */
interface Series {
  readonly end: End;
  readonly first: number;
  readonly sums: number[][];
}

/**
 * Resolves shell after shell from `start`, until the tapered integrals show their limit or the intervals run out.
 *
 * @param seen The distance up to which nothing else has looked closely at f, so that the last tapers must lie beyond.
 * @param radian Its length, if the wave has just changed. Distances from 0 may then be far longer than is needed.
 */
export function* fadeOut(
  end: End,
  start: number,
  seen: number,
  radian: number | undefined,
  aim: Aim,
): Probing<{ sums: Estimate[]; magnitude: number } | undefined> {
  const { problem } = aim;
  const parts = aim.parts();
  const rest = parts.reduce((sum, { value }) => sum + value, 0);
  const nearby = end.infinite && radian !== undefined && FIRST_RADIANS * radian < start;
  const pace = nearby ? end.from(end.xAt(start - FIRST_RADIANS * radian)) : end;
  const seriesFrom = (each: End, first = each.distanceOf(end.xAt(start))): Series => ({
    end: each,
    first,
    sums: eachComponent(problem, () => []),
  });
  const allSeries = [...new Set([pace, end])].map((each) => seriesFrom(each));
  const readings: Reading[] = [];
  let [edge, best, centred] = [end.sampleAt(start), undefined as Limit[] | undefined, !end.infinite];

  for (let octaves = 0, added = 0, settledAt = 0; readings.length < aim.capacity; ) {
    octaves += added < CHEAP ? 1 / 2 : 1 / TAPERS;
    const inner = pace.sampleAt(pace.inward(allSeries[0].first, octaves));
    // However loose the tolerance, the noise must not hide a drift that has no integral.
    const absTol =
      added < CHEAP
        ? 0
        : Math.min(aim.tolerance / NOISE_GAIN, CONVINCING * readings[0].magnitude) / NOISE_GAIN;
    const resolved = yield* aim.resolve(pace.shell(edge, inner), aim.capacity - readings.length, absTol);
    if (resolved === undefined) break;
    for (const reading of resolved) readings.push(reading);
    [edge, added] = [inner, resolved.length];
    if (pace.octavesFrom(pace.distanceOf(end.xAt(seen)), pace.distanceOf(edge.x)) < 0.4) continue;

    if (!centred) {
      // A drift is a sum of few powers only in the distance from the body of f.
      const body = end.from(tallestPlace([...parts.flatMap(({ reading }) => reading ?? []), ...readings]));
      const first = Math.max(body.distanceOf(end.xAt(start)), body.distanceOf(edge.x) / 8);
      if (first > 0) allSeries.push(seriesFrom(body, first));
      centred = true;
    }
    const swing = resolved.reduce((most, { magnitude }) => Math.max(most, magnitude), 0);
    const limits = eachComponent(problem, (k) => {
      const fits = readings.map((reading) => reading.fits[k]);
      const each = allSeries.map((series) => limitOf(extended(series, k, fits, edge.x), fits, swing));
      return each.reduce((least, limit) => (limit.error < least.error ? limit : least));
    });
    const within = (allowed: (value: number) => number, gain: number): boolean =>
      limits.every(({ value, error, noise }) => error <= Math.max(allowed(value), gain * noise));
    if (!within((value) => CONVINCING * Math.max(swing, Math.abs(value)), NOISE_GAIN)) {
      [best, settledAt] = [undefined, 0];
      continue;
    }
    // A limit that one more shell has not improved is as good as rounding allows.
    const stalled = limits.every(({ error }, k) => best && 1.2 * error > best[k].error);
    best = limits.map((limit, k) => (best && best[k].error < limit.error ? best[k] : limit));
    const allowed = (value: number): number =>
      problem.norm ? aim.tolerance : problem.tolerance.allowed(Math.abs(rest + value), 0);
    if (!stalled && !within((value) => allowed(value) / 8, TAPERS)) continue;
    // The far looks miss some changes, and the nearest would matter most. So twice the waves confirm a sum, if they are cheap.
    settledAt ||= readings.length;
    if (readings.length > 1.8 * settledAt || settledAt > CHEAP) break;
  }
  return (
    best && {
      sums: best,
      magnitude: Math.max(readings[0].magnitude, ...best.map(({ value }) => Math.abs(value))),
    }
  );
}

/** One component's tapered integrals, as far as f has been resolved. */
function extended(
  { end, first, sums }: Series,
  component: number,
  fits: readonly Fit[],
  reached: number,
): number[] {
  const own = sums[component];
  const pieces = fits.map(({ piece }) => piece);
  const room = TAPERS * (end.octavesFrom(first, end.distanceOf(reached)) - 1);
  while (own.length <= room + 1e-9)
    own.push(taperedIntegral(pieces, end, end.inward(first, own.length / TAPERS)));
  return own;
}

function tallestPlace(readings: readonly Reading[]): number {
  let [place, tallest] = [0, 0];
  for (const { cell, lead } of readings)
    for (const [i, y] of lead.ys.entries())
      if (Math.abs(y) > tallest) [place, tallest] = [cell.nodeAt(i), Math.abs(y)];
  return place;
}

/** The limit of one component's tapered integrals, and the noise in them. */
function limitOf(sums: readonly number[], fits: readonly Fit[], swing: number): Limit {
  if (sums.length < 3) return { value: 0, error: Infinity, noise: 0 };
  // The errors of the cells are independent.
  const noise = fits.reduce((sum, { error }) => Math.hypot(sum, error), 0) + Number.EPSILON * swing;
  const steps = sums.slice(1).map((sum, i) => ({ value: sum - sums[i], error: noise / TAPERS }));
  const last = sums[sums.length - 1];
  // With no drift, the sums have stopped.
  const stopped = {
    value: last,
    error: noise + Math.abs(last - sums[sums.length - 2]) + Math.abs(last - sums[sums.length - 3]),
    noise,
  };
  const rest = stopped.error > TAPERS * noise ? sumToInfinity(steps) : undefined;
  return rest && rest.error < stopped.error
    ? { value: sums[0] + rest.value, error: rest.error, noise }
    : stopped;
}
