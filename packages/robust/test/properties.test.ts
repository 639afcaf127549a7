import { quad } from "@quadkit/robust";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { expectNear, expectRight, RETURN } from "./support.js";

const { abs, atan, cos, exp, log, sin, sqrt, PI } = Math;

/** Evenly spread, unlike `fc.double`, which favours tiny numbers. */
const between = (low, high) =>
  fc.noBias(fc.integer({ min: 1, max: 999_999 })).map((n) => low + ((high - low) * n) / 1e6);
const decades = (low, high) => between(low, high).map((power) => 10 ** power);
const limit = between(-5, 5);

it("is exact for polynomials, whatever the tolerance", () => {
  fc.assert(
    fc.property(fc.array(between(-1, 1), { maxLength: 20 }), limit, limit, (coefficients, a, b) => {
      const f = (x) => coefficients.reduceRight((sum, c) => sum * x + c, 0);
      const terms = (x) => coefficients.map((c, k) => (c * x ** (k + 1)) / (k + 1));
      const all = [...terms(b), ...terms(a).map((term) => -term)];
      const size = all.reduce((sum, term) => sum + abs(term), 0);
      const exact = all.reduce((sum, term) => sum + term, 0);
      expectNear(quad(f, a, b, { relTol: 1e-6 }).value, exact, 1e-12 * size);
    }),
  );
});

it("is linear", () => {
  fc.assert(
    fc.property(limit, limit, between(0, 1), (p, q, c) => {
      const [f, g] = [(x) => abs(x - c), (x) => cos(20 * c * x) / sqrt(x)];
      const [F, G, sum] = [f, g, (x) => p * f(x) + q * g(x)].map((h) => quad(h, 0, 1));
      const slack = sum.error + abs(p) * F.error + abs(q) * G.error;
      expectNear(sum.value, p * F.value + q * G.value, slack);
    }),
    { numRuns: 30 },
  );
});

it("adds over ranges in any order, and changes sign with their direction", () => {
  fc.assert(
    fc.property(limit, limit, limit, limit, (a, b, c, jump) => {
      const f = (x) => exp(sin(3 * x)) + Number(x > jump);
      const [ab, bc, ac] = [quad(f, a, b), quad(f, b, c), quad(f, a, c)];
      expectNear(ab.value + bc.value, ac.value, ab.error + bc.error + ac.error);
      expect(quad(f, b, a).value + ab.value).toBe(0);
    }),
  );
});

const place = between(0.001, 0.999);
const family = (parameters, make) => fc.tuple(...parameters).chain((p) => fc.constant([p, make(...p)]));

/** Each gives f, the limits, the exact value and perhaps a weight. */
const FAMILIES = {
  jumps: family([place, between(-0.9, 3)], (c, h) => [(x) => 1 + h * Number(x > c), 0, 1, 1 + h * (1 - c)]),
  cusps: family([place, between(-0.5, 2)], (c, p) => [
    (x) => abs(x - c) ** p,
    0,
    1,
    (c ** (p + 1) + (1 - c) ** (p + 1)) / (p + 1),
  ]),
  resonances: family([place, decades(-6, 0)], (c, w) => [
    (x) => w / (w * w + (x - c) ** 2),
    0,
    1,
    atan((1 - c) / w) + atan(c / w),
  ]),
  "softened singularities": family([decades(-15, -1), between(-0.95, -0.05)], (d, p) => [
    (x) => (x + d) ** p,
    0,
    1,
    ((1 + d) ** (p + 1) - d ** (p + 1)) / (p + 1),
  ]),
  "sums of two powers": family([between(-0.9, 1), between(-0.9, 1), decades(-8, 0)], (p, q, h) => [
    (x) => x ** p + h * x ** q,
    0,
    1,
    1 / (p + 1) + h / (q + 1),
  ]),
  "log-normal densities": family([between(-25, 25), between(0.3, 3)], (mean, width) => [
    (x) => exp(-0.5 * ((log(x) - mean) / width) ** 2) / x,
    0,
    Infinity,
    width * sqrt(2 * PI),
  ]),
  "heavy tails in any unit": family([decades(-12, 12), between(1.1, 6)], (unit, p) => [
    (x) => (1 + x / unit) ** -p,
    0,
    Infinity,
    unit / (p - 1),
  ]),
  "decays under a sine": family([decades(-6, 6), decades(-6, 6)], (rate, omega) => [
    (x) => exp(-rate * x),
    0,
    Infinity,
    omega / (rate * rate + omega * omega),
    { kind: "sin", omega },
  ]),
  "powers over a pole": family([between(0.1, 0.45), decades(-6, 6)], (p, pole) => [
    (x) => x ** -p,
    0,
    Infinity,
    (-PI * pole ** -p) / Math.tan(PI * (1 - p)),
    { kind: "cauchy", pole },
  ]),
  "steps under a power": family([place, between(-0.99, 4)], (c, alpha) => [
    (x) => 1 + Number(x < c),
    0,
    1,
    (1 + c ** (alpha + 1)) / (alpha + 1),
    { kind: "algebraic", alpha, beta: 0 },
  ]),
};

describe.each([1e-4, 1e-9])("at relTol %d, ok means right, and is the rule", (relTol) => {
  it.each(Object.entries(FAMILIES))("for %s", (_, problems) => {
    let failures = 0;
    fc.assert(
      fc.property(problems, ([, [f, a, b, exact, weight]]) => {
        const result = quad(f, a, b, { relTol, weight, ...RETURN });
        if (result.status === "ok") expectRight(result, exact, relTol);
        else failures++;
      }),
      { numRuns: 30 },
    );
    expect(failures).toBeLessThanOrEqual(2);
  });
});
