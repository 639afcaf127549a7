import type { Outline, Plane } from "./plane.js";
import { clamp, drawable, extent, middles, type Span, widened } from "./span.js";

/** Distances from 1e-20 to 1e20, two to a decade, at which to look for the scale of an integrand. */
const LADDER = Array.from({ length: 81 }, (_, i) => 10 ** (i / 2 - 20));

/** The most corners of outlines to look at, on each axis. */
const MOST_HINTS = 100;

/** Each round looks at this many even places in the window of the round before. */
const EVEN_PLACES = 60;
const ROUNDS = 3;

/** The share of the integral of |f| that may lie beyond each side. */
const LEFT_OUT = 0.003;

/** A slow tail is followed only to this multiple of the width that holds most of the integral. */
const LONGEST_TAIL = 1.5;

/** How far to show an integrand that has no scale of its own. */
const FALLBACK_LENGTH = 10;

/** Room beyond the last thing shown, as a share of the window. */
const MARGIN = 0.1;

export type Window = readonly [x: Span, y: Span];

/** A place on an axis, and the part of the integral of |f| around it. */
type Share = readonly [place: number, mass: number];

/**
 * The part of the plane to draw: all of a bounded region, and of another the part that holds most of the integral.
 * The outlines crowd where the integration found something, so a narrow peak far from the origin is not lost.
 */
export function choosePlaneWindow(plane: Plane, outlines: readonly Outline[]): Window {
  const yLimits = (xs: Span): Span[] =>
    [...xs, ...middles(xs, 4 * EVEN_PLACES)].map(plane.yRange).filter(([low, high]) => low <= high);
  const isBounded =
    plane.xRange.every(Number.isFinite) && yLimits(plane.xRange).flat().every(Number.isFinite);
  const hints = [0, 1].map((axis) => thinned(outlines.flatMap((outline) => outline.map((at) => at[axis]))));

  let notable: (Span | undefined)[] = [];
  for (let round = 0; round < (isBounded ? 0 : ROUNDS); round++) {
    const closer = notable.map((span) => (span ? middles(widened(span, 0.5), EVEN_PLACES) : []));
    const [xs, ys] = hints.map((places, axis) => [...places, ...(closer[axis] ?? [])]);
    notable = marginals(plane, xs, ys).map(bulk);
  }
  const x = toShow([plane.xRange], notable[0]);
  return [x, toShow(yLimits(x), notable[1])];
}

/** Takes in every finite limit, and in the direction of an infinite one what is notable. */
function toShow(ranges: readonly Span[], notable: Span | undefined): Span {
  const limits = ranges.flat();
  const finite = limits.filter(Number.isFinite);
  if (finite.length === limits.length) return drawable(extent(finite));
  const around = (finite.length > 0 ? finite : [0]).flatMap((x) => [
    x - FALLBACK_LENGTH,
    x + FALLBACK_LENGTH,
  ]);
  const [from, to] = widened(drawable(extent([...finite, ...(notable ?? around)])), MARGIN);
  return drawable([clamp(from, extent(limits)), clamp(to, extent(limits))]);
}

function marginals(plane: Plane, xHints: readonly number[], yHints: readonly number[]): Share[][] {
  const [alongX, alongY]: Share[][] = [[], []];
  for (const [x, width] of strips(plane.xRange, xHints)) {
    let total = 0;
    for (const [y, height] of strips(plane.yRange(x), yHints)) {
      const mass = Math.abs(plane.height(x, y)) * width * height;
      if (!(mass > 0 && mass < Infinity)) continue;
      alongY.push([y, mass]);
      total += mass;
    }
    alongX.push([x, total]);
  }
  return [alongX, alongY.sort(([p], [q]) => p - q)];
}

/** Ascending places within a range, each with the length that it stands for. */
function strips(range: Span, hints: readonly number[]): [place: number, length: number][] {
  const [origin = 0] = range.filter(Number.isFinite);
  const own = range.every(Number.isFinite)
    ? middles(range, EVEN_PLACES)
    : LADDER.flatMap((distance) => [origin - distance, origin + distance]);
  const places = [...new Set([...own, ...hints])].filter((x) => range[0] < x && x < range[1]);
  places.sort((p, q) => p - q);
  // By the nearer neighbour, or the last place on a narrow peak would stand for the whole gap beyond it.
  return places.map((x, i) => [
    x,
    Math.min(x - (places[i - 1] ?? -Infinity), (places[i + 1] ?? Infinity) - x),
  ]);
}

/** Where nearly all of the mass is. There is no such place if it lasts to the end of the ladder. */
function bulk(shares: readonly Share[]): Span | undefined {
  const total = shares.reduce((sum, [, mass]) => sum + mass, 0);
  if (!(total > 0 && total < Infinity)) return undefined;
  function quantile(share: number): number {
    let sum = 0;
    for (const [place, mass] of shares) {
      sum += mass;
      if (sum >= share * total) return place;
    }
    return Infinity;
  }
  const nearlyAll: Span = [quantile(LEFT_OUT), quantile(1 - LEFT_OUT)];
  if (nearlyAll.some((x) => Math.abs(x) > LADDER[LADDER.length - 1] / 100)) return undefined;
  const most = widened([quantile(0.15), quantile(0.85)], LONGEST_TAIL);
  return most[0] < most[1] ? [clamp(nearlyAll[0], most), clamp(nearlyAll[1], most)] : nearlyAll;
}

function thinned(places: readonly number[]): number[] {
  const sorted = [...new Set(places.filter(Number.isFinite))].sort((p, q) => p - q);
  const stride = Math.ceil(sorted.length / MOST_HINTS);
  return sorted.filter((_, i) => i % stride === 0);
}
