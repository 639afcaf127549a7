import { quad } from "@quadkit/robust";
import fc from "fast-check";
import { expect, it } from "vitest";
import { expectRight, RETURN } from "../support.js";

const { cos, exp, sin, PI } = Math;

function expectRightOrFlagged(result, exact, relTol) {
  if (result.status === "ok") expectRight(result, exact, relTol);
  else expect(result.diagnosis.cures).not.toEqual([]);
}

/** ∫ sin(x + phase)/x from a large x to infinity, by its asymptotic series. */
function tailOfSinc(x, phase) {
  const f = (1 - 2 / x ** 2 + 24 / x ** 4) / x;
  const g = (1 - 6 / x ** 2 + 120 / x ** 4) / x ** 2;
  return f * cos(x + phase) + g * sin(x + phase);
}

it("is not deceived by a jump in the phase of a wave", () => {
  const places = fc.integer({ min: 300, max: 9000 });
  fc.assert(
    fc.property(places, fc.constantFrom(0.8, PI / 2, PI), (at, phase) => {
      const result = quad((x) => sin(x + (x > at ? phase : 0)) / x, 0, Infinity, RETURN);
      expectRightOrFlagged(result, PI / 2 - tailOfSinc(at, 0) + tailOfSinc(at, phase), 1e-8);
    }),
    { numRuns: 6 },
  );
});

it("follows a change of sign after a hundred periods", () => {
  expectRight(
    quad((x) => ((x < 700 ? 1 : -1) * sin(x)) / x, 0, Infinity),
    PI / 2 - 2 * tailOfSinc(700, 0),
  );
});

it.each([
  ["a slow swell", (x) => ((1 + 0.5 * cos(0.005 * x)) * sin(x)) / x, 0.75 * PI],
  ["a slow beat", (x) => (sin(x) * cos(0.001 * x)) / x, PI / 2],
  ["a slow factor", (x) => (sin(x) * sin(0.005 * x)) / (x * x), 0.0025 * PI],
])("does not take %s for the wave's own fading", (_, f, exact) => {
  expectRightOrFlagged(quad(f, 0, Infinity, { ...RETURN, relTol: 1e-3 }), exact, 1e-3);
});

it("integrates a formula that cancels when a break point lies in its noise", () => {
  let exact = 0;
  for (let n = 2, factorial = 2; n < 20; factorial *= ++n) exact += 1 / ((n - 1) * factorial);
  expectRight(
    quad((x) => (exp(x) - 1 - x) / (x * x), 0, 1, { relTol: 1e-3, points: [6.05e-5] }),
    exact,
    1e-3,
  );
});

// π Ai(−c), from mpmath.
it.each([
  [770, 0.316695250047],
  [864, -0.326594437997],
])("finds the turn of Airy's wave between two looks, for c = %d", (c, exact) => {
  expectRight(
    quad((x) => cos(x ** 3 / 3 - c * x), 0, Infinity, { relTol: 1e-4 }),
    exact,
    1e-4,
  );
});
