import * as Plot from "@observablehq/plot";
import type { Point, Span } from "./curve.js";
import { COLOURS, COLUMNS } from "./figure.js";

/** Dots that fill more than this share of the columns would hide the curve. */
const MOST_FILLED = 0.4;

const TICK_PIXELS = 7;

/** Marks each evaluation with a tick at the foot of the plot and, where there is room, a dot on the curve. */
export function evaluationMarks(
  points: readonly Point[],
  [from, to]: Span,
  [low, high]: Span,
): Plot.Markish[] {
  const columnOf = ({ x }: Point): number => Math.floor(((x - from) / (to - from)) * COLUMNS);
  const rowOf = ({ y }: Point): number => Math.floor(((y - low) / (high - low)) * COLUMNS);
  const ticks = distinct(points, columnOf);
  const inView = points.filter(({ y }) => low <= y && y <= high);
  const dots = distinct(inView, (point) => columnOf(point) + COLUMNS * rowOf(point));
  const hasRoom = ticks.length <= MOST_FILLED * COLUMNS && dots.length <= COLUMNS;
  return [
    Plot.vector(ticks, {
      x: "x",
      frameAnchor: "bottom",
      anchor: "start",
      shape: { draw: drawTick },
      stroke: COLOURS.sample,
      strokeWidth: 1,
    }),
    hasRoom ? Plot.dot(dots, { x: "x", y: "y", r: 2.2, fill: COLOURS.sample }) : null,
  ];
}

function drawTick(context: Pick<CanvasPath, "moveTo" | "lineTo">): void {
  context.moveTo(0, 0);
  context.lineTo(0, -TICK_PIXELS);
}

function distinct(points: readonly Point[], keyOf: (point: Point) => number): Point[] {
  return [...new Map(points.map((point) => [keyOf(point), point])).values()];
}
