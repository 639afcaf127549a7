import { ABILITIES } from "@quadkit/adaptive";
import fc from "fast-check";

/** The values of a compiled formula at many points at once, as a routine takes them. */
export function sampled(f, points) {
  const ys = new Float64Array(points.length);
  f[ABILITIES].sample(Float64Array.from(points.flat()), ys, points.length);
  return [...ys];
}

const unit = fc.integer({ min: 0, max: 2 ** 53 - 1 }).map((n) => n / 2 ** 53);

/** Evenly spread, where `fc.double` would put nearly all its draws next to 0. */
export const uniform = (from, to) => fc.noBias(unit).map((u) => from + (to - from) * u);

export const signed = (sizes) =>
  fc.tuple(sizes, fc.boolean()).map(([size, negative]) => (negative ? -size : size));

export const SPECIAL_VALUES = [
  0,
  5e-324,
  2 ** -1022,
  0.5,
  1,
  2,
  3,
  709.7,
  710,
  711,
  746,
  1e300,
  Number.MAX_VALUE,
  Infinity,
]
  .flatMap((x) => [x, -x])
  .concat(Number.NaN);

/** The call's own options for each routine, over a range that suits it. */
export const ROUTINES = {
  qags: [0.1, 3, {}],
  qag: [0.1, 3, {}],
  qng: [0.1, 3, {}],
  qagp: [0.1, 3, { points: [0.5, 1, 2, 2.5] }],
  qagi: [0.1, Infinity, {}],
  qfour: [0.1, 3, { kind: "sin", omega: 40 }],
  qawc: [0.1, 3, { pole: 1.3 }],
  qaws: [0.1, 3, { alpha: -0.5, beta: 0.3 }],
  quad: [0.1, Infinity, {}],
};
