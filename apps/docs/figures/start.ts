// The figures of the home page, the README and the pages that a newcomer reads first.
import { qags } from "quadkit";
import { evenly, figures } from "./plot/axis.js";
import { cuts, dots, line } from "./plot/marks.js";
import { column, panel } from "./plot/panel.js";
import type { Drawing } from "./plot/svg.js";
import { borders, cost, sampled, watch, watchQuad } from "./runs.js";

export function overview(): Drawing {
  const f = (x: number): number => 1 / Math.sqrt(x) + 3 / (1 + 50 * (x - 2) ** 2) + (x > 3.3 ? 1.5 : 0);
  const run = watchQuad(f, 0, 5);
  return panel({
    title: "quad finds a singularity, a peak and a jump by itself",
    x: { from: 0, to: 5 },
    y: { from: 0, to: 5, label: `area ${figures(run.result.value, 9)}, from ${cost(run.result)}` },
    marks: [...sampled(run), cuts(borders(run.result), "cuts")],
  });
}

export function terms(): Drawing {
  const run = watchQuad((x) => 1 / (1 + 25 * x * x), -1, 1);
  return panel({
    title: `1/(1 + 25x²): ${cost(run.result)} in ${run.result.intervals.length} intervals`,
    x: { from: -1, to: 1 },
    y: { from: 0, to: 1 },
    marks: [...sampled(run, "integrand"), cuts(borders(run.result), "ends of intervals")],
  });
}

export function missedBell(): Drawing {
  const bell = (x: number): number => Math.exp(-x * x);
  const classical = watch(bell, (f) => qags(f, -1000, 2000));
  const robust = watchQuad(bell, -1000, 2000);
  const y = { from: 0, to: 1 };
  return column(
    {
      title: `qags sees only zeros, and answers ${classical.result.value}`,
      x: { from: -1000, to: 2000 },
      y,
      height: 110,
      marks: [
        line(
          evenly({ from: -5, to: 5 }, 11).map((x) => [x, bell(x)]),
          "blue",
          "exp(−x²)",
        ),
        dots(classical.samples, "orange", "samples"),
      ],
    },
    {
      title: `quad also looks near 0, and answers ${figures(robust.result.value, 9)}`,
      x: { from: -6, to: 6, label: "x, magnified" },
      y,
      height: 110,
      marks: sampled(robust, "exp(−x²)"),
    },
  );
}
