import * as Plot from "@observablehq/plot";
import { type Axis, FONT_SIZE, LETTER_WIDTH, scaleAcross, scaleUp } from "./axis.js";
import { type Bar, decadesOf, fitBars } from "./bars.js";
import { MARGINS } from "./margins.js";
import { clamp, type Span } from "./span.js";

export interface PictureOptions {
  /** Makes the elements: the page's own, or one from a library such as linkedom. */
  readonly document: Document;
  /** Lines to put above the picture. They stay text, whatever they hold. */
  readonly caption?: readonly string[];
  /** In pixels. @defaultValue 720 */
  readonly width?: number;
}

export interface WindowOptions extends PictureOptions {
  /** The stretch of the range to draw, in place of the one that the picture would choose. */
  readonly window?: Span;
}

/** A curve above its errors, on one horizontal axis. */
export interface Figure {
  readonly x: Axis;
  readonly y: Axis;
  readonly marks: Plot.Markish[];
  readonly errors: {
    readonly bars: readonly Bar[];
    readonly label: string;
    /** The powers of ten to show, if not just those that the bars need. */
    readonly decades?: Span;
  };
}

/** Middle tones, which show on white and on black. Text and axes take the colour of their surroundings. */
export const COLOURS = { curve: "#3b82f6", error: "#d97706", failure: "#ef4444", sample: "#c026d3" };

/** Detail finer than this share of the width is merged. */
export const COLUMNS = 600;

const SVG = "http://www.w3.org/2000/svg";
const LINE_HEIGHT = 20;
const CURVE_HEIGHT = 290;
const ERRORS_HEIGHT = 170;
export const WIDTH = 720;

export function drawFigure(figure: Figure, options: PictureOptions): SVGSVGElement {
  const { document, width = WIDTH } = options;
  const x = scaleAcross(figure.x, width);
  const shared = { ...MARGINS, document, width };

  const curve = Plot.plot({
    ...shared,
    height: CURVE_HEIGHT,
    marginBottom: 24,
    x: { ...x, label: null },
    y: { ...scaleUp(figure.y), grid: true },
    marks: figure.marks,
  });
  const errors = Plot.plot({
    ...shared,
    height: ERRORS_HEIGHT,
    marginBottom: 42,
    x: { ...x, labelAnchor: "center" },
    ...errorPanel(fitBars(figure.errors.bars, figure.x.domain, COLUMNS), figure.errors),
  });
  return stackPanels([curve, errors], options);
}

/** Puts plots one above another, under the caption. */
export function stackPanels(panels: readonly Element[], options: PictureOptions): SVGSVGElement {
  const { document, caption = [], width = WIDTH } = options;
  const svg = document.createElementNS(SVG, "svg");
  const text = { fill: "currentColor", "font-family": "system-ui, sans-serif", "font-size": FONT_SIZE };
  svg.append(...caption.map((line, i) => captionLine(document, line, i, width)));
  let height = LINE_HEIGHT * caption.length + (caption.length > 0 ? FONT_SIZE : 0);
  for (const panel of panels) {
    svg.append(setAttributes(panel, { ...text, y: height }));
    height += Number(panel.getAttribute("height"));
  }
  setAttributes(svg, { width, height, viewBox: `0 0 ${width} ${height}`, role: "img", ...text });
  return svg;
}

/** The scale is linear in the exponent, which copes with errors of zero and infinity. */
function errorPanel(bars: readonly Bar[], errors: Figure["errors"]): Plot.PlotOptions {
  const measured = errors.decades ?? decadesOf(bars);
  const decades = measured ?? [0, 1];
  const [low, high] = decades;
  const step = Math.ceil((high - low) / 4);
  const count = measured ? Math.floor((high - low) / step) + 1 : 0;
  const ticks = Array.from({ length: count }, (_, i) => high - i * step);
  const label = errors.label + remarkOn(bars);
  const colour = ({ error }: Bar): string => (error < Infinity ? COLOURS.error : COLOURS.failure);
  return {
    y: { domain: decades, label, labelArrow: false, ticks, tickFormat: (power) => `1e${power}`, grid: true },
    color: { type: "identity" },
    marks: [
      Plot.rect(bars, {
        x1: "from",
        x2: "to",
        y1: low,
        y2: ({ error }: Bar) => clamp(Math.log10(error), decades),
        fill: colour,
        fillOpacity: 0.3,
        stroke: colour,
      }),
      Plot.ruleY([low]),
    ],
  };
}

function remarkOn(bars: readonly Bar[]): string {
  if (bars.some(({ error }) => error === Infinity)) return " (red where unbounded)";
  return bars.length > 0 && bars.every(({ error }) => error === 0) ? " (0 for all shown)" : "";
}

function captionLine(document: Document, line: string, index: number, width: number): Element {
  const element = document.createElementNS(SVG, "text");
  // XML has no way to hold most control characters.
  const letters = [...line.replace(/[\s\p{C}]+/gu, " ")];
  const room = Math.floor(width / LETTER_WIDTH);
  element.textContent = letters.length > room ? `${letters.slice(0, room - 1).join("")}…` : letters.join("");
  const weight = index === 0 ? "bold" : "normal";
  return setAttributes(element, { x: 4, y: LINE_HEIGHT * (index + 1), "font-weight": weight });
}

export function createElement(
  document: Document,
  name: string,
  attributes: Record<string, string | number>,
): SVGElement {
  const element = document.createElementNS(SVG, name);
  setAttributes(element, attributes);
  return element;
}

function setAttributes(element: Element, attributes: Record<string, string | number>): Element {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return element;
}
