import * as Plot from "@observablehq/plot";
import type { Row } from "../sweep.js";
import { fitBars } from "./bars.js";
import { thin } from "./curve.js";
import { COLOURS, COLUMNS, drawFigure, type PictureOptions } from "./figure.js";
import { drawable, extent, part } from "./span.js";

/** With more rows than this, dots would run together. */
const MOST_DOTS = 100;

/** Draws the integral against the parameter `name`, and below it the errors. A failed row is a red gap. */
export function drawSweep(name: string, rows: readonly Row[], options: PictureOptions): SVGSVGElement {
  const window = drawable(extent(rows.map(({ at }) => at)));
  const all = rows.map(({ at, value, status }) => ({
    x: at,
    y: status === "ok" ? value : Number.NaN,
  }));
  const points = thin(all, window, COLUMNS);

  const halfStep = part(window, 0.5 / Math.max(1, rows.length - 1));
  const toBar = ({ at, error }: Row) => ({ from: at - halfStep, to: at + halfStep, error });
  const failures = fitBars(rows.filter(({ status }) => status !== "ok").map(toBar), window, COLUMNS);

  return drawFigure(
    {
      x: { domain: window, name },
      y: {
        domain: drawable(extent(points.map(({ y }) => y))),
        name: "integral",
        remark: failures.length > 0 ? "red where it failed" : undefined,
      },
      marks: [
        Plot.rect(failures, { x1: "from", x2: "to", fill: COLOURS.failure, fillOpacity: 0.3 }),
        Plot.line(points, { x: "x", y: "y", stroke: COLOURS.curve }),
        rows.length <= MOST_DOTS ? Plot.dot(points, { x: "x", y: "y", r: 2.5, fill: COLOURS.curve }) : null,
      ],
      errors: { bars: rows.map(toBar), label: "error" },
    },
    options,
  );
}
