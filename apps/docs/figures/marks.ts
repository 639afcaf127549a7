// Plot's marks in the manual's style. One that has a label gets an entry in the legend.
import * as Plot from "@observablehq/plot";

/** Middle tones, which show on white and on black. Text and axes take the colour of their surroundings. */
export const TONES = {
  blue: "#3b82f6",
  orange: "#d97706",
  green: "#0d9488",
  red: "#ef4444",
  grey: "#8b929e",
};
export type Tone = keyof typeof TONES;

export type Point = readonly [x: number, y: number];
export type Box = readonly [left: number, right: number, bottom: number, top: number];

export interface Key {
  readonly label?: string | undefined;
  /** Draws a sample of the mark, centred on this pixel. */
  readonly swatch: (x: number, y: number) => Plot.Markish;
}

export interface Mark extends Key {
  /** @param xs The value of x at each pixel across the panel. */
  readonly draw: (xs: number[]) => Plot.Markish;
}

export const patch =
  (style: Plot.RectOptions): Key["swatch"] =>
  (x, y) =>
    Plot.rect([0], { x1: x - 7, x2: x + 7, y1: y - 5, y2: y + 5, ...style });

const wash = (tone: Tone) => ({ fill: TONES[tone], fillOpacity: 0.2 });
const outlined = (tone: Tone) => ({ ...wash(tone), stroke: TONES[tone], strokeWidth: 1 });

export function line(points: readonly Point[], tone: Tone, label?: string): Mark {
  const style = { stroke: TONES[tone], strokeWidth: 2 };
  return {
    label,
    draw: () => Plot.line(points, style),
    swatch: (x, y) => Plot.lineY([x - 7, x + 7], { x: Plot.identity, y: () => y, ...style }),
  };
}

export const curve = (f: (x: number) => number, tone: Tone, label?: string): Mark => ({
  ...line([], tone, label),
  draw: (xs) =>
    line(
      xs.map((x) => [x, f(x)]),
      tone,
    ).draw(xs),
});

/** The region between a curve and y = 0. */
export const area = (f: (x: number) => number, tone: Tone, label?: string): Mark => ({
  label,
  draw: (xs) => Plot.areaY(xs, { x: Plot.identity, y1: 0, y2: (x) => f(x), ...wash(tone) }),
  swatch: patch(wash(tone)),
});

export function dots(points: readonly Point[], tone: Tone, label?: string, size = 4): Mark {
  // A line with a gap after each point is one path of round caps. `Plot.dot` would put thousands of elements in a page.
  const draw = (all: readonly Point[]) =>
    Plot.line(
      all.flatMap((point) => [point, [NaN, NaN]]),
      { stroke: TONES[tone], strokeWidth: size },
    );
  return { label, draw: () => draw(points), swatch: (x, y) => draw([[x, y]]) };
}

/** Upright lines across the whole panel. */
export function cuts(xs: readonly number[], label?: string): Mark {
  const style = { stroke: TONES.grey, strokeDasharray: "4 2" };
  return {
    label,
    draw: () => Plot.ruleX(xs, style),
    swatch: (x, y) => Plot.ruleX([x], { y1: y - 6, y2: y + 6, ...style }),
  };
}

export const boxes = (all: readonly Box[], tone: Tone, label?: string): Mark => ({
  label,
  draw: () => Plot.rect(all, { x1: "0", x2: "1", y1: "2", y2: "3", ...outlined(tone) }),
  swatch: patch(outlined(tone)),
});

export function shapes(polygons: readonly (readonly Point[])[], tone: Tone, label?: string): Mark {
  const corners = polygons.flatMap((polygon, z) => polygon.map(([x, y]) => ({ x, y, z })));
  return {
    ...boxes([], tone, label),
    draw: () => Plot.line(corners, { x: "x", y: "y", z: "z", curve: "linear-closed", ...outlined(tone) }),
  };
}
