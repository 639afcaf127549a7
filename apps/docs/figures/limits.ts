// The figures of what goes wrong, and of its cures.
import { qags, quad } from "quadkit";
import { compile } from "quadkit/compile";
import type { Drawing } from "./layout.js";
import { area, boxes, curve, cuts, line } from "./marks.js";
import { evenly, figures } from "./numbers.js";
import { column, type Panel, panel } from "./panel.js";
import { borders, type Integrand, sampled, watchQuad } from "./runs.js";

const UNIT = { domain: [0, 1] };

export function missedBox(): Drawing {
  const run = watchQuad((x) => (x > 0.4 && x < 0.42 ? 2 : 1), 0, 1);
  return panel({
    title: `No sample touches the box, so quad answers ${figures(run.result.value, 8)}`,
    x: UNIT,
    y: { domain: [0, 2] },
    height: 150,
    marks: sampled(run),
  });
}

export function hints(): Drawing {
  const peaks = compile("sech(10(x-.2))^2 + sech(100(x-.4))^4 + sech(1000(x-.6))^6");
  const mesh = (how: string, f: Integrand): Panel => {
    const result = quad(f, 0, 1);
    // The third peak is narrower than a pixel, so the curve is given its top.
    const xs = [...evenly(0, 1, 400), 0.6].sort((a, b) => a - b);
    return {
      title: `${how}: ${figures(result.value, 7)}`,
      x: UNIT,
      y: { domain: [0, 1.1] },
      height: 110,
      marks: [
        cuts(borders(result), "ends of intervals"),
        line(
          xs.map((x) => [x, f(x)]),
          "blue",
          "f(x)",
        ),
      ],
    };
  };
  return column(
    mesh("As a plain function, wrong", (x) => peaks(x)),
    mesh("As a formula, right", peaks),
  );
}

export function whereTheErrorIs(): Drawing {
  const kink = (x: number): number => Math.abs(x - 0.3);
  const result = qags(kink, 0, 1, { maxIntervals: 4 });
  const y = { domain: [1e-18, 1], type: "log" } as const;
  return column(
    {
      title: "qags, stopped at four intervals",
      x: UNIT,
      y: { domain: [0, 0.8] },
      height: 100,
      marks: [
        area(kink, "blue"),
        curve(kink, "blue", "|x − 0.3|"),
        cuts(borders(result), "ends of intervals"),
      ],
    },
    {
      title: "The error of each interval",
      x: UNIT,
      y,
      height: 120,
      marks: [
        boxes(
          result.intervals.map(({ a, b, error }) => [a, b, y.domain[0], error]),
          "orange",
        ),
      ],
    },
  );
}
