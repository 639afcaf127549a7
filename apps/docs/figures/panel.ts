import * as Plot from "@observablehq/plot";
import {
  canvas,
  type Drawing,
  element,
  heading,
  heightOf,
  LINE_HEIGHT,
  moved,
  plot,
  stack,
} from "./layout.js";
import type { Mark } from "./marks.js";
import { evenly, figures, powerOfTen } from "./numbers.js";

export interface Axis extends Pick<Plot.ScaleOptions, "type" | "label"> {
  readonly domain: readonly number[];
}

export interface Panel {
  readonly title: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly marks: readonly Mark[];
  /** In pixels. A square keeps a circle round. */
  readonly height?: number | "square";
}

const [LEFT, RIGHT, BOTTOM] = [50, 18, 2 * LINE_HEIGHT + 4];
/** Marks are clipped this far outside the axes, where Plot's own clip would halve a dot on an axis. */
const BLEED = 4;
const LARGEST_SQUARE = 270;

/** A plot with its title and legend. */
export function panel({ title, x, y, marks, height = 180 }: Panel): Drawing {
  return (width) => {
    const room = width - LEFT - RIGHT;
    const side = Math.min(room, LARGEST_SQUARE);
    const [across, up] = height === "square" ? [side, side] : [room, height];
    const top = y.label ? LINE_HEIGHT + 10 : 8;
    const axis = { labelArrow: false, fillOpacity: 0.8, strokeOpacity: 0.2, fontVariant: "normal" } as const;
    const [columns, rows] = [ticks(x, Math.max(4, across / 100)), ticks(y, Math.max(3, up / 45))];
    const { invert = Number } = Plot.scale({ x: { ...x, range: [0, across] } });
    const xs = evenly(0, across, across + 1).map((pixel) => invert(pixel));
    const svg = plot({
      width,
      height: top + up + BOTTOM,
      marginTop: top,
      marginRight: width - LEFT - across,
      marginBottom: BOTTOM,
      marginLeft: LEFT,
      x: { label: "x", ...x },
      y: { label: null, ...y },
      marks: [
        Plot.gridY({ ticks: rows.ticks, strokeOpacity: 0.2 }),
        Plot.frame({ anchor: "bottom", strokeOpacity: 0.2 }),
        Plot.axisX({ ...axis, ...columns, labelAnchor: "center" }),
        Plot.axisY({ ...axis, ...rows, tickSize: 0, tickPadding: 7 }),
        ...marks.map(({ draw }) => draw(xs)),
      ],
    });
    const clip = { x: LEFT - BLEED, y: top - BLEED, width: across + 2 * BLEED, height: up + 2 * BLEED };
    const drawn = [...svg.children].filter(
      (group) => !/^([xy]-|frame)/.test(group.getAttribute("aria-label") ?? ""),
    );
    svg.append(element("svg", { ...clip, viewBox: Object.values(clip).join(" ") }, ...drawn));
    return stack([heading(title, marks, width), svg], width);
  };
}

function ticks({ type, domain: [from, to] }: Axis, count: number) {
  if (type !== "log") return { ticks: count, tickFormat: (value: number) => figures(value, 12) };
  // With room for every decade, Plot would put ticks between them too.
  return { ticks: Math.min(count, Math.log10(to / from) - 0.5), tickFormat: powerOfTen };
}

/** Panels one above another. */
export const column =
  (...panels: Panel[]): Drawing =>
  (width) =>
    stack(
      panels.map((each) => panel(each)(width)),
      width,
      14,
    );

/** Two panels side by side, or one above the other where they would be cramped. */
export const pair =
  (first: Panel, second: Panel): Drawing =>
  (width) => {
    if (width < 2 * LARGEST_SQUARE) return column(first, second)(width);
    const [left, right] = [panel(first)(width / 2), panel(second)(width / 2)];
    return canvas(width, Math.max(heightOf(left), heightOf(right)), left, moved(right, width / 2, 0));
  };
