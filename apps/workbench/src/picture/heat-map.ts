import * as Plot from "@observablehq/plot";
import type { CubatureResult } from "quadkit";
import type { Multiple } from "../multiple/problem.js";
import { collide, formatNumber, type Label, LETTER_WIDTH, labelling, scaleAcross, scaleUp } from "./axis.js";
import { type ColourScale, chooseColourScale, colourOf, SHADES } from "./colour-scale.js";
import { createElement, type PictureOptions, stackPanels, WIDTH } from "./figure.js";
import { MARGINS } from "./margins.js";
import { type Outline, type Plane, toPlane } from "./plane.js";
import { outlinePath, pixelPaths } from "./plane-paths.js";
import { choosePlaneWindow, type Window } from "./plane-window.js";
import { clamp, middles } from "./span.js";

/** The samples across and down. One count is even and one odd, so that none falls on a diagonal. */
const COLUMNS = 314;
const ROWS = 241;

const MAP_HEIGHT = 560;
const LEGEND_HEIGHT = 70;
const LINE_HEIGHT = 14;
const OUTLINE_COLOUR = "#1f2937";
const NO_VALUE_COLOUR = "#9ca3af";

/** The heights in rows from the top, with none outside the region. */
type Samples = readonly (readonly (number | undefined)[])[];

/** Draws the integrand of a double integral, times its weight, as a heat map under the result's `outlines`. */
export function drawHeatMap(
  problem: Multiple,
  result: CubatureResult,
  options: PictureOptions,
): SVGSVGElement {
  const { document, width = WIDTH } = options;
  const { outlines = [] } = result;
  const plane = toPlane(problem);
  const window = choosePlaneWindow(plane, outlines);
  const samples = sample(plane, window);
  const values = samples.flat().filter((value) => value !== undefined);
  const scale = chooseColourScale(values);

  const ranges = [[plane.xRange], middles(window[0], COLUMNS).map(plane.yRange)];
  const [x, y] = problem.variables.map((name, axis) => {
    const domain = window[axis];
    const isCut = ranges[axis].flat().some((limit) => !Number.isFinite(limit));
    const remark = isCut ? "part of the range" : undefined;
    return { domain, name, remark };
  });
  const shared = { ...MARGINS, document, width };
  const map = Plot.plot({
    ...shared,
    height: Math.min(MAP_HEIGHT, width),
    marginBottom: 42,
    x: { ...scaleAcross(x, width), labelAnchor: "center" },
    y: scaleUp(y, { nice: false }),
    marks: [mapMark(document, samples, scale, outlines, window), Plot.frame({ strokeOpacity: 0.4 })],
  });
  const clauses = [
    problem.normal ? "integrand times the normal density" : "integrand",
    ...(scale.isLinear ? [] : ["on a scale logarithmic away from 0"]),
    ...(values.some(Number.isNaN) ? ["grey where it has no value"] : []),
  ];
  return stackPanels([map, Plot.plot({ ...shared, ...legend(scale, clauses, width) })], options);
}

function sample(plane: Plane, [xs, ys]: Window): Samples {
  const columns = middles(xs, COLUMNS).map((x) => ({ x, range: plane.yRange(x) }));
  return middles(ys, ROWS)
    .reverse()
    .map((y) =>
      columns.map(({ x, range }) => (range[0] <= y && y <= range[1] ? plane.height(x, y) : undefined)),
    );
}

/** Plot's own raster needs a canvas, which a file has not. */
function mapMark(
  document: Document,
  samples: Samples,
  scale: ColourScale,
  outlines: readonly Outline[],
  window: Window,
): Plot.RenderFunction {
  const shadeOf = (value: number | undefined) =>
    value === undefined
      ? undefined
      : Number.isNaN(value)
        ? "none"
        : Math.round(SHADES * scale.position(value));
  return (_index, _scales, _values, frame) => {
    const width = frame.width - frame.marginLeft - frame.marginRight;
    const height = frame.height - frame.marginTop - frame.marginBottom;
    const heat = createElement(document, "g", {
      "aria-label": "heat map",
      transform: `scale(${width / COLUMNS} ${height / ROWS})`,
      "shape-rendering": "crispEdges",
    });
    for (const [shade, d] of pixelPaths(samples.map((row) => row.map(shadeOf)))) {
      heat.append(
        createElement(document, "path", { d, fill: shade === "none" ? NO_VALUE_COLOUR : colourOf(shade) }),
      );
    }
    const lines = createElement(document, "path", {
      "aria-label": "outlines",
      d: outlinePath(outlines, window, width, height),
      fill: "none",
      stroke: OUTLINE_COLOUR,
      "stroke-width": 0.6,
      "stroke-opacity": 0.6,
    });
    // An inner svg clips what it holds.
    const clipped = createElement(document, "svg", {
      x: frame.marginLeft,
      y: frame.marginTop,
      width,
      height,
    });
    clipped.append(heat, lines);
    return clipped;
  };
}

function legend(
  { reach, ticks, position }: ColourScale,
  clauses: readonly string[],
  width: number,
): Plot.PlotOptions {
  const shades = Array.from({ length: 2 * SHADES + 1 }, (_, i) => i - SHADES);
  const edge = (shade: number): number => clamp(shade / SHADES, reach);
  const pixels = (width - MARGINS.marginLeft - MARGINS.marginRight) / (reach[1] - reach[0]);
  const labels: Label[] = [];
  // From 0 outward, each label that has room.
  for (const tick of [...ticks].sort((p, q) => Math.abs(p) - Math.abs(q))) {
    const next = { share: position(tick), text: formatNumber(tick) };
    if (!labels.some((other) => collide(next, other, pixels))) labels.push(next);
  }
  const fits = clauses.join(", ").length * LETTER_WIDTH <= width - MARGINS.marginLeft;
  const extra = fits ? 0 : (clauses.length - 1) * LINE_HEIGHT;
  return {
    height: LEGEND_HEIGHT + extra,
    marginTop: 12,
    marginBottom: 42 + extra,
    x: {
      domain: reach,
      ...labelling(labels.sort((p, q) => p.share - q.share)),
      label: clauses.join(fits ? ", " : ",\n"),
      labelArrow: false,
      labelAnchor: "center",
    },
    color: { type: "identity" },
    marks: [
      Plot.rect(shades, {
        x1: (shade: number) => edge(shade - 0.5),
        x2: (shade: number) => edge(shade + 0.5),
        fill: colourOf,
        shapeRendering: "crispEdges",
      }),
    ],
  };
}
