// Puts plots together as one SVG. Plot's own titles and legends are HTML, which an image file cannot hold.
import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import type { Key } from "./marks.js";

/** Something that can lay itself out at any width, as an `<svg>`. */
export type Drawing = (width: number) => Element;

export const FONT_SIZE = 13;
export const LINE_HEIGHT = 19;
/** A generous mean width of a letter, for laying text out without measuring it. */
export const LETTER_WIDTH = 0.58 * FONT_SIZE;
const SWATCH_ROOM = 20;

const { document } = parseHTML("<html></html>");

export function element(name: string, attributes: object, ...children: (Element | string)[]): Element {
  const made = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  made.append(...children);
  return made;
}

export function plot(options: Plot.PlotOptions): Element {
  const svg = Plot.plot({ ...options, document });
  // A page of the site is a Vue template, which may hold no style sheet.
  svg.querySelector("style")?.remove();
  svg.removeAttribute("class");
  svg.setAttribute("font-size", `${FONT_SIZE}`);
  return svg;
}

export const heightOf = (svg: Element): number => Number(svg.getAttribute("height"));

export const canvas = (width: number, height: number, ...children: Element[]): Element =>
  element("svg", { width, height, viewBox: `0 0 ${width} ${height}` }, ...children);

export const moved = (part: Element, x: number, y: number): Element =>
  element("g", { transform: `translate(${x} ${y})` }, part);

/** Puts parts one above another. */
export function stack(parts: readonly Element[], width: number, gap = 0): Element {
  const topOf = (index: number): number =>
    parts.slice(0, index).reduce((sum, part) => sum + heightOf(part) + gap, 0);
  return canvas(width, topOf(parts.length) - gap, ...parts.map((part, i) => moved(part, 0, topOf(i))));
}

/** A title and a legend, each wrapped to the width. */
export function heading(title: string, keys: readonly Key[], width: number): Element {
  const words = Plot.text([title], {
    frameAnchor: "top-left",
    dy: 3,
    fontWeight: 600,
    lineHeight: LINE_HEIGHT / FONT_SIZE,
    lineWidth: (0.8 * width) / FONT_SIZE,
  });
  const lines = plot({ marks: [words] }).querySelectorAll("tspan").length || 1;
  const marks: Plot.Markish[] = [words];
  let [x, y] = [Infinity, (lines - 0.5) * LINE_HEIGHT];
  for (const { label, swatch } of keys) {
    if (label === undefined) continue;
    const room = SWATCH_ROOM + (label.length + 2) * LETTER_WIDTH;
    if (x + room > width) [x, y] = [1, y + LINE_HEIGHT];
    marks.push(swatch(x + 7, y), Plot.text([[x + SWATCH_ROOM, y]], { text: [label], textAnchor: "start" }));
    x += room;
  }
  const pixels = { type: "identity", axis: null } as const;
  return plot({ width, height: y + LINE_HEIGHT / 2 + 6, margin: 0, x: pixels, y: pixels, marks });
}
