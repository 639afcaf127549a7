import * as awkward from "./awkward.js";
import * as data from "./data.js";
import { canvas, type Drawing, element, heightOf, moved } from "./layout.js";
import * as limits from "./limits.js";
import * as many from "./many.js";
import * as method from "./method.js";
import * as models from "./models.js";
import * as regions from "./regions.js";
import * as charts from "./scores/charts.js";
import * as start from "./start.js";

/** By the name that a page uses: `missedBox` is `missed-box`. */
export const FIGURES: ReadonlyMap<string, () => Drawing> = new Map(
  Object.entries({
    ...start,
    ...awkward,
    ...many,
    ...data,
    ...limits,
    ...method,
    ...models,
    ...regions,
    ...charts,
  }).map(([name, figure]) => [name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`), figure]),
);

/** Shrunk to a phone, a wide figure's text could not be read. So each is laid out twice, and the theme shows one. */
const WIDTHS = { wide: 640, narrow: 320 };

/** A figure for a page of the site, in the page's own text colour. */
export function inlineFigure(name: string, description: string): string {
  const drawing = FIGURES.get(name)?.();
  if (!drawing) throw new Error(`there is no figure named ${name}`);
  const layouts = Object.entries(WIDTHS).map(([layout, width]) => {
    const svg = drawing(width);
    svg.setAttribute("class", layout);
    svg.setAttribute("aria-hidden", "true");
    return svg;
  });
  return markupOf(element("span", { class: "figure", role: "img", "aria-label": description }, ...layouts));
}

/** The README's picture. A file cannot know the colour of the page around it, so it brings its own ground. */
export function overviewFile(): string {
  const [width, margin] = [500, 14];
  const picture = start.overview()(width - 2 * margin);
  const svg = canvas(
    width,
    heightOf(picture) + 2 * margin,
    element("title", {}, "An integrand, and the points at which quad samples it"),
    element("rect", { width: "100%", height: "100%", rx: 8, fill: "#fff" }),
    moved(picture, margin, margin),
  );
  svg.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  svg.setAttribute("color", "#24292f");
  return `${markupOf(svg)}\n`;
}

/** A tenth of a pixel is finer than the eye, and coarse enough to hide the last bits of `Math`. */
function markupOf(figure: Element): string {
  const rounded = figure.outerHTML.replace(/ (d|c?[xy][12]?|width|height|transform)="[^"]*"/g, (attribute) =>
    attribute.replace(/\d+\.\d+(?![\dem])/g, (length) => String(Math.round(10 * Number(length)) / 10)),
  );
  // Samples crowd at a singularity, and many fall on one spot.
  return rounded.replace(/(M[-\d.,]+Z)\1+/g, "$1");
}
