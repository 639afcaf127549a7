import * as Plot from "@observablehq/plot";
import type { Point } from "./curve.js";
import { COLOURS } from "./figure.js";
import type { Span } from "./span.js";

/** A curve, with its area shaded between the limits. Beyond them it is faint, and they are ruled off. */
export function areaMarks(points: readonly Point[], [low, high]: Span): Plot.Markish[] {
  const [before, after] = [points.filter(({ x }) => x <= low), points.filter(({ x }) => x >= high)];
  const within = low < high ? points.filter(({ x }) => low <= x && x <= high) : [];
  const outside = [before, after].filter((side) => side.some(({ x }) => x < low || x > high));
  const ruled = [...new Set([low, high])].filter(
    (limit) => points.some(({ x }) => x < limit) && points.some(({ x }) => x > limit),
  );
  const curve = { x: "x", y: "y", stroke: COLOURS.curve, clip: true };
  return [
    // With only `y`, Plot would stack points that share an x.
    Plot.areaY(within, { x: "x", y1: 0, y2: "y", fill: COLOURS.curve, fillOpacity: 0.15, clip: true }),
    Plot.ruleY([0]),
    ...outside.map((side) => Plot.line(side, { ...curve, strokeOpacity: 0.45 })),
    Plot.line(within, curve),
    Plot.ruleX(ruled, { ariaLabel: () => "limit", strokeDasharray: "4 3", strokeOpacity: 0.6 }),
  ];
}
