import { LETTER_WIDTH, LINE_HEIGHT, type Strip, text } from "./svg.js";

/** An entry of a legend. Its swatch is drawn in a box from (0, −10) to (14, 0). */
export interface Key {
  readonly label: string;
  readonly swatch: string;
}

const SWATCH_ROOM = 20;
const BASELINE = 14;

/** A title and a legend, each wrapped to the width. */
export function heading(title: string, keys: readonly Key[], width: number): Strip {
  const titles = wrap(title.split(" "), (word) => (word.length + 1) * LETTER_WIDTH, width).map((line, i) =>
    text(line.map(({ item }) => item).join(" "), 0, BASELINE + i * LINE_HEIGHT, { "font-weight": 600 }),
  );
  const legend = wrap(keys, ({ label }) => SWATCH_ROOM + (label.length + 2) * LETTER_WIDTH, width).map(
    (line, i) =>
      line
        .map(({ item, left }) => {
          const place = `${Math.round(left)} ${BASELINE + (titles.length + i) * LINE_HEIGHT}`;
          return `<g transform="translate(${place})">${item.swatch}${text(item.label, SWATCH_ROOM, 0)}</g>`;
        })
        .join(""),
  );
  const lines = [...titles, ...legend];
  return { markup: lines.join(""), height: lines.length * LINE_HEIGHT + 6 };
}

function wrap<Item>(items: readonly Item[], widthOf: (item: Item) => number, width: number) {
  const lines: { item: Item; left: number }[][] = [];
  let left = Infinity;
  for (const item of items) {
    if (left + widthOf(item) > width) {
      lines.push([]);
      left = 0;
    }
    lines[lines.length - 1].push({ item, left });
    left += widthOf(item);
  }
  return lines;
}
