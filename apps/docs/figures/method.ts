// The figures of how quad works, and of the parts that it is made from.
import { gaussKronrod, gaussLegendre, integrate } from "quadkit";
import { kronrod21, legendreSeries } from "quadkit/rules";
import type { Drawing } from "./layout.js";
import { type Box, boxes, curve, dots, line, type Mark, type Point, type Tone } from "./marks.js";
import { panel } from "./panel.js";
import { type Integrand, watchQuad } from "./runs.js";

export function coefficients(): Drawing {
  const sizes = (f: Integrand, tone: Tone, label: string): Mark[] => {
    const points = legendreSeries(kronrod21.nodes.map(f)).map((c, k): Point => [k, Math.abs(c)]);
    return [line(points, tone, label), dots(points, tone)];
  };
  const y = { domain: [1e-12, 1], type: "log", label: "size of the coefficient" } as const;
  return panel({
    title: "The coefficients of a smooth function die away",
    x: { domain: [0, 20.5], label: "degree" },
    y,
    marks: [
      boxes([[12.5, 20.5, ...y.domain]], "grey", "the last eight"),
      ...sizes((x) => 1 / (2 + x), "blue", "1/(2 + x)"),
      ...sizes((x) => Math.abs(x - 0.3), "orange", "|x − 0.3|"),
    ],
  });
}

export function probes(): Drawing {
  const run = watchQuad((x) => 1 / Math.sqrt(x + 1e-10), 0, 1);
  return panel({
    title: "Samples near the limit tell two curves apart",
    x: { domain: [1e-20, 1], type: "log" },
    y: { domain: [1, 1e10], type: "log" },
    marks: [
      curve((x) => 1 / Math.sqrt(x), "grey", "1/√x"),
      curve(run.f, "blue", "1/√(x + 10⁻¹⁰)"),
      dots(run.samples, "orange", "samples"),
    ],
  });
}

export function closingIn(): Drawing {
  const { samples } = watchQuad((x) => Math.exp(x) + (x > 0.3 ? 1 : 0), 0, 1);
  const y = { domain: [1e-17, 1], type: "log", label: "distance from the jump" } as const;
  const distances = samples.map(([x], i): Point => [i + 1, Math.max(y.domain[0], Math.abs(x - 0.3))]);
  return panel({
    title: "quad closes in on a jump at 0.3, then integrates each side",
    x: { domain: [0, samples.length], label: "samples, in the order taken" },
    y,
    marks: [dots(distances, "orange", undefined, 4)],
  });
}

export function gaussRule(): Drawing {
  const { nodes, weights } = gaussLegendre(9);
  const tops = Array.from(nodes, (x, i): Point => [x, weights[i]]);
  return panel({
    title: "The nine nodes of gaussLegendre(9)",
    x: { domain: [-1, 1], label: "node" },
    y: { domain: [0, 0.4], label: "weight" },
    height: 150,
    marks: [
      ...tops.map(([x, w]) =>
        line(
          [
            [x, 0],
            [x, w],
          ],
          "blue",
        ),
      ),
      dots(tops, "blue", undefined, 8),
    ],
  });
}

export function bisection(): Drawing {
  const scheme = { rule: gaussKronrod(41), extrapolate: true };
  const meshes = [1, 2, 3, 4, 5, 6].flatMap((step) => {
    const { intervals } = integrate((x) => Math.log(x) ** 2, 0, 1, scheme, { maxIntervals: step });
    const most = Math.max(...intervals.map(({ error }) => error));
    return intervals.map(({ a, b, error }) => ({
      box: [a, b, step - 0.35, step + 0.35] as const,
      isWorst: error === most,
    }));
  });
  const those = (worst: boolean): Box[] =>
    meshes.flatMap(({ box, isWorst }) => (isWorst === worst ? [box] : []));
  return panel({
    title: "The loop on (ln x)², from 0 to 1",
    x: { domain: [0, 1] },
    y: { domain: [0.5, 6.5], label: "step" },
    marks: [boxes(those(false), "blue", "intervals"), boxes(those(true), "red", "the worst, split next")],
  });
}
