import * as Plot from "@observablehq/plot";
import type { Interval, Result } from "quadkit";
import type { Problem } from "../problem.js";
import { type Bar, decadesOf, fitBars } from "./bars.js";
import { type Curve, clamp, drawable, extent, type Point, type Span, thin } from "./curve.js";
import { COLOURS, COLUMNS, drawFigure, type Figure, type PictureOptions } from "./figure.js";
import { chooseHeights } from "./height.js";
import { curveToDraw } from "./weighted.js";
import { chooseWindow, landmarks } from "./window.js";

const EVEN_SAMPLES = 4 * COLUMNS;

/** The most intervals that get samples of their own, and where in each they lie. */
const MOST_VISITED = 2000;
const WITHIN_INTERVAL = [0.1, 0.3, 0.5, 0.7, 0.9];

/** How near to sample a pole or the end of an interval, where a singularity may be, as a share of the window. */
const APPROACH = 1e-12;

/** A problem and what its method made of it. */
export interface Solved {
  readonly problem: Problem;
  readonly result: Result;
}

/** What there is to draw of one integral, before the vertical scales are settled. */
interface Survey {
  readonly x: Figure["x"];
  readonly label: string;
  readonly samples: readonly Point[];
  readonly heights: Span;
  readonly bars: readonly Bar[];
}

/** Draws the integrand, times its weight, cut into the result's intervals, and below it their errors. */
export function drawIntegral(problem: Problem, result: Result, options: PictureOptions): SVGSVGElement {
  return drawIntegrals([{ problem, result }], options)[0];
}

/** Draws each integral as `drawIntegral` does, all to the same vertical scales. */
export function drawIntegrals(integrals: readonly Solved[], options: PictureOptions): SVGSVGElement[] {
  const surveys = integrals.map(survey);
  const heights = drawable(extent(surveys.flatMap((each) => each.heights)));
  const decades = decadesOf(surveys.flatMap(({ bars, x }) => fitBars(bars, x.domain, COLUMNS)));
  return surveys.map((each) => drawFigure(toFigure(each, heights, decades), options));
}

function survey({ problem, result }: Solved): Survey {
  const g = problem.integrand;
  const stride = Math.ceil(result.intervals.length / MOST_VISITED);
  const followed = result.intervals.filter((_, i) => i % stride === 0);
  const visited = placesWithin(followed);
  const window = chooseWindow(problem, g, visited);
  const { curve, label } = curveToDraw(problem, g, window);

  const [from, to] = window;
  const length = to - from;
  const evenly = Array.from({ length: EVEN_SAMPLES }, (_, i) => from + length * ((i + 0.5) / EVEN_SAMPLES));
  const suspects = [...landmarks(problem), ...followed.map(({ a }) => a)];
  const approaches = suspects.flatMap((x) => [x - APPROACH * length, x + APPROACH * length]);
  const even = sample(curve, evenly, window);
  const all = [...even, ...sample(curve, [...visited, ...approaches], window)].sort((p, q) => p.x - q.x);
  const heights = chooseHeights(curve, window, even, all);
  const bars = result.intervals.map(({ a, b, error }) => ({
    from: Math.min(a, b),
    to: Math.max(a, b),
    error,
  }));
  return { x: { domain: window, label: axisLabel(problem, window) }, label, samples: all, heights, bars };
}

function toFigure({ x, label, samples, bars }: Survey, heights: Span, decades: Span | undefined): Figure {
  // Far enough out to be clipped, and near enough for a renderer to draw.
  const spread = heights[1] - heights[0];
  const drawn: Span = [heights[0] - spread, heights[1] + spread];
  const points = thin(samples, x.domain, COLUMNS).map((point) => ({ ...point, y: clamp(point.y, drawn) }));
  const edges = fitBars(bars, x.domain, COLUMNS).map((bar) => bar.from);
  return {
    x,
    y: { domain: heights, label },
    marks: [
      Plot.ruleX(edges, { stroke: COLOURS.error, strokeOpacity: edges.length > COLUMNS / 6 ? 0.12 : 0.35 }),
      Plot.areaY(points, { x: "x", y: "y", fill: COLOURS.curve, fillOpacity: 0.15, clip: true }),
      Plot.ruleY([0]),
      Plot.line(points, { x: "x", y: "y", stroke: COLOURS.curve, clip: true }),
    ],
    errors: { bars, label: "error of each interval", decades },
  };
}

/** The intervals crowd where the integrand changes fast, and so show where to sample it. */
function placesWithin(intervals: readonly Interval[]): number[] {
  return intervals
    .flatMap(({ a, b }) => WITHIN_INTERVAL.map((share) => a + share * (b - a)))
    .filter(Number.isFinite);
}

function sample(curve: Curve, places: readonly number[], [from, to]: Span): Point[] {
  return places.filter((x) => from < x && x < to).map((x) => ({ x, y: curve(x) }));
}

function axisLabel({ a, b, formula }: Problem, [from, to]: Span): string {
  const [low, high] = extent([a, b]);
  const variable = formula.variable ?? "x";
  return low < from || high > to ? `${variable} (part of the range)` : variable;
}
