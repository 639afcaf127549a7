// The figures of the pages on many integrals and many variables.
import { antiderivative, cubature, fourierTransform, quad } from "quadkit";
import { Sobol } from "quadkit/cubature";
import type { Drawing } from "./layout.js";
import { type Box, boxes, curve, dots, line, type Point, shapes } from "./marks.js";
import { counted, evenly } from "./numbers.js";
import { column, type Panel, pair, panel } from "./panel.js";
import { cost } from "./runs.js";

const UNIT_SQUARE = { x: { domain: [0, 1] }, y: { domain: [0, 1], label: "y" }, height: "square" } as const;

export function spectrum(): Drawing {
  const transform = fourierTransform((t) => Math.exp(-t), 0, Infinity);
  return panel({
    title: `The whole spectrum of exp(−t), from ${cost(transform)}`,
    x: { domain: [0, 10], label: "ω" },
    y: { domain: [0, 1] },
    marks: [
      curve((omega) => transform.at(omega).cos, "blue", "cosine transform"),
      curve((omega) => transform.at(omega).sin, "orange", "sine transform"),
    ],
  });
}

export function draws(): Drawing {
  const density = (x: number): number => Math.exp(x / 2 - (x * x - 2) ** 2 / 2);
  const cdf = antiderivative(density, -Infinity, Infinity);
  const total = cdf.at(Infinity).value;
  const quantile = (p: number): number => cdf.inverse(p * total).value;
  const x = { domain: [-3, 3] };
  const quartiles = [0.25, 0.5, 0.75].map((p) =>
    line(
      [
        [x.domain[0], p],
        [quantile(p), p],
        [quantile(p), 0],
      ],
      "orange",
      p === 0.5 ? "quartiles" : undefined,
    ),
  );

  // A seeded generator (Park and Miller's), so that the picture is the same in every build.
  const [count, width] = [10_000, 0.15];
  const heights = new Map<number, number>();
  for (let i = 0, state = 1; i < count; i++) {
    state = (state * 48_271) % (2 ** 31 - 1);
    const bin = Math.floor(quantile(state / (2 ** 31 - 1)) / width);
    heights.set(bin, (heights.get(bin) ?? 0) + 1 / (count * width));
  }
  const bars = [...heights].map(([bin, height]): Box => [bin * width, (bin + 1) * width, 0, height]);
  return column(
    {
      title: "The inverse turns a probability into an x",
      x,
      y: { domain: [0, 1], label: "probability below x" },
      height: 150,
      marks: [...quartiles, curve((at) => cdf.at(at).value / total, "blue", "running integral / total")],
    },
    {
      title: `${counted(count)} draws, from ${cost(cdf)}`,
      x,
      y: { domain: [0, 0.9] },
      height: 150,
      marks: [boxes(bars, "orange", "draws"), curve((at) => density(at) / total, "blue", "density / total")],
    },
  );
}

export function cellsAndSobol(): Drawing {
  const spike = (p: Float64Array): number => 1 / Math.hypot(p[0] - 0.3, p[1] - 0.6, 0.01);
  const { outlines = [] } = cubature(spike, [0, 0], [1, 1], { outlines: true });
  const flat = new Sobol(2, { seed: 1 }).take(256);
  const points = Array.from({ length: flat.length / 2 }, (_, i): Point => [flat[2 * i], flat[2 * i + 1]]);
  const cells: Panel = {
    title: "Cells shrink toward a peak",
    ...UNIT_SQUARE,
    marks: [shapes(outlines, "blue", `${outlines.length} cells`), dots([[0.3, 0.6]], "red", "peak")],
  };
  const sobol = [dots(points, "orange", `${points.length} points`, 4)];
  return pair(cells, { title: "Sobol points spread evenly", ...UNIT_SQUARE, marks: sobol });
}

export function batches(): Drawing {
  const sizes: number[] = [];
  const peak = (xs: Float64Array, ys: Float64Array): void => {
    sizes.push(ys.length);
    for (let i = 0; i < ys.length; i++) ys[i] = Math.hypot(xs[2 * i] - 0.3, xs[2 * i + 1] - 0.6, 0.1) ** -2;
  };
  const { evaluations } = cubature(peak, [0, 0], [1, 1], { vectorized: true });
  return panel({
    title: `A peak on a square: ${counted(evaluations)} points in ${sizes.length} batches`,
    x: { domain: [0.5, sizes.length + 0.5], label: "batch" },
    y: { domain: [0, 1.1 * Math.max(...sizes)], label: "points" },
    marks: [
      boxes(
        sizes.map((size, i) => [i + 0.6, i + 1.4, 0, size]),
        "blue",
      ),
    ],
  });
}

export function nested(): Drawing {
  const samples: Point[] = [];
  const inner = (x: number): number => {
    const f = (y: number): number => {
      samples.push([x, y]);
      return x * x + y * y;
    };
    return quad(f, 0, Math.sqrt(1 - x * x), { relTol: 1e-10 }).value;
  };
  const { evaluations } = quad(inner, 0, 1);
  const arc = evenly(0, Math.PI / 2, 60).map((t): Point => [Math.cos(t), Math.sin(t)]);
  return panel({
    title: `${evaluations} inner integrals, ${cost({ evaluations: samples.length })}`,
    ...UNIT_SQUARE,
    marks: [line(arc, "blue", "inner limit"), dots(samples, "orange", "samples", 2.5)],
  });
}
