import * as Plot from "@observablehq/plot";
import type { Point } from "./curve.js";
import { COLOURS, COLUMNS } from "./figure.js";
import { type Span, shareOf } from "./span.js";

/** Dots are told apart on a grid with this many cells a side, since closer ones would only overlap. */
const DOT_CELLS = 200;

/** More dots than this are drawn small, so that the curve shows through. */
const MOST_LARGE_DOTS = 200;

/** More dots than this would only fill the plot with ink. */
const MOST_DOTS = 2000;

const TICK_PIXELS = 7;

/** Marks each evaluation with a tick at the foot of the plot and, where there is room, a dot on the curve. */
export function evaluationMarks(points: readonly Point[], window: Span, heights: Span): Plot.Markish[] {
  const column = (x: number, count: number): number => Math.floor(shareOf(window, x) * count);
  const row = (y: number): number => Math.floor(shareOf(heights, y) * DOT_CELLS);
  const ticks = distinct(points, ({ x }) => column(x, COLUMNS));
  const inView = points.filter(({ y }) => heights[0] <= y && y <= heights[1]);
  const dots = distinct(inView, ({ x, y }) => column(x, DOT_CELLS) + (DOT_CELLS + 1) * row(y));
  const radius = dots.length > MOST_LARGE_DOTS ? 1.4 : 2.2;
  return [
    Plot.vector(ticks, {
      x: "x",
      frameAnchor: "bottom",
      anchor: "start",
      shape: { draw: drawTick },
      stroke: COLOURS.sample,
      strokeWidth: 1,
      strokeOpacity: 0.6,
    }),
    dots.length <= MOST_DOTS ? Plot.dot(dots, { x: "x", y: "y", r: radius, fill: COLOURS.sample }) : null,
  ];
}

function drawTick(context: Pick<CanvasPath, "moveTo" | "lineTo">): void {
  context.moveTo(0, 0);
  context.lineTo(0, -TICK_PIXELS);
}

function distinct(points: readonly Point[], keyOf: (point: Point) => number): Point[] {
  return [...new Map(points.map((point) => [keyOf(point), point])).values()];
}
