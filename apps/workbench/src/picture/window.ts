import type { Problem } from "../problem.js";
import type { Curve } from "./curve.js";
import { clamp, drawable, extent, type Span, widened } from "./span.js";

/** Distances from 1e-30 to 1e30, ten to a decade, at which to look for the scale of an integrand. */
const LADDER = Array.from({ length: 601 }, (_, i) => 10 ** (i / 10 - 30));

/** A place is worth showing if it adds this share of what the richest place adds to the integral. */
const NOTABLE = 0.02;

/** A slow tail is followed only to this multiple of the distance of the richest place. */
const LONGEST_TAIL = 20;

/** The periods of its weight, or else the units, to show of an integrand that has no scale of its own. */
const FALLBACK_LENGTH = 10;

/** Room beyond the last thing shown, as a share of the window. */
const MARGIN = 0.1;

/** The places where a problem says that something happens. */
export function landmarks({ a, b, points, weight }: Problem): number[] {
  const [low, high] = extent([a, b]);
  const places = [a, b, ...points, ...(weight?.kind === "cauchy" ? [weight.pole] : [])];
  return places.filter((x) => low <= x && x <= high && Number.isFinite(x));
}

/**
 * The most of the range that is worth drawing: all of a finite one, and of an infinite one the part where g matters.
 * `visited` are places that the integration looked at, so that a narrow peak that it found is not lost.
 */
export function chooseWindow(problem: Problem, g: Curve, visited: readonly number[]): Span {
  const range = extent([problem.a, problem.b]);
  const finiteLimits = range.filter(Number.isFinite);
  if (finiteLimits.length === 2) return drawable(range);

  const [origin = 0] = finiteLimits;
  const { weight } = problem;
  const unit = weight && "omega" in weight && weight.omega ? (2 * Math.PI) / Math.abs(weight.omega) : 1;
  const reach = FALLBACK_LENGTH * Math.max(unit, Math.abs(origin) / FALLBACK_LENGTH);
  const notable = notablePlaces(g, origin, range, visited) ?? [origin - reach, origin + reach];

  const [from, to] = widened(drawable(extent([...notable, ...landmarks(problem)])), MARGIN);
  return drawable(range[0] < range[1] ? [clamp(from, range), clamp(to, range)] : [from, to]);
}

/** Judges by |g| times the distance from the origin, the integral per decade. Gives up if that lasts. */
function notablePlaces(g: Curve, origin: number, [low, high]: Span, visited: readonly number[]) {
  const farthest = LADDER[LADDER.length - 1];
  const places = [...LADDER.flatMap((distance) => [origin - distance, origin + distance]), ...visited]
    .map((x) => ({ x, distance: Math.abs(x - origin) }))
    .filter(({ x, distance }) => low < x && x < high && distance <= farthest)
    .map(({ x, distance }) => ({ x, distance, share: distance * Math.abs(g(x)) }))
    .filter(({ share }) => share > 0);
  if (places.length === 0) return undefined;

  const richest = places.reduce((best, next) => (next.share > best.share ? next : best));
  const notable = places.filter(({ share }) => share >= NOTABLE * richest.share);
  const lasts = richest.distance === LADDER[0] || notable.some(({ distance }) => distance > farthest / 100);
  if (lasts) return undefined;
  return notable.filter(({ distance }) => distance <= LONGEST_TAIL * richest.distance).map(({ x }) => x);
}
