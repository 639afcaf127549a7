import { special } from "@quadkit/formula";
import { fewBits } from "../dials.js";
import { slip } from "../estimate.js";
import { added, scaled } from "./antiderivatives.js";
import type { Family } from "./seed.js";
import { wave } from "./wave-integral.js";

const { cos, log, sin, PI } = Math;

export const chirps: Family = {
  quickening: (dials) => {
    const [trig, m] = [dials.pick(["sin", "cos"] as const), dials.between(1.3, 3)];
    return {
      f: `${trig}(x ** ${m})`,
      range: [0, Infinity],
      antiderivatives: [wave(trig, 0, 1, m)],
      cuts: [0.1, 1e6 ** (1 / m)],
      body: [0, 3],
    };
  },
  slowing: () => ({
    f: "sin(sqrt(x)) / x",
    range: [0, Infinity],
    antiderivatives: [wave("sin", 1, 1, 0.5)],
    cuts: [1e-2, 1e10],
  }),
  "in the logarithm": (dials) => {
    const [w, p] = [dials.logBetween(0.3, 10), dials.between(0.2, 0.9)];
    const parts = (x: number) => [p * sin(w * log(x)), w * cos(w * log(x))];
    return {
      f: `sin(${w} * log(x)) / x / x ** ${p}`,
      range: [1, Infinity],
      antiderivatives: [
        (x) => (x === Infinity ? 0 : parts(x).map((part) => -part / x ** p / (p * p + w * w))),
      ],
      cuts: [2, 1e12],
    };
  },
};

export const turningPhases: Family = {
  fresnel: (dials) => ({
    f: "cos(x * x)",
    range: [-dials.pick([Infinity, dials.logBetween(1, 100)]), Infinity],
    even: true,
    antiderivatives: [wave("cos", 0, 1, 2)],
    cuts: [0.1, 1e3],
  }),
  airy: (dials) => {
    const c = dials.logBetween(1, 200);
    // Ai rounds a phase of about c^1.5, and has a size of about c^-0.25.
    const whole = [PI * special.airyai(-c), slip(8 * Number.EPSILON * c ** 1.25)];
    return {
      f: `cos(x ** 3 / 3 - ${c} * x)`,
      range: [0, Infinity],
      antiderivatives: [(x) => (x === 0 ? 0 : whole)],
      cuts: "nowhere",
    };
  },
  // 2 cos(x²) cos(2cx) = cos((x + c)² − c²) + cos((x − c)² − c²), and only the second phase turns.
  "chirp times a tone": (dials) => {
    // Few bits make c² exact.
    const c = fewBits(dials.logBetween(1, 60), 8);
    const fresnel = (trig: "cos" | "sin", u: number) =>
      added(scaled(Math.sign(u), wave(trig, 0, 1, 2)), () => Math.sign(u) * Math.sqrt(PI / 8))(Math.abs(u));
    const about = (centre: number) =>
      added(
        scaled(cos(c * c) / 2, (x) => fresnel("cos", x - centre)),
        scaled(sin(c * c) / 2, (x) => fresnel("sin", x - centre)),
      );
    return {
      f: `cos(x * x) * cos(${2 * c} * x)`,
      range: [0, Infinity],
      antiderivatives: [added(about(c), about(-c))],
      cuts: [0.1, 1e3],
    };
  },
};
