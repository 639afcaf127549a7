import { type Axis, scale, ticks } from "./axis.js";
import { heading } from "./heading.js";
import type { Frame, Mark } from "./marks.js";
import { type Drawing, element, LINE_HEIGHT, pixels, stack, text } from "./svg.js";

export interface Panel {
  readonly title: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly marks: readonly Mark[];
  /** In pixels. A square keeps a circle round. */
  readonly height?: number | "square";
}

const LEFT = 50;
const RIGHT = 18;
/** Marks are clipped this far outside the axes, so that a dot on an axis shows whole. */
const BLEED = 4;
const LARGEST_SQUARE = 270;

/** A plot with its title, legend and axes. */
export function panel({ title, x, y, marks, height = 180 }: Panel): Drawing {
  const keys = marks.flatMap(({ key }) => key ?? []);
  return (outer) => {
    const room = outer - LEFT - RIGHT;
    const side = Math.min(room, LARGEST_SQUARE);
    const [w, h] = height === "square" ? [side, side] : [room, height];
    const frame: Frame = { x: scale(x, 0, w), y: scale(y, h, 0), across: x, width: w, height: h };
    const clip = { x: -BLEED, y: -BLEED, width: w + 2 * BLEED, height: h + 2 * BLEED };
    const drawn = marks.map(({ draw }) => draw(frame)).join("");
    const clipped = element("svg", { ...clip, viewBox: Object.values(clip).join(" ") }, drawn);
    const top = y.label ? LINE_HEIGHT + 10 : 8;
    const body = {
      markup:
        (y.label ? text(y.label, 0, 13, { opacity: 0.8 }) : "") +
        element("g", { transform: `translate(${LEFT} ${top})` }, axes(frame, y) + clipped),
      height: top + h + 2 * LINE_HEIGHT + 4,
    };
    return stack([heading(title, keys, outer), body]);
  };
}

function axes({ x, y, across, width, height }: Frame, up: Axis): string {
  const [columns, rows] = [ticks(across, Math.max(5, width / 70)), ticks(up, Math.max(4, height / 36))];
  const grid = [
    ...rows.map(({ value }) => `M0 ${pixels(y(value))}h${width}`),
    ...columns.map(({ value }) => `M${pixels(x(value))} ${height}v5`),
    `M0 ${height}h${width}`,
  ];
  const labels = [
    ...rows.map(({ value, label }) => text(label, -7, y(value) + 4, { "text-anchor": "end" })),
    ...columns.map(({ value, label }) => text(label, x(value), height + LINE_HEIGHT)),
    text(across.label ?? "x", width / 2, height + 2 * LINE_HEIGHT - 1),
  ];
  return (
    element("path", { d: grid.join(""), stroke: "currentColor", opacity: 0.2 }) +
    element("g", { "text-anchor": "middle", opacity: 0.8 }, labels.join(""))
  );
}

/** Panels one above another. */
export const column =
  (...panels: Panel[]): Drawing =>
  (width) =>
    stack(
      panels.map((each) => panel(each)(width)),
      14,
    );

/** Two panels side by side, or one above the other where they would be cramped. */
export const pair =
  (first: Panel, second: Panel): Drawing =>
  (width) => {
    if (width < 2 * LARGEST_SQUARE) return column(first, second)(width);
    const [left, right] = [panel(first)(width / 2), panel(second)(width / 2)];
    return {
      markup: left.markup + element("g", { transform: `translate(${width / 2} 0)` }, right.markup),
      height: Math.max(left.height, right.height),
    };
  };
