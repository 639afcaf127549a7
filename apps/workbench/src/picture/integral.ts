import * as Plot from "@observablehq/plot";
import type { Interval, Result } from "quadkit";
import type { Problem } from "../problem.js";
import { fitBars } from "./bars.js";
import { type Curve, clamp, extent, type Point, type Span, thin } from "./curve.js";
import { COLOURS, COLUMNS, drawFigure, type PictureOptions } from "./figure.js";
import { chooseHeights } from "./height.js";
import { curveToDraw } from "./weighted.js";
import { chooseWindow, landmarks } from "./window.js";

const EVEN_SAMPLES = 4 * COLUMNS;

/** The most intervals that get samples of their own, and where in each they lie. */
const MOST_VISITED = 2000;
const WITHIN_INTERVAL = [0.1, 0.3, 0.5, 0.7, 0.9];

/** How near to sample a pole or the end of an interval, where a singularity may be, as a share of the window. */
const APPROACH = 1e-12;

/** Draws the integrand, times its weight, cut into the result's intervals, and below it their errors. */
export function drawIntegral(problem: Problem, result: Result, options: PictureOptions): SVGSVGElement {
  const g = problem.formula.scalar(problem.parameters);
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

  // Far enough out to be clipped, and near enough for a renderer to draw.
  const spread = heights[1] - heights[0];
  const drawn: Span = [heights[0] - spread, heights[1] + spread];
  const points = thin(all, window, COLUMNS).map(({ x, y }) => ({ x, y: clamp(y, drawn) }));

  const bars = result.intervals.map(({ a, b, error }) => ({
    from: Math.min(a, b),
    to: Math.max(a, b),
    error,
  }));
  const edges = fitBars(bars, window, COLUMNS).map((bar) => bar.from);
  return drawFigure(
    {
      x: { domain: window, label: axisLabel(problem, window) },
      y: { domain: heights, label },
      marks: [
        Plot.ruleX(edges, { stroke: COLOURS.error, strokeOpacity: edges.length > COLUMNS / 6 ? 0.12 : 0.35 }),
        Plot.areaY(points, { x: "x", y: "y", fill: COLOURS.curve, fillOpacity: 0.15, clip: true }),
        Plot.ruleY([0]),
        Plot.line(points, { x: "x", y: "y", stroke: COLOURS.curve, clip: true }),
      ],
      errors: { bars, label: "error of each interval" },
    },
    options,
  );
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
