// The figure of the page on an integral inside a model. It has the data and the fit of that page's recipe.
import { parametric } from "quadkit";
import type { Drawing } from "./layout.js";
import { curve, dots, type Point } from "./marks.js";
import { column } from "./panel.js";

const SIGMA = 0.15;
const STEPS = 5;

type Universe = { H: number; m: number };

const distance = parametric((x, { H, m }) => 299792.458 / (H * Math.sqrt(m * (1 + x) ** 3 + 1 - m)), 0, "z");

const modulus = (z: number, universe: Universe): number =>
  25 + 5 * Math.log10((1 + z) * distance.at({ z, ...universe }).value);

function measurements(): Point[] {
  let seed = 2024;
  const uniform = (): number => {
    seed = (48271 * seed) % 2147483647;
    return seed / 2147483647;
  };
  const normal = (): number => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  const redshifts = Array.from({ length: 500 }, () => 0.02 + 1.48 * uniform());
  return redshifts.map((z) => [z, modulus(z, { H: 70, m: 0.3 }) + SIGMA * normal()]);
}

function gaussNewtonStep(data: readonly Point[], universe: Universe): Universe {
  const rows = data.map(([z, mu]) => {
    const { value, gradient } = distance.gradient({ z, ...universe });
    const scale = 5 / (Math.LN10 * value);
    return { H: scale * gradient.H, m: scale * gradient.m, residual: mu - modulus(z, universe) };
  });
  const dot = (u: keyof Universe, v: keyof Universe | "residual"): number =>
    rows.reduce((sum, row) => sum + row[u] * row[v], 0);
  const det = dot("H", "H") * dot("m", "m") - dot("H", "m") ** 2;
  return {
    H: universe.H + (dot("m", "m") * dot("H", "residual") - dot("H", "m") * dot("m", "residual")) / det,
    m: universe.m + (dot("H", "H") * dot("m", "residual") - dot("H", "m") * dot("H", "residual")) / det,
  };
}

export function supernovaFit(): Drawing {
  const data = measurements();
  let fit = { H: 60, m: 0.5 };
  for (let i = 0; i < STEPS; i++) fit = gaussNewtonStep(data, fit);
  const residuals = data.map(([z, mu]): Point => [z, mu - modulus(z, fit)]);
  const x = { domain: [0, 1.5], label: "redshift z" };
  return column(
    {
      title: `The fit has H = ${fit.H.toFixed(2)} and m = ${fit.m.toFixed(3)}`,
      x,
      y: { domain: [34, 46], label: "μ" },
      marks: [
        dots(data, "orange", `${data.length} measurements`, 3),
        curve((z) => modulus(z, fit), "blue", "fitted model"),
      ],
    },
    {
      title: "The measurements less the model",
      x,
      y: { domain: [-0.6, 0.6] },
      marks: [dots(residuals, "orange", undefined, 3), curve(() => 0, "blue")],
      height: 110,
    },
  );
}
