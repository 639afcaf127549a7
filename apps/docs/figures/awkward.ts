// The figures of the pages on one awkward integral.
import { type Complex, quad, quadLog, quadPath } from "quadkit";
import type { Drawing } from "./layout.js";
import { area, curve, cuts, dots, line, type Point } from "./marks.js";
import { evenly, figures } from "./numbers.js";
import { column, type Panel, panel } from "./panel.js";
import { cost, sampled, watch, watchQuad } from "./runs.js";

export function singularLimit(): Drawing {
  const run = watchQuad((x) => Math.log(x) / Math.sqrt(x), 0, 1);
  return panel({
    title: `A bottomless curve, with area ${figures(run.result.value, 8)}`,
    x: { domain: [0, 1] },
    y: { domain: [-30, 0] },
    marks: sampled(run, "ln x / √x"),
  });
}

export function breakPoints(): Drawing {
  const stairs = (how: string, points: number[]): Panel => {
    const run = watchQuad(Math.floor, 0, 3.5, { points });
    const axes = { x: { domain: [0, 3.5] }, y: { domain: [0, 3] } };
    return { title: `${how}: ${cost(run.result)}`, ...axes, height: 110, marks: sampled(run, "floor(x)") };
  };
  return column(stairs("Unaided", []), stairs("With points", [1, 2, 3]));
}

export function anyUnit(): Drawing {
  const decay = (lifetime: number, name: string): Panel => {
    const run = watchQuad((t) => Math.exp(-t / lifetime), 0, Infinity);
    return {
      title: `A decay over ${name}: ${cost(run.result)}`,
      x: { domain: [1e-15, 1e12], type: "log", label: "t in seconds" },
      y: { domain: [0, 1] },
      height: 100,
      marks: sampled(run, "f(t)"),
    };
  };
  return column(decay(1e-9, "a nanosecond"), decay(3.156e7, "a year"));
}

export function sineWeight(): Drawing {
  const g = (x: number): number => Math.exp(-2 * x);
  const run = watchQuad(g, 0, 1, { weight: { kind: "sin", omega: 150 } });
  return panel({
    title: `Only the smooth factor is sampled: ${cost(run.result)}`,
    x: { domain: [0, 1] },
    y: { domain: [-1, 1] },
    marks: [
      curve((x) => g(x) * Math.sin(150 * x), "grey", "g(x) sin 150x"),
      curve(g, "blue", "g(x) = exp(−2x)"),
      dots(run.samples, "orange", "samples"),
    ],
  });
}

export function costOfFrequency(): Drawing {
  const g = (x: number): number => Math.exp(-2 * x);
  const x = { domain: [1, 1e4], type: "log", label: "ω" } as const;
  const costs = (integrate: (omega: number) => { evaluations: number }): Point[] =>
    evenly(0, 4, 17).map((power) => [10 ** power, integrate(10 ** power).evaluations]);
  const inside = costs((omega) => quad((t) => g(t) * Math.sin(omega * t), 0, 1));
  const weighted = costs((omega) => quad(g, 0, 1, { weight: { kind: "sin", omega } }));
  return panel({
    title: "The cost of exp(−2x) sin ωx from 0 to 1",
    x,
    y: { domain: [10, 1e5], type: "log", label: "evaluations" },
    marks: [line(inside, "orange", "sine in the integrand"), line(weighted, "blue", "sine as a weight")],
  });
}

export function principalValue(): Drawing {
  const run = watchQuad((x) => x * x, 0, 3, { weight: { kind: "cauchy", pole: 1 } });
  const f = (x: number): number => run.f(x) / (x - 1);
  const [left, right] = [(x: number) => (x < 1 ? f(x) : NaN), (x: number) => (x > 1 ? f(x) : NaN)];
  return panel({
    title: `Two infinite areas cancel, and leave ${figures(run.result.value, 8)}`,
    x: { domain: [0, 3] },
    y: { domain: [-20, 20] },
    marks: [
      area((x) => left(x) || 0, "red", "negative"),
      area((x) => right(x) || 0, "blue", "positive"),
      curve(left, "red"),
      curve(right, "blue"),
      cuts([1], "pole"),
    ],
  });
}

export function logLikelihood(): Drawing {
  const logF = (x: number): number => 600 * Math.log(x) + 600 * Math.log(1 - x);
  const { samples } = watch(logF, (f) => quadLog(f, 0, 1));
  return panel({
    title: "The whole curve lies below the smallest double",
    x: { domain: [0, 1] },
    y: { domain: [-2000, -500], label: "ln f(x)" },
    marks: [
      curve(() => Math.log(Number.MIN_VALUE), "red", "smallest double"),
      curve(logF, "blue", "ln f"),
      dots(samples, "orange", "samples"),
    ],
  });
}

export function contour(): Drawing {
  const corners: Point[] = [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
    [1, 0],
  ];
  const samples: Point[] = [];
  const reciprocal = ({ re, im }: Complex): Complex => {
    samples.push([re, im]);
    return { re: re / (re * re + im * im), im: -im / (re * re + im * im) };
  };
  const { value } = quadPath(
    reciprocal,
    corners.map(([re, im]) => ({ re, im })),
  );
  return panel({
    title: `Once around the pole of 1/z: ${figures(value.im, 8)}\u00a0i`,
    x: { domain: [-1.2, 1.2], label: "Re z" },
    y: { domain: [-1.2, 1.2], label: "Im z" },
    height: "square",
    marks: [
      line(corners, "blue", "path"),
      dots(samples, "orange", "samples", 4),
      dots([[0, 0]], "red", "pole", 9),
    ],
  });
}
