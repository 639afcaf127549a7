// The figures of the home page, the README and the pages that a newcomer reads first.
import { qags } from "quadkit";
import type { Drawing } from "./layout.js";
import { cuts, dots, line } from "./marks.js";
import { evenly, figures } from "./numbers.js";
import { column, panel } from "./panel.js";
import { borders, cost, sampled, watch, watchQuad } from "./runs.js";

export function overview(): Drawing {
  const f = (x: number): number => 1 / Math.sqrt(x) + 3 / (1 + 50 * (x - 2) ** 2) + (x > 3.3 ? 1.5 : 0);
  const run = watchQuad(f, 0, 5);
  return panel({
    title: "quad finds a singularity, a peak and a jump by itself",
    x: { domain: [0, 5] },
    y: { domain: [0, 5], label: `area ${figures(run.result.value, 9)}, from ${cost(run.result)}` },
    marks: [...sampled(run), cuts(borders(run.result), "cuts")],
  });
}

export function terms(): Drawing {
  const run = watchQuad((x) => 1 / (1 + 25 * x * x), -1, 1);
  return panel({
    title: `1/(1 + 25x²): ${cost(run.result)} in ${run.result.intervals.length} intervals`,
    x: { domain: [-1, 1] },
    y: { domain: [0, 1] },
    marks: [...sampled(run, "integrand"), cuts(borders(run.result), "ends of intervals")],
  });
}

export function missedBell(): Drawing {
  const bell = (x: number): number => Math.exp(-x * x);
  const classical = watch(bell, (f) => qags(f, -1000, 2000));
  const robust = watchQuad(bell, -1000, 2000);
  const y = { domain: [0, 1] };
  return column(
    {
      title: `qags sees only zeros, and answers ${classical.result.value}`,
      x: { domain: [-1000, 2000] },
      y,
      height: 110,
      marks: [
        line(
          evenly(-5, 5, 11).map((x) => [x, bell(x)]),
          "blue",
          "exp(−x²)",
        ),
        dots(classical.samples, "orange", "samples"),
      ],
    },
    {
      title: `quad also looks near 0, and answers ${figures(robust.result.value, 9)}`,
      x: { domain: [-6, 6], label: "x, magnified" },
      y,
      height: 110,
      marks: sampled(robust, "exp(−x²)"),
    },
  );
}
