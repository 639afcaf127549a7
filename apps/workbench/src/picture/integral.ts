import * as Plot from "@observablehq/plot";
import type { Interval, Result } from "quadkit";
import type { Problem } from "../problem.js";
import { areaMarks } from "./area.js";
import type { Axis } from "./axis.js";
import { type Bar, decadesOf, fitBars } from "./bars.js";
import { narrowToBulk } from "./bulk.js";
import { type Curve, type Point, thin } from "./curve.js";
import { evaluationMarks } from "./dots.js";
import { hintsOf } from "./evaluations.js";
import {
  COLOURS,
  COLUMNS,
  drawFigure,
  type Figure,
  type PictureOptions,
  type WindowOptions,
} from "./figure.js";
import { chooseHeights } from "./height.js";
import { along, clamp, drawable, extent, middles, part, type Span, widened } from "./span.js";
import { curveToDraw } from "./weighted.js";
import { chooseWindow, landmarks } from "./window.js";

const EVEN_SAMPLES = 4 * COLUMNS;

/** The most intervals that get samples of their own, and where in each they lie. */
const MOST_VISITED = 2000;
const WITHIN_INTERVAL = [0.1, 0.3, 0.5, 0.7, 0.9];

/** How near to sample a pole or the end of an interval, where a singularity may be, as a share of the window. */
const APPROACH = 1e-12;

/** Distances from a limit or a hint at which to look for a peak, as shares of the window: eight to a decade. */
const CLOSING_IN = Array.from({ length: 120 }, (_, i) => 10 ** (-2 - i / 8));

/** A problem and what its method made of it. */
export interface Solved {
  readonly problem: Problem;
  readonly result: Result;
  /** The places to mark as evaluated, from `evaluationPlaces`. */
  readonly evaluated?: readonly number[];
}

/** What there is to draw of one integral, before the vertical scales are settled. */
interface Survey {
  readonly x: Axis;
  readonly range: Span;
  readonly label: string;
  readonly samples: readonly Point[];
  readonly evaluations: readonly Point[];
  readonly heights: Span;
  readonly bars: readonly Bar[];
}

/** Draws the integrand, times its weight, cut into the result's intervals, and below it their errors. */
export function drawIntegral(problem: Problem, result: Result, options: PictureOptions): SVGSVGElement {
  return drawIntegrals([{ problem, result }], options)[0];
}

/** Draws each integral as `drawIntegral` does, all to the same vertical scales. */
export function drawIntegrals(integrals: readonly Solved[], options: WindowOptions): SVGSVGElement[] {
  const surveys = integrals.map((each) => survey(each, options.window ?? startingWindow([each]), integrals));
  const heights = drawable(extent(surveys.flatMap((each) => each.heights)));
  const decades = decadesOf(surveys.flatMap(({ bars, x }) => fitBars(bars, x.domain, COLUMNS)));
  return surveys.map((each) => drawFigure(toFigure(each, heights, decades), options));
}

/** The stretch of the range where the integrand lives, judged from one or more results for one integral. */
export function startingWindow(attempts: readonly Solved[]): Span {
  const [{ problem }] = attempts;
  const { integrand: g, a, b, weight } = problem;
  const range = extent([a, b]);
  const visited = attempts.flatMap(({ result }) => placesWithin(follow(result.intervals, range)));
  const widest = chooseWindow(problem, g, [...visited, ...hintsOf(problem)]);

  // Where the area is infinite, its bulk is only the last place that was looked at.
  const statuses = attempts.map(({ result }) => result.status);
  if (a === b || !statuses.includes("ok") || statuses.includes("divergent")) return widest;
  const curve = weight?.kind === "algebraic" ? curveToDraw(problem, g, widest).curve : g;
  const inner = landmarks(problem).filter((x) => x !== a && x !== b);
  return narrowToBulk(curve, widest, [...visited, ...placesAround(problem, widest)], inner);
}

/** The curve is sampled wherever any of the `peers` looked, so that it shows a peak that this result missed. */
function survey({ problem, result, evaluated = [] }: Solved, window: Span, peers: readonly Solved[]): Survey {
  const g = problem.integrand;
  const followed = peers.flatMap((peer) => follow(peer.result.intervals, window));
  const visited = [...placesWithin(followed), ...placesAround(problem, window)];
  const { curve, label } = curveToDraw(problem, g, window);

  const [from, to] = window;
  const approach = part(window, APPROACH);
  const suspects = [...landmarks(problem), ...followed.map(({ a }) => a)];
  const approaches = suspects.flatMap((x) => [x - approach, x + approach]);
  const even = middles(window, EVEN_SAMPLES).map((x) => ({ x, y: curve(x) }));
  const all = [...even, ...sample(curve, [...visited, ...approaches], window)].sort((p, q) => p.x - q.x);
  const heights = chooseHeights(curve, window, even, all);
  const bars = result.intervals.map(({ a, b, error }) => ({
    from: Math.min(a, b),
    to: Math.max(a, b),
    error,
  }));
  const evaluations = evaluated.filter((x) => from <= x && x <= to).map((x) => ({ x, y: curve(x) }));
  const range = extent([problem.a, problem.b]);
  const x = { domain: window, name: problem.formula.variable ?? "x", remark: remarkOn(window, range) };
  return { x, range, label, samples: all, evaluations, heights, bars };
}

function toFigure(surveyed: Survey, heights: Span, decades: Span | undefined): Figure {
  const { x, range, label, samples, evaluations, bars } = surveyed;
  // Far enough out to be clipped, and near enough for a renderer to draw.
  const drawn = widened(heights, 1);
  const points = thin(samples, x.domain, COLUMNS).map((point) => ({ ...point, y: clamp(point.y, drawn) }));
  const edges = fitBars(bars, x.domain, COLUMNS)
    .map((bar) => bar.from)
    .filter((edge) => edge > x.domain[0]);
  return {
    x,
    y: { domain: heights, name: label },
    marks: [
      Plot.ruleX(edges, { stroke: COLOURS.error, strokeOpacity: edges.length > COLUMNS / 6 ? 0.12 : 0.35 }),
      areaMarks(points, range),
      evaluations.length > 0 ? evaluationMarks(evaluations, x.domain, heights) : null,
    ],
    errors: { bars, label: "error of each interval", decades },
  };
}

/** The intervals that reach into the window, thinned if there are too many to visit. */
function follow(intervals: readonly Interval[], [from, to]: Span): Interval[] {
  const inView = intervals.filter(({ a, b }) => Math.max(a, b) >= from && Math.min(a, b) <= to);
  const stride = Math.ceil(inView.length / MOST_VISITED);
  return inView.filter((_, i) => i % stride === 0);
}

/** A peak at a limit or a hint may be far narrower than the interval that holds it. */
function placesAround(problem: Problem, window: Span): number[] {
  const [from, to] = window;
  const distances = CLOSING_IN.map((share) => part(window, share));
  return [problem.a, problem.b, ...hintsOf(problem)]
    .filter((x) => from <= x && x <= to)
    .flatMap((x) => distances.flatMap((distance) => [x - distance, x + distance]));
}

/** The intervals crowd where the integrand changes fast, and so show where to sample it. */
function placesWithin(intervals: readonly Interval[]): number[] {
  return intervals
    .map(({ a, b }) => extent([a, b]))
    .filter((span) => span.every(Number.isFinite))
    .flatMap((span) => WITHIN_INTERVAL.map((share) => along(span, share)));
}

function sample(curve: Curve, places: readonly number[], [from, to]: Span): Point[] {
  return places.filter((x) => from < x && x < to).map((x) => ({ x, y: curve(x) }));
}

function remarkOn([from, to]: Span, [low, high]: Span): string | undefined {
  if (low === high) return "the limits are equal";
  return low < from || high > to ? "part of the range" : undefined;
}
