const { abs, log, sin, sqrt, PI } = Math;

/** The integrands of the three published examples. */
export const published = {
  general: (x) => (x * sin(30 * x)) / sqrt(1 - (x / (2 * PI)) ** 2),
  oscillatory: (x) => (x > 0 ? log(x) : 0),
  cauchy: (x) => 1 / (x * x + 0.01 ** 2),
};

/** Integrands on [0, 1] that end in each `ier` at the given `epsrel`, with 200 intervals allowed. */
export const FAILURES = [
  { ier: 1, epsrel: 1e-8, f: (x) => 5 + sin(1e5 * x * x) },
  { ier: 2, epsrel: 1e-17, f: Math.exp },
  { ier: 3, epsrel: 1e-8, f: (x) => (x === 1 / 3 ? 0 : 1 / abs(x - 1 / 3)) },
  { ier: 3, epsrel: 1e-8, f: (x) => sqrt(x - 0.5) },
  { ier: 4, epsrel: 1e-14, f: (x) => (x > 0 ? x ** -0.99 * log(x) : 0) },
  { ier: 5, epsrel: 1e-8, f: (x) => (x > 0 ? x ** -1.5 : 0) },
];
