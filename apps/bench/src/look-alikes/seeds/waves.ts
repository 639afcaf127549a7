import { added, power, scaled } from "./antiderivatives.js";
import type { Family } from "./seed.js";
import { drift, wave } from "./wave-integral.js";

export const waves: Family = {
  sinc: (dials) => ({
    f: "sin(x) / x",
    range: [dials.pick([0, -Infinity]), Infinity],
    even: true,
    antiderivatives: [wave("sin", 1)],
    cuts: [1e-2, 1e6],
  }),
  "over a power": (dials) => {
    const [trig, p] = [dials.pick(["sin", "cos"] as const), dials.between(0.2, 0.9)];
    const f = `${trig}(x) / x ** ${p}`;
    return { f, range: [0, Infinity], antiderivatives: [wave(trig, p)], cuts: [1e-2, 1e6] };
  },
  "over a steep power": (dials) => {
    const p = dials.between(1, 3);
    return { f: `cos(x) / x ** ${p}`, range: [1, Infinity], antiderivatives: [wave("cos", p)] };
  },
  "at a point": (dials) => {
    const p = dials.pick([0, dials.between(0.1, 1.5)]);
    return {
      f: p === 0 ? "sin(1 / x)" : `sin(1 / x) / x ** ${p}`,
      range: [0, 1],
      antiderivatives: [wave("sin", p, 1, -1)],
      cuts: [1e-6, 1],
    };
  },
};

export const driftingWaves: Family = {
  "squared sinc": (dials) => ({
    f: "(sin(x) / x) ** 2",
    range: [dials.pick([0, -Infinity]), Infinity],
    even: true,
    antiderivatives: [added(drift(2, 0.5), scaled(-0.5, wave("cos", 2, 2)))],
    cuts: [0.1, 1e6],
  }),
  "faint drift": (dials) => {
    const [c, p] = [dials.logBetween(1e-6, 1), dials.between(1.1, 3)];
    return {
      f: `sin(x) / x + ${c} / x ** ${p}`,
      range: [1, Infinity],
      antiderivatives: [added(wave("sin", 1), power(-p, c))],
    };
  },
  "raised wave": (dials) => {
    const p = dials.between(1.3, 3);
    return {
      f: `(2 + cos(x)) / x ** ${p}`,
      range: [1, Infinity],
      antiderivatives: [added(wave("cos", p), power(-p, 2))],
    };
  },
};

export const tones: Family = {
  frullani: (dials) => {
    const w = dials.logBetween(1.2, 200);
    return {
      f: `(cos(x) - cos(${w} * x)) / x`,
      range: [0, Infinity],
      antiderivatives: [added(wave("cos", 1), scaled(-1, wave("cos", 1, w)))],
      cuts: [0.1, 1e4],
    };
  },
  sum: (dials) => {
    const [w, c] = [dials.logBetween(1e-3, 30), dials.logBetween(1e-4, 1)];
    return {
      f: `(sin(x) + ${c} * sin(${w} * x)) / x`,
      range: [0, Infinity],
      antiderivatives: [added(wave("sin", 1), scaled(c, wave("sin", 1, w)))],
      cuts: [0.1, 1e5],
    };
  },
  beat: (dials) => {
    const w = 1 - dials.logBetween(1e-3, 0.9);
    return {
      f: `sin(x) * cos(${w} * x) / x`,
      range: [0, Infinity],
      antiderivatives: [scaled(0.5, added(wave("sin", 1, 1 + w), wave("sin", 1, 1 - w)))],
      cuts: [0.1, 1e5],
    };
  },
  product: (dials) => {
    const w = dials.logBetween(1.1, 30);
    return {
      f: `sin(x) * sin(${w} * x) / (x * x)`,
      range: [0, Infinity],
      antiderivatives: [scaled(0.5, added(wave("cos", 2, w - 1), scaled(-1, wave("cos", 2, w + 1))))],
      cuts: [0.1, 1e5],
    };
  },
};
