import * as Plot from "@observablehq/plot";
import { type Drawing, heading, LETTER_WIDTH, plot, stack } from "../layout.js";
import { patch, TONES } from "../marks.js";
import { counted } from "../numbers.js";
import { FURTHER, PUBLISHED, type Score, type Scores } from "./measured.js";
import { BY_SOLVER, runsOf, total, VERDICTS } from "./tallies.js";

const COLOURS = [TONES.blue, "#f5b73d", "#dc2626"];
const ROW = 24;
/** In pixels. One run in a thousand would otherwise not show. */
const THINNEST = 2;

/** A bar for each score, divided by the share of each verdict. */
function shares(title: string, scores: Scores): Drawing {
  const keys = VERDICTS.map((label, i) => ({ label, swatch: patch({ fill: COLOURS[i] }) }));
  const names = Object.keys(scores);
  const left = Math.round(LETTER_WIDTH * Math.max(...names.map(({ length }) => length))) + 14;
  return (width) => {
    const parts = (score: Score): number[] =>
      score.map((count) => count && Math.max(THINNEST / (width - left), count / runsOf(score)));
    const bars = names.flatMap((y) => parts(scores[y]).map((x, i) => ({ x, y, fill: COLOURS[i] })));
    const chart = plot({
      width,
      height: ROW * (names.length + 1),
      margin: 0,
      marginLeft: left,
      marginBottom: ROW,
      x: { axis: null },
      y: { domain: names, label: null, paddingInner: 1 / 3, paddingOuter: 1 / 6 },
      marks: [
        Plot.axisY({ tickSize: 0, textAnchor: "start", tickPadding: left }),
        Plot.barX(bars, { x: "x", y: "y", fill: "fill", offset: "normalize" }),
        Plot.text(["0"], { frameAnchor: "bottom-left", dy: 16, opacity: 0.8 }),
        Plot.text(["100% of the runs"], { frameAnchor: "bottom-right", dy: 16, opacity: 0.8 }),
      ],
    });
    return stack([heading(title, keys, width), chart], width);
  };
}

export function publishedScores(): Drawing {
  const all = total(Object.values(PUBLISHED));
  return shares(`quad on published test sets: ${counted(runsOf(all))} runs`, { ...PUBLISHED, total: all });
}

export const solverScores = (): Drawing =>
  shares(`Four methods on the same ${counted(runsOf(BY_SOLVER.quad))} runs`, BY_SOLVER);

export const furtherScores = (): Drawing => shares("quad on three further sets", FURTHER);
