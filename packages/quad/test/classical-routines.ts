import { qag, qagi, qagp, qags, qawc, qawf, qaws, qfour, qng } from "quadkit";

const { abs, cos, exp, sin, sqrt, PI } = Math;

/** The nine routines behind one signature, each with an integral whose value is known in closed form. */
export const ROUTINES = [
  { name: "qags", run: qags, f: (x) => 1 / sqrt(x), a: 0, b: 4, exact: 4 },
  { name: "qag", run: qag, f: (x) => 1 / (1 + 25 * x * x), a: -1, b: 1, exact: 0.4 * Math.atan(5) },
  { name: "qng", run: qng, f: (x) => cos(20 * x), a: 0, b: 1, exact: sin(20) / 20 },
  { name: "qagi", run: qagi, f: (x) => 1 / (1 + x * x), a: 1, b: Infinity, exact: PI / 4 },
  {
    name: "qagp",
    run: (f, a, b, options) => qagp(f, a, b, { points: [0], ...options }),
    f: (x) => 1 / sqrt(abs(x)),
    a: -1,
    b: 4,
    exact: 6,
  },
  {
    name: "qfour",
    run: (f, a, b, options) => qfour(f, a, b, { kind: "cos", omega: 5, ...options }),
    f: (x) => exp(-x),
    a: 0,
    b: 20,
    exact: (1 + exp(-20) * (5 * sin(100) - cos(100))) / 26,
  },
  {
    name: "qawf",
    run: (f, a, _, options) => qawf(f, a, { kind: "cos", omega: 1, ...options }),
    f: (x) => 1 / (1 + x * x),
    a: 0,
    b: Infinity,
    exact: PI / (2 * Math.E),
  },
  {
    name: "qawc",
    run: (f, a, b, options) => qawc(f, a, b, { pole: 0.5, ...options }),
    f: (x) => 1 / (1 + x * x),
    a: -1,
    b: 1,
    exact: (Math.log(1 / 3) - PI / 4) / 1.25,
  },
  {
    name: "qaws",
    run: (f, a, b, options) => qaws(f, a, b, { alpha: -0.5, beta: -0.5, ...options }),
    f: (x) => 1 / (1 + 25 * x * x),
    a: -1,
    b: 1,
    exact: PI / sqrt(26),
  },
];

export const except = (...names) => ROUTINES.filter(({ name }) => !names.includes(name));

export const vectorize = (f) => (xs, ys) => {
  for (let i = 0; i < xs.length; i++) ys[i] = f(xs[i]);
};

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was thrown");
}
