import { special } from "@quadkit/formula";
import type { Family } from "./seed.js";

const { abs, atan, cos, exp, expm1, floor, sin, sqrt } = Math;

export const smooth: Family = {
  cubic: (dials) => ({
    f: "1 + x * x * x",
    range: [0, dials.between(0.5, 3)],
    antiderivatives: [(x) => x + x ** 4 / 4],
  }),
  growth: (dials) => ({ f: "exp(x)", range: [0, dials.logBetween(0.3, 30)], antiderivatives: [expm1] }),
  "raised wave": (dials) => ({
    f: "2 + cos(x)",
    range: [0, dials.logBetween(1, 300)],
    antiderivatives: [(x) => [2 * x, sin(x)]],
  }),
};

export const peaks: Family = {
  normal: (dials) => ({
    f: "exp(-x * x)",
    range: [
      -dials.pick([Infinity, dials.logBetween(1, 1e4)]),
      dials.pick([Infinity, dials.logBetween(1, 1e4)]),
    ],
    even: true,
    antiderivatives: [
      (x) => (-sqrt(Math.PI) / 2) * (x < Infinity ? special.erfcx(x) * exp(-x * x) : 0),
      (x) => special.lowergamma(0.5, x * x) / 2,
    ],
    cuts: [1e-2, 10],
  }),
  lorentzian: (dials) => ({
    f: "1 / (1 + x * x)",
    range: [
      -dials.pick([Infinity, dials.logBetween(1, 1e6)]),
      dials.pick([Infinity, dials.logBetween(1, 1e6)]),
    ],
    even: true,
    antiderivatives: [atan, (x) => -atan(1 / abs(x))],
    cuts: [1e-2, 1e12],
  }),
  soliton: () => ({
    f: "1 / cosh(x) ** 2",
    range: [-Infinity, Infinity],
    even: true,
    antiderivatives: [Math.tanh, (x) => -2 / (exp(2 * x) + 1)],
    cuts: [1e-2, 50],
  }),
};

export const jumps: Family = {
  step: (dials) => ({
    f: "x > 0 ? exp(x) : 0",
    range: [-dials.between(0.1, 2), dials.between(0.1, 2)],
    antiderivatives: [(x) => expm1(Math.max(x, 0))],
    cuts: [1e-3, 2],
  }),
  kink: (dials) => ({
    f: "exp(-abs(x))",
    range: [-dials.logBetween(0.3, 3), dials.pick([Infinity, dials.logBetween(0.3, 3)])],
    even: true,
    antiderivatives: [(x) => -expm1(-x), (x) => -exp(-x)],
    cuts: [1e-4, 30],
  }),
  staircase: (dials) => ({
    f: "floor(x)",
    range: [0, floor(dials.logBetween(2, 30)) + dials.between(0.2, 0.8)],
    antiderivatives: [(x) => floor(x) * (x - floor(x) + (floor(x) - 1) / 2)],
    cuts: [1, 30],
  }),
  rectified: (dials) => ({
    f: "abs(sin(x))",
    range: [0, Math.PI * floor(dials.logBetween(1, 20)) + dials.between(1, 2)],
    antiderivatives: [(x) => [2 * floor(x / Math.PI) + 1, -cos(x % Math.PI)]],
    cuts: [0.1, 60],
  }),
};

/** Dull alone: they are there to be repeated. */
export const pulses: Family = {
  box: () => ({ f: "1", range: [0, 1], antiderivatives: [(x) => x], cuts: [0.1, 1] }),
  tent: () => ({
    f: "1 - abs(x)",
    range: [-1, 1],
    even: true,
    antiderivatives: [(x) => -((1 - x) ** 2) / 2],
    cuts: [0.1, 0.9],
  }),
  bump: () => ({
    f: "(1 - x * x) ** 2",
    range: [-1, 1],
    antiderivatives: [(x) => [x, (-2 * x ** 3) / 3, x ** 5 / 5]],
    cuts: [0.1, 0.9],
  }),
};
