import * as Plot from "@observablehq/plot";
import type { TableProblem } from "../data/problem.js";
import { clamp, drawable, extent, LARGEST, type Point, type Span, thin } from "./curve.js";
import { COLOURS, COLUMNS, drawFigure, type PictureOptions } from "./figure.js";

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

/** Draws the interpolant between the limits, without any weight, and below it the errors of interpolation. */
export function drawTable(
  { table, a, b }: TableProblem,
  rows: Tabulation,
  options: PictureOptions,
): SVGSVGElement {
  const span = extent([a, b]);
  const window = drawable(span);
  const along = (share: number): number => clamp(span[0] + share * (span[1] - span[0]), span);
  const extremes = extremeRows(rows, span);
  const even = Array.from({ length: COLUMNS + 1 }, (_, i) => along(i / COLUMNS)).map((x) => ({
    x,
    y: table(x),
  }));
  const all = [...extremes, ...even].map(({ x, y }) => ({ x, y: clamp(y, [-LARGEST, LARGEST]) }));
  const points = thin(
    all.sort((p, q) => p.x - q.x),
    window,
    COLUMNS,
  );
  const bars = Array.from({ length: ERROR_BARS }, (_, i) => {
    const [from, to] = [along(i / ERROR_BARS), along((i + 1) / ERROR_BARS)];
    return { from, to, error: table.integral(from, to).error };
  });

  return drawFigure(
    {
      x: { domain: window, label: shorten(rows.names.x) },
      y: { domain: drawable(extent([0, ...points.map(({ y }) => y)])), label: shorten(rows.names.y) },
      marks: [
        Plot.areaY(points, { x: "x", y: "y", fill: COLOURS.curve, fillOpacity: 0.15 }),
        Plot.ruleY([0]),
        Plot.line(points, { x: "x", y: "y", stroke: COLOURS.curve }),
        extremes.length <= MOST_DOTS
          ? Plot.dot(extremes, { x: "x", y: "y", r: 2.5, fill: COLOURS.curve })
          : null,
      ],
      errors: { bars, label: "error of interpolation, without any weight" },
    },
    options,
  );
}

/** The lowest and the highest row in each column of the picture, so that a spike of one row shows. */
function extremeRows({ xs, ys }: Tabulation, [from, to]: Span): Point[] {
  const lowest = new Int32Array(COLUMNS + 1).fill(-1);
  const highest = lowest.slice();
  for (let row = 0; row < xs.length; row++) {
    if (xs[row] < from || xs[row] > to) continue;
    const column = Math.floor(((xs[row] - from) / (to - from)) * COLUMNS) || 0;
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
