import { counted } from "../plot/axis.js";
import { heading } from "../plot/heading.js";
import { type Drawing, element, LETTER_WIDTH, stack, TONES, text } from "../plot/svg.js";
import { FURTHER, PUBLISHED, type Score, type Scores } from "./measured.js";
import { BY_SOLVER, runsOf, total, VERDICTS } from "./tallies.js";

const COLOURS = [TONES.blue, "#f5b73d", "#dc2626"];
const ROW = 24;
const BAR = 16;
/** One run in a thousand would otherwise not show. */
const THINNEST = 2;

/** A bar for each score, divided by the share of each verdict. */
function shares(title: string, scores: Scores): Drawing {
  const keys = VERDICTS.map((label, i) => ({
    label,
    swatch: element("rect", { y: -10, width: 14, height: 10, fill: COLOURS[i] }),
  }));
  const left = LETTER_WIDTH * Math.max(...Object.keys(scores).map(({ length }) => length)) + 14;
  return (width) => {
    const rows = Object.entries(scores).map(([name, score]) => ({
      markup: text(name, 0, 13) + bar(score, left, width - left),
      height: ROW,
    }));
    const ends = text("0", left, 11) + text("100% of the runs", width, 11, { "text-anchor": "end" });
    return stack([
      heading(title, keys, width),
      ...rows,
      { markup: element("g", { opacity: 0.8 }, ends), height: BAR },
    ]);
  };
}

function bar(score: Score, left: number, length: number): string {
  const [, flagged, wrong] = score.map(
    (count) => count && Math.max(THINNEST, (length * count) / runsOf(score)),
  );
  const widths = [length - flagged - wrong, flagged, wrong];
  const starts = [left, left + widths[0], left + length - wrong];
  return widths
    .map((width, i) => element("rect", { x: starts[i], width, height: BAR, fill: COLOURS[i] }))
    .join("");
}

export function publishedScores(): Drawing {
  const all = total(Object.values(PUBLISHED));
  return shares(`quad on published test sets: ${counted(runsOf(all))} runs`, { ...PUBLISHED, total: all });
}

export const solverScores = (): Drawing =>
  shares(`Four methods on the same ${counted(runsOf(BY_SOLVER.quad))} runs`, BY_SOLVER);

export const furtherScores = (): Drawing => shares("quad on three further sets", FURTHER);
