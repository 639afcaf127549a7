// The figures of measured data and of the recipes.
import { hilbertTransform, quadLog, tabulated } from "quadkit";
import type { Drawing } from "./layout.js";
import { area, curve, dots, type Mark, type Point, type Tone } from "./marks.js";
import { figures } from "./numbers.js";
import { panel } from "./panel.js";
import { cost } from "./runs.js";

const rows = (xs: number[], ys: number[]): Mark =>
  dots(
    xs.map((x, i): Point => [x, ys[i]]),
    "red",
    "rows",
    8,
  );

export function interpolations(): Drawing {
  const [xs, ys] = [
    [0, 1, 2, 3, 4, 6],
    [1, 1, 1, 5, 5.5, 5.5],
  ];
  const joined = (interpolation: "linear" | "pchip" | "spline", tone: Tone): Mark =>
    curve(tabulated(xs, ys, { interpolation }), tone, interpolation);
  return panel({
    title: "Three ways to join the same rows",
    x: { domain: [0, 6] },
    y: { domain: [0, 7] },
    height: 220,
    marks: [joined("linear", "grey"), joined("pchip", "blue"), joined("spline", "orange"), rows(xs, ys)],
  });
}

export function partOfTable(): Drawing {
  const times = [0, 1, 2, 4, 6];
  const speeds = [0, 3, 8, 12, 10];
  const table = tabulated(times, speeds);
  return panel({
    title: `The area from 1 to 5 is ${figures(table.integral(1, 5).value, 6)}`,
    x: { domain: [0, 6], label: "time" },
    y: { domain: [0, 13], label: "speed" },
    height: 150,
    marks: [
      area((t) => (t >= 1 && t <= 5 ? table(t) : 0), "blue"),
      curve(table, "blue"),
      rows(times, speeds),
    ],
  });
}

export function flow(): Drawing {
  const [minutes, litres] = [
    [0, 5, 10, 20, 30, 45, 60],
    [0, 14, 22, 18, 11, 5, 2],
  ];
  const table = tabulated(minutes, litres, { interpolation: "pchip" });
  return panel({
    title: `The area is ${figures(table.integral(0, 60).value, 3)} litres`,
    x: { domain: [0, 60], label: "minutes" },
    y: { domain: [0, 25], label: "litres a minute" },
    height: 150,
    marks: [area(table, "blue"), curve(table, "blue", "pchip"), rows(minutes, litres)],
  });
}

export function posterior(): Drawing {
  const logLikelihood = (p: number): number => 1300 * Math.log(p) + 700 * Math.log1p(-p);
  const logZ = quadLog(logLikelihood, 0, 1).value;
  const density = (p: number): number => Math.exp(logLikelihood(p) - logZ);
  return panel({
    title: "Divided by Z, the posterior has area 1",
    x: { domain: [0.55, 0.75], label: "p" },
    y: { domain: [0, 40], label: "density" },
    height: 150,
    marks: [area(density, "blue"), curve(density, "blue")],
  });
}

export function kramersKronig(): Drawing {
  const absorption = (w: number): number => (0.2 * w) / ((1 - w * w) ** 2 + (0.2 * w) ** 2);
  const transform = hilbertTransform(absorption, -Infinity, Infinity);
  return panel({
    title: `The whole curve comes from ${cost(transform)}`,
    x: { domain: [0, 2], label: "ω" },
    y: { domain: [-3, 5.5] },
    marks: [
      curve(absorption, "orange", "absorption, given"),
      curve((w) => transform.at(w).value / Math.PI, "blue", "dispersion, computed"),
    ],
  });
}
