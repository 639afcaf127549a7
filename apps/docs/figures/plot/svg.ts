/** Middle tones, which show on white and on black. Text and axes take the colour of their surroundings. */
export const TONES = {
  blue: "#3b82f6",
  orange: "#d97706",
  green: "#0d9488",
  red: "#ef4444",
  grey: "#8b929e",
};
export type Tone = keyof typeof TONES;

export const FONT_SIZE = 13;
export const LINE_HEIGHT = 19;
/** A generous mean width of a letter, for laying text out without measuring it. */
export const LETTER_WIDTH = 0.58 * FONT_SIZE;

export type Attributes = Record<string, string | number>;

/** A strip of a figure. Its markup has its origin at the strip's top left corner. */
export interface Strip {
  readonly markup: string;
  readonly height: number;
}

/** Something that can lay itself out at any width. */
export type Drawing = (width: number) => Strip;

/** A tenth of a pixel is finer than the eye, and coarse enough to hide the last bits of `Math`. */
export const pixels = (length: number): string => String(Math.round(10 * length) / 10);

export const escaped = (text: string): string => text.replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`);

export function element(name: string, attributes: Attributes, content = ""): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === "number" ? pixels(value) : escaped(value)}"`,
  );
  return `<${name}${written.join("")}>${content}</${name}>`;
}

export const text = (words: string, x: number, y: number, attributes: Attributes = {}): string =>
  element("text", { x, y, ...attributes }, escaped(words));

/** Puts strips one above another. */
export function stack(strips: readonly Strip[], gap = 0): Strip {
  let [markup, top] = ["", 0];
  for (const strip of strips) {
    markup += element("g", { transform: `translate(0 ${pixels(top)})` }, strip.markup);
    top += strip.height + gap;
  }
  return { markup, height: top - gap };
}

export function svg({ markup, height }: Strip, width: number, attributes: Attributes): string {
  const size = { width, height, viewBox: `0 0 ${width} ${pixels(height)}` };
  const type = { fill: "currentColor", "font-family": "system-ui, sans-serif", "font-size": FONT_SIZE };
  return element("svg", { xmlns: "http://www.w3.org/2000/svg", ...size, ...type, ...attributes }, markup);
}
