import { added, scaled, taylor } from "./antiderivatives.js";
import type { Family } from "./seed.js";
import { drift, wave } from "./wave-integral.js";

const { asinh, atan, exp, hypot, log, log1p, sin } = Math;

/** A difference from 1 that is this large spans ten rounding steps. The manual says that noise hides a smaller jump. */
export const CLEAR = 10 * Number.EPSILON;

export const cancellingAtZero: Family = {
  versine: (dials) => {
    const p = dials.pick([2, dials.between(1.2, 2.8)]);
    return {
      f: `(1 - cos(x)) / x ** ${p}`,
      range: [0, dials.pick([Infinity, dials.between(0.5, 4), 1])],
      antiderivatives: [scaled(-1, taylor("cos", p, 2)), added(drift(p, 1), scaled(-1, wave("cos", p)))],
      cuts: [(2 * CLEAR) ** (1 / 2), 100],
      noisy: "near",
      noisePower: 2,
    };
  },
  "sine less its tangent": (dials) => ({
    f: "(x - sin(x)) / x ** 3",
    range: [0, dials.between(0.5, 4)],
    antiderivatives: [scaled(-1, taylor("sin", 3, 3))],
    cuts: [(6 * CLEAR) ** (1 / 2), 4],
    noisy: "near",
    noisePower: 2,
  }),
  exponential: (dials) => {
    const p = dials.pick([1, dials.between(0.5, 1.8)]);
    return {
      f: `(exp(x) - 1) / x ** ${p}`,
      range: [0, dials.between(0.5, 4)],
      antiderivatives: [taylor("exp", p, 1)],
      cuts: [CLEAR, 4],
      noisy: "near",
    };
  },
  root: (dials) => ({
    f: "(sqrt(1 + x * x) - 1) / (x * x)",
    range: [0, dials.logBetween(0.5, 30)],
    antiderivatives: [(x) => [asinh(x), -x / (hypot(1, x) + 1)]],
    cuts: [(2 * CLEAR) ** (1 / 2), 30],
    noisy: "near",
    noisePower: 2,
  }),
  "power of the versine": (dials) => {
    const q = dials.between(0.2, 0.8);
    return {
      f: `sin(x) / (1 - cos(x)) ** ${q}`,
      range: [0, dials.between(1, 3)],
      antiderivatives: [(x) => (2 * sin(x / 2) ** 2) ** (1 - q) / (1 - q)],
      cuts: [(2 * CLEAR) ** (1 / 2), 3],
      noisy: "near",
      noisePower: 2,
    };
  },
};

export const cancellingFarOut: Family = {
  root: () => ({
    f: "1 - x / sqrt(x * x + 1)",
    range: [0, Infinity],
    antiderivatives: [(x) => -1 / (x + hypot(1, x))],
    cuts: [1, (2 * CLEAR) ** (-1 / 2)],
    noisy: "far",
    noisePower: 2,
  }),
  reciprocals: (dials) => {
    const c = dials.between(0.5, 2);
    return {
      f: `1 / x - 1 / (x + ${c})`,
      range: [1, Infinity],
      antiderivatives: [(x) => -log1p(c / x)],
      cuts: [1, c / CLEAR],
      noisy: "far",
    };
  },
  logarithm: () => ({
    f: "log(1 + 1 / (x * x))",
    range: [0, Infinity],
    antiderivatives: [
      (x) => (x === Infinity ? 0 : [x === 0 ? 0 : x * log1p(x ** -2), -2 * atan(1 / Math.abs(x))]),
    ],
    cuts: [1e-2, CLEAR ** (-1 / 2)],
    noisy: "far",
    noisePower: 2,
  }),
  survival: () => ({
    f: "2 * x * (1 - 1 / (1 + x ** -4))",
    range: [0, Infinity],
    antiderivatives: [(x) => -atan(x ** -2)],
    cuts: [1, CLEAR ** (-1 / 4)],
    noisy: "far",
    noisePower: 4,
  }),
  logistic: () => ({
    f: "1 - tanh(x)",
    range: [0, Infinity],
    antiderivatives: [(x) => -log1p(exp(-2 * x))],
    cuts: [1, -log(CLEAR) / 2],
    noisy: "far",
    noisePower: -log(CLEAR),
  }),
};
