import { power } from "./antiderivatives.js";
import type { Family } from "./seed.js";

const { atan, cos, exp, expm1, log, sin } = Math;

export const algebraicTails: Family = {
  power: (dials) => {
    const p = dials.between(1.05, 4);
    return { f: `x ** -${p}`, range: [1, Infinity], antiderivatives: [power(-p)], cuts: [1, 1e15] };
  },
  rational: () => ({
    f: "x / (1 + x * x) ** 2",
    range: [0, Infinity],
    antiderivatives: [(x) => -0.5 / (1 + x * x), (x) => 0.5 / (1 + x ** -2)],
    cuts: [1e-4, 1e12],
  }),
  "many decades": (dials) => ({
    f: "1 / x",
    range: [1, dials.logBetween(1e2, 1e15)],
    antiderivatives: [log],
    cuts: [1, 1e15],
  }),
};

export const exponentialTails: Family = {
  decay: (dials) => ({
    f: "exp(-x)",
    range: [0, dials.pick([Infinity, dials.logBetween(10, 1e7)])],
    antiderivatives: [(x) => -exp(-x), (x) => -expm1(-x)],
    cuts: [1e-6, 100],
  }),
  weibull: (dials) => {
    const k = dials.between(0.3, 3);
    return {
      f: `x ** ${k} / x * exp(-(x ** ${k}))`,
      range: [0, Infinity],
      antiderivatives: [(x) => -exp(-(x ** k)) / k, (x) => -expm1(-(x ** k)) / k],
      cuts: [1e-6, 50 ** (1 / k)],
    };
  },
  "damped wave": (dials) => {
    const w = dials.logBetween(0.3, 100);
    const parts = (x: number) => [w * sin(w * x), -cos(w * x)].map((part) => (part * exp(-x)) / (1 + w * w));
    return {
      f: `exp(-x) * cos(${w} * x)`,
      range: [0, Infinity],
      antiderivatives: [(x) => (x === Infinity ? 0 : parts(x))],
      cuts: [1e-3, 30],
    };
  },
};

export const slowEnds: Family = {
  "at infinity": (dials) => {
    const p = dials.between(1.2, 4);
    return {
      f: `1 / (x * log(x) ** ${p})`,
      range: [dials.between(2, 20), Infinity],
      antiderivatives: [(x) => power(-p)(log(x))],
      cuts: [2, 1e17],
    };
  },
  "at zero": (dials) => {
    const p = dials.between(1.2, 4);
    return {
      f: `1 / (x * (-log(x)) ** ${p})`,
      range: [0, 0.5],
      antiderivatives: [(x) => -power(-p)(-log(x))],
      cuts: [1e-17, 0.5],
    };
  },
  "at both": (dials) => {
    const c = dials.between(0.5, 3);
    return {
      f: `1 / (x * (${c} ** 2 + log(x) ** 2))`,
      range: [0, Infinity],
      antiderivatives: [(x) => atan(log(x) / c) / c],
      cuts: [1e-17, 1e17],
    };
  },
};
