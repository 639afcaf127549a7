import { hilbertTransform } from "@quadkit/transforms";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { between, decades, dyadic, eitherSign, expectCovered, TOLERANCES } from "./support.js";

const { abs, log, max, sqrt, PI } = Math;

/** Poles inside, outside, on boundaries between pieces, and close to −1, 0 and 1. */
const poles = fc.oneof(
  between(-2, 2),
  dyadic(-1, 1),
  fc.integer({ min: -30, max: 30 }).map((power) => 2 ** power),
  eitherSign(decades(-12, 12)),
  eitherSign(eitherSign(decades(-14, -1)).map((distance) => 1 + distance)),
);

/** The transform of 1 on [a, b]. */
const box = (a, b) => (c) => (abs(c) > 4 ? Math.log1p((b - a) / (a - c)) : log(abs((b - c) / (a - c))));
const root = (c) => Math.sign(c) * sqrt((c - 1) * (c + 1));
const step = (x) => Number(x > 0.3);

/** g, the limits, the transform, and break points. */
const CASES = {
  "a constant": [() => 1, -1, 1, box(-1, 1)],
  "a jump": [step, -1, 1, box(0.3, 1)],
  "a jump at a break point": [step, -1, 1, box(0.3, 1), [0.3]],
  "needless break points": [() => 1, -1, 1, box(-1, 1), [-0.5, 0, 0.25, 0.5]],
  "a semicircle": [
    (x) => sqrt((1 - x) * (1 + x)),
    -1,
    1,
    (c) => (abs(c) < 1 ? -PI * c : -PI / (c + root(c))),
  ],
  "two singular ends": [(x) => 1 / sqrt((1 - x) * (1 + x)), -1, 1, (c) => (abs(c) < 1 ? 0 : -PI / root(c))],
  "a Lorentzian": [(x) => 1 / (1 + x * x), -Infinity, Infinity, (c) => (-PI * c) / (1 + c * c)],
  "a narrow line": [
    (x) => 1e-6 / (1e-6 + (x - 0.25) ** 2),
    -Infinity,
    Infinity,
    (c) => (-1e-3 * PI * (c - 0.25)) / (1e-6 + (c - 0.25) ** 2),
  ],
  "a slow tail": [(x) => x / (1 + x * x), -Infinity, Infinity, (c) => PI / (1 + c * c)],
  "a power on the half line": [
    (x) => x ** -0.25,
    0,
    Infinity,
    (c) => PI * (c > 0 ? 1 : sqrt(2)) * abs(c) ** -0.25,
  ],
};

describe.each(TOLERANCES)("at relTol %d the error covers the truth and is near the tolerance", (relTol) => {
  it.each(Object.entries(CASES))("for %s, in both directions", (_, [g, a, b, exact, points]) => {
    const forward = hilbertTransform(g, a, b, { relTol, points });
    const backward = hilbertTransform(g, b, a, { relTol, points });
    fc.assert(
      fc.property(poles, (pole) => {
        fc.pre(pole !== a && pole !== b && Number.isFinite(exact(pole)));
        const { value, error } = forward.at(pole);
        const size = max(1, abs(exact(pole)), pole > a && pole < b ? abs(g(pole)) : 0);
        expectCovered(value, error, exact(pole), 1000 * relTol * size);
        expect(backward.at(pole)).toEqual({ value: 0 - value, error });
      }),
    );
  });
});

it.each([
  [0, []],
  [0.3, []],
  [0.3, [0.3]],
  [0.5, []],
])("gives no value for a pole on a jump at %d, with the points %o", (c, points) => {
  const H = hilbertTransform((x) => (x < c ? 1 : 2), -1, 1, { points });
  expect(H.at(c)).toEqual({ value: Number.NaN, error: Infinity });
});

it("has a value for a pole on a kink", () => {
  const { value, error } = hilbertTransform((x) => abs(x - 1), 0, 3, { points: [1] }).at(1);
  expectCovered(value, error, 1, 1e-7);
});

it.each([0, 1, Infinity])("refuses a pole at %d on the range from 0 to 1", (pole) => {
  expect(() => hilbertTransform(Math.exp, 0, 1).at(pole)).toThrow(RangeError);
});
