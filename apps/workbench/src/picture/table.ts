import * as Plot from "@observablehq/plot";
import type { TableProblem } from "../data/problem.js";
import { areaMarks } from "./area.js";
import { type Point, thin } from "./curve.js";
import { COLOURS, COLUMNS, drawFigure, type WindowOptions } from "./figure.js";
import { along, clamp, drawable, extent, FINITE, type Span, shareOf, widened } from "./span.js";

/** The rows of a table, and what to call its axes. */
export interface Tabulation {
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  readonly names: { readonly x: string; readonly y: string };
}

/** With more rows than this, dots would run together. */
const MOST_DOTS = 100;
const ERROR_BARS = 100;
const LONGEST_LABEL = 60;

/** What lies between the limits shows well enough in the whole table if it has this share of its width and height. */
const VISIBLE = 0.1;

/** Otherwise this is the room on each side of the limits, as a share of their distance. */
const MARGIN = 0.25;

/** All of the table, unless what lies between the limits would be lost in it. */
export function startingWindowOfTable({ table, a, b }: TableProblem, rows: Tabulation): Span {
  const [whole, limits] = [extent([table.from, table.to]), extent([a, b])];
  const [heights, within] = [whole, limits].map((span) =>
    heightsOf([...extremeRows(rows, span), ...span.map((x) => ({ x, y: table(x) }))]),
  );
  const fills = ([from, to]: Span, all: Span): boolean => shareOf(all, to) - shareOf(all, from) >= VISIBLE;
  if (a === b || (fills(limits, whole) && fills(within, drawable(heights)))) return whole;
  const [from, to] = widened(limits, MARGIN);
  return [clamp(from, whole), clamp(to, whole)];
}

/** Draws the interpolant, without any weight and shaded between the limits, and below it the errors of interpolation. */
export function drawTable(problem: TableProblem, rows: Tabulation, options: WindowOptions): SVGSVGElement {
  const { table, a, b } = problem;
  const window = options.window ?? startingWindowOfTable(problem, rows);
  const limits = extent([a, b]);
  const inView = extent(limits.map((limit) => clamp(limit, window)));
  const at = (x: number): Point => ({ x, y: clamp(table(x), FINITE) });

  const extremes = extremeRows(rows, window);
  const all = [...extremes, ...edgesOf(window, COLUMNS).map(at)].sort(byPlace);
  const points = [...thin(all, window, COLUMNS), ...inView.map(at)].sort(byPlace);
  const barCount = Math.ceil(ERROR_BARS * (shareOf(window, inView[1]) - shareOf(window, inView[0])));
  const edges = [...new Set(edgesOf(inView, Math.max(1, barCount)))];
  const bars = edges
    .slice(1)
    .map((to, i) => ({ from: edges[i], to, error: table.integral(edges[i], to).error }));
  const isPart = [table.from, table.to].some((end) => clamp(end, window) !== end);
  const opacity = ({ x }: Point): number => (clamp(x, limits) === x ? 1 : 0.45);

  return drawFigure(
    {
      x: { domain: window, name: shorten(rows.names.x), remark: isPart ? "part of the table" : undefined },
      y: { domain: drawable(heightsOf(points)), name: shorten(rows.names.y) },
      marks: [
        areaMarks(points, limits),
        extremes.length <= MOST_DOTS
          ? Plot.dot(extremes, {
              x: "x",
              y: "y",
              r: 2.5,
              fill: COLOURS.curve,
              fillOpacity: { value: opacity, scale: false },
            })
          : null,
      ],
      errors: { bars, label: "error of interpolation, without any weight" },
    },
    options,
  );
}

const byPlace = (p: Point, q: Point): number => p.x - q.x;

const heightsOf = (points: readonly Point[]): Span => extent([0, ...points.map(({ y }) => y)]);

/** The ends of `count` equal parts. */
const edgesOf = (span: Span, count: number): number[] =>
  Array.from({ length: count + 1 }, (_, i) => clamp(along(span, i / count), span));

/** The lowest and the highest row in each column of the picture, so that a spike of one row shows. */
function extremeRows({ xs, ys }: Tabulation, span: Span): Point[] {
  const [from, to] = span;
  const lowest = new Int32Array(COLUMNS + 1).fill(-1);
  const highest = lowest.slice();
  for (let row = 0; row < xs.length; row++) {
    if (xs[row] < from || xs[row] > to) continue;
    const column = Math.floor(shareOf(span, xs[row]) * COLUMNS) || 0;
    if (lowest[column] < 0 || ys[row] < ys[lowest[column]]) lowest[column] = row;
    if (highest[column] < 0 || ys[row] > ys[highest[column]]) highest[column] = row;
  }
  return [...new Set([...lowest, ...highest])]
    .filter((row) => row >= 0)
    .map((row) => ({ x: xs[row], y: ys[row] }));
}

function shorten(name: string): string {
  const letters = [...name];
  return letters.length > LONGEST_LABEL ? `${letters.slice(0, LONGEST_LABEL).join("")}…` : name;
}
