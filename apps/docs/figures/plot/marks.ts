import { type Axis, evenly, type Scale } from "./axis.js";
import type { Key } from "./heading.js";
import { type Attributes, element, pixels, TONES, type Tone } from "./svg.js";

export type Point = readonly [x: number, y: number];

/** Where a panel puts values. */
export interface Frame {
  readonly x: Scale;
  readonly y: Scale;
  readonly across: Axis;
  readonly width: number;
  readonly height: number;
}

export interface Mark {
  readonly draw: (frame: Frame) => string;
  readonly key: Key | undefined;
}

/** Beyond the panel's clip, and near enough that a pole does not overflow the renderer. */
const FAR = 5000;

const place = ({ x, y }: Frame, point: Point): string =>
  [x(point[0]), y(point[1])].map((length) => pixels(Math.max(-FAR, Math.min(FAR, length)))).join(" ");

const through = (frame: Frame, points: readonly Point[]): string =>
  `M${points.map((point) => place(frame, point)).join(" ")}`;

const graph = (f: (x: number) => number, { across, width }: Frame): Point[] =>
  evenly(across, Math.round(width) + 1)
    .map((x): Point => [x, f(x)])
    .filter(([, y]) => !Number.isNaN(y));

/** Every mark is one path, and its swatch is another in the same style. */
function mark(style: Attributes, swatch: string, path: (frame: Frame) => string, label?: string): Mark {
  return {
    draw: (frame) => element("path", { ...style, d: path(frame) }),
    key: label === undefined ? undefined : { label, swatch: element("path", { ...style, d: swatch }) },
  };
}

const stroke = (tone: Tone, width: number): Attributes => ({
  fill: "none",
  stroke: TONES[tone],
  "stroke-width": width,
  "stroke-linecap": "round",
  "stroke-linejoin": "round",
});
const wash = (tone: Tone): Attributes => ({ fill: TONES[tone], "fill-opacity": 0.2 });

const DASH = "M0-5h14";
const BOX = "M0-10h14v10h-14z";

export const line = (points: readonly Point[], tone: Tone, label?: string): Mark =>
  mark(stroke(tone, 2), DASH, (frame) => through(frame, points), label);

export const curve = (f: (x: number) => number, tone: Tone, label?: string): Mark =>
  mark(stroke(tone, 2), DASH, (frame) => through(frame, graph(f, frame)), label);

/** The region between a curve and y = 0. */
export function area(f: (x: number) => number, tone: Tone, label?: string): Mark {
  const path = (frame: Frame): string =>
    `${through(frame, [[frame.across.from, 0], ...graph(f, frame), [frame.across.to, 0]])}z`;
  return mark(wash(tone), BOX, path, label);
}

export function dots(points: readonly Point[], tone: Tone, label?: string, size = 4): Mark {
  const path = (frame: Frame): string => [...new Set(points.map((p) => `M${place(frame, p)}h0`))].join("");
  return mark(stroke(tone, size), "M7-5h0", path, label);
}

/** Upright lines across the whole panel. */
export function cuts(xs: readonly number[], label?: string): Mark {
  const path = ({ x, height }: Frame): string =>
    [...new Set(xs.filter(Number.isFinite).map((at) => `M${pixels(x(at))} 0v${height}`))].join("");
  return mark({ ...stroke("grey", 1), "stroke-dasharray": "3 3" }, "M7-11v12", path, label);
}

export function shapes(polygons: readonly (readonly Point[])[], tone: Tone, label?: string): Mark {
  const path = (frame: Frame): string => polygons.map((polygon) => `${through(frame, polygon)}z`).join("");
  return mark({ ...stroke(tone, 1), ...wash(tone) }, BOX, path, label);
}

export const box = (left: number, right: number, bottom: number, top: number): Point[] => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];
