import { operand } from "../shape.js";
import { power } from "./antiderivatives.js";
import type { Family } from "./seed.js";

const { asin, log, sqrt } = Math;

export const endSingularities: Family = {
  power: (dials) => {
    const p = dials.between(-0.95, 1.5);
    const range: [number, number] = [0, dials.between(0.5, 3)];
    return { f: `x ** ${operand(p)}`, range, antiderivatives: [power(p)], cuts: [1e-15, 3] };
  },
  "power and logarithm": (dials) => {
    const p = dials.between(-0.9, 1);
    return {
      f: `x ** ${operand(p)} * log(x)`,
      range: [0, 1],
      antiderivatives: [(x) => (x === 0 ? 0 : power(p)(x) * (log(x) - 1 / (p + 1)))],
      cuts: [1e-15, 0.9],
    };
  },
  "both ends": () => ({
    f: "1 / sqrt(x * (1 - x))",
    range: [0, 1],
    antiderivatives: [(x) => (x > 0.5 ? [Math.PI, -2 * asin(sqrt(1 - x))] : 2 * asin(sqrt(x)))],
    cuts: [1e-15, 0.9],
  }),
  "nearly singular": (dials) => {
    const [p, gap] = [dials.between(0.2, 0.9), dials.logBetween(1e-9, 1e-2)];
    return {
      f: `(x + ${gap}) ** -${p}`,
      range: [0, 1],
      antiderivatives: [(x) => power(-p)(gap) * Math.expm1((1 - p) * Math.log1p(x / gap))],
      cuts: [1e-12, 1],
    };
  },
};

export const innerSingularities: Family = {
  power: (dials) => {
    const p = dials.between(-0.8, 0.8);
    return {
      f: `abs(x) ** ${operand(p)}`,
      range: [-dials.between(0.1, 1), dials.between(0.1, 1)],
      even: true,
      antiderivatives: [power(p)],
      cuts: [1e-9, 1],
    };
  },
  logarithm: (dials) => ({
    f: "log(abs(x))",
    range: [-dials.between(0.1, 1), dials.between(0.1, 1)],
    even: true,
    antiderivatives: [(x) => (x === 0 ? 0 : x * (log(x) - 1))],
    cuts: [1e-9, 1],
  }),
};
