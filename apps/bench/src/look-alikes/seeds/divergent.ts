import { added, power, scaled, taylor } from "./antiderivatives.js";
import { CLEAR } from "./cancelling.js";
import type { Family } from "./seed.js";
import { wave } from "./wave-integral.js";

const { asinh, hypot, log } = Math;

/** A cut-off may remove the divergence, and then the antiderivative gives the value. */
export const divergent: Family = {
  end: (dials) => {
    const p = dials.pick([1, dials.between(1, 2)]);
    return { f: `x ** -${p}`, range: [0, 1], antiderivatives: [power(-p)], cuts: [1e-15, 1] };
  },
  inside: (dials) => {
    const p = dials.pick([1, dials.between(1, 2)]);
    return {
      f: `abs(x) ** -${p}`,
      range: [-dials.between(0.1, 1), dials.between(0.1, 1)],
      even: true,
      antiderivatives: [power(-p)],
      cuts: [1e-9, 1],
    };
  },
  tail: (dials) => {
    const p = dials.pick([1, dials.between(0.3, 1)]);
    return { f: `x ** -${p}`, range: [1, Infinity], antiderivatives: [power(-p)], cuts: [1, 1e15] };
  },
  "slow tail": (dials) => {
    const p = dials.pick([1, dials.between(0.3, 1)]);
    return {
      f: `1 / (x * log(x) ** ${p})`,
      range: [3, Infinity],
      antiderivatives: [(x) => power(-p)(log(x))],
      cuts: [3, 1e17],
    };
  },
  "level wave": () => ({
    f: "sin(x)",
    range: [0, Infinity],
    antiderivatives: [(x) => -Math.cos(x)],
    cuts: [1, 1e4],
  }),
  "level chirp": () => ({
    f: "x * cos(x * x)",
    range: [0, Infinity],
    antiderivatives: [(x) => Math.sin(x * x) / 2],
    cuts: [1, 100],
  }),
  "wave on a harmonic drift": (dials) => {
    const c = dials.logBetween(1e-4, 1);
    return {
      f: `(sin(x) + ${c}) / x`,
      range: [1, Infinity],
      antiderivatives: [added(wave("sin", 1), power(-1, c))],
    };
  },
  "cancelling pole": () => ({
    f: "(1 - cos(x)) / x ** 3",
    range: [0, 1],
    antiderivatives: [scaled(-1, taylor("cos", 3, 2))],
    cuts: [(2 * CLEAR) ** (1 / 2), 1],
    noisy: "near",
    noisePower: 2,
  }),
  "cancelling tail": () => ({
    f: "sqrt(x * x + 1) - x",
    range: [0, Infinity],
    antiderivatives: [(x) => (asinh(x) + x / (x + hypot(1, x))) / 2],
    cuts: [1, (2 * CLEAR) ** (-1 / 2)],
    noisy: "far",
    noisePower: 2,
  }),
};
