import { quad, quadAsync, quadComplex, quadVector } from "@quadkit/robust";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { expectNear, expectRight, RETURN, recorded } from "./support.js";

const { abs, cos, exp, floor, log, sin, sqrt, PI, LN2 } = Math;
const between = (min, max) => fc.double({ min, max, noNaN: true });
const decades = (min, max) => between(min, max).map((power) => 10 ** power);
const FEW = { numRuns: 15 };

const logLogistic = (p) => (x) => 2 * x * (1 - 1 / (1 + x ** -p));
const logLogisticMoment = (p) => (2 * PI) / p / sin((2 * PI) / p);
const NODE = 0.002171418487095955;

// The values without a closed form here are mpmath's: a series of gamma functions, sin 1 − Ci 1, and 2¹¹³ · 114!.
it.each([
  ["a survival function that cancels to 0", logLogistic(2.9), 0, Infinity, logLogisticMoment(2.9), 2000],
  [
    "a virial coefficient",
    (x) => (1 - exp((-4 * (x ** -12 - x ** -6)) / 2)) * x * x,
    0,
    Infinity,
    -0.20920842937215,
    2000,
  ],
  ["a slow end that underflow hides", (x) => (x * x) / x / x / x / log(x) ** 2, 0, 0.5, 1 / LN2, 1000],
  ["a logarithm that cancels to −∞", (x) => log(1 - cos(x)), 0, PI, -PI * LN2, 2000],
  ["sin x / x", (x) => sin(x) / x, 0, Infinity, PI / 2, 10_000],
  ["its square", (x) => (sin(x) / x) ** 2, 0, Infinity, PI / 2, 15_000],
  ["a Fresnel integral", (x) => sin(x * x), 0, Infinity, sqrt(PI / 8), 15_000],
  ["sin(1/x)", (x) => sin(1 / x), 0, 1, 0.50406706190693, 10_000],
  ["a sawtooth", (x) => (x - floor(x)) / (x * x), 1, Infinity, 1 - 0.5772156649015329, 50_000],
  ["a tail slower than any power", (x) => 1 / (x * log(x) ** 2), 2, Infinity, 1 / LN2, 1000],
  [
    "a factor that overflows in a dying tail",
    (x) => 0.5 * x ** 229 * exp((-x * x) / 2),
    0,
    Infinity,
    2.6413834427207e220,
    2000,
  ],
  [
    "a singularity on a node",
    (x) => log(abs(x - NODE)),
    0,
    1,
    NODE * log(NODE) + (1 - NODE) * log(1 - NODE) - 1,
    1500,
  ],
  ["307 decades", (x) => 1 / x, 1e-307, 1, 307 * Math.LN10, 2000],
])("integrates %s", (_, f, a, b, exact, mostEvaluations) => {
  const result = quad(f, a, b, RETURN);
  expectRight(result, exact);
  expect(result.evaluations).toBeLessThan(mostEvaluations);
  expectRight(quad(f, b, a, RETURN), -exact);
});

it("takes a logarithm at a limit to twelve digits in under 400 evaluations", () => {
  const result = quad((x) => x * log(x), 0, 1, { relTol: 1e-12 });
  expectRight(result, -1 / 4, 1e-12);
  expect(result.evaluations).toBeLessThan(400);
});

it("names underflow where the values are subnormal, with an error that covers", () => {
  const result = quad((x) => 1e-320 * exp(-x * x), 0, Infinity, RETURN);
  expect([result.status, result.message]).toEqual(["roundoff", expect.stringMatching(/underflows/)]);
  expectNear(result.value, (1e-320 * sqrt(PI)) / 2, result.error);
});

it("tells a factor that overflows from a growth without end", () => {
  const overflowing = quad((x) => x ** 150 * exp(-x), 0, Infinity, RETURN);
  expect([overflowing.status, overflowing.message]).toEqual([
    "non-finite",
    expect.stringMatching(/overflows.*quadLog/),
  ]);
  expect(quad(exp, 0, Infinity, RETURN).status).toBe("divergent");
});

it("soon gives up on an integrand that is only rounding noise", () => {
  const result = quad((x) => quad((y) => x * y, -1, 1).value, -1, 1, RETURN);
  expect(result.message).toMatch(/nothing but noise.*give absTol/);
  expect(result.evaluations).toBeLessThan(5000);
});

it("does not sample far beyond where a tail has died", () => {
  fc.assert(
    fc.property(decades(-3, 4), (scale) => {
      const { f, xs } = recorded((x) => exp(-x / scale));
      expectRight(quad(f, 0, Infinity), scale);
      expect(Math.max(...xs)).toBeLessThan(1e7 * Math.max(1, scale));
    }),
  );
});

describe("for any draw", () => {
  it("continues a tail that cancels", () => {
    fc.assert(
      fc.property(between(2.6, 6), (p) =>
        expectRight(quad(logLogistic(p), 0, Infinity), logLogisticMoment(p)),
      ),
      FEW,
    );
  });

  it("sums a slow end", () => {
    const holds = (p, a) =>
      expectRight(
        quad((x) => 1 / (x * log(x) ** p), a, Infinity),
        log(a) ** (1 - p) / (p - 1),
      );
    fc.assert(fc.property(between(1.3, 4), between(2, 50), holds), FEW);
  });

  it("ends on a pole that levels off among the last doubles before a limit", () => {
    const holds = (c, width) => {
      const result = quad((x) => 1 / Math.hypot(x - c, width), c, c + 1, { relTol: 1e-3, ...RETURN });
      if (width > 1e-12) expectRight(result, Math.asinh(1 / width), 1e-3);
      expect(result.evaluations).toBeLessThan(10_000);
    };
    fc.assert(fc.property(between(0.1, 1), decades(-16, -9), holds));
  });

  it("sums an endless oscillation", () => {
    const holds = (w) =>
      expectRight(
        quad((x) => sin(w * x) / sqrt(x), 0, Infinity),
        sqrt(PI / (2 * w)),
      );
    fc.assert(fc.property(decades(-2, 2), holds), FEW);
  });

  it.each([
    ["a wave on a harmonic drift", (w, faint) => (x) => (sin(w * x) + faint) / x],
    ["a wave on a drift of 1/(x ln x)", (w, faint) => (x) => (sin(w * x) + faint / log(x)) / x],
    ["a swing that levels off", (w, faint) => (x) => sin(w * x) * (faint + 1 / x)],
    ["a chirp whose swing keeps its size", (w) => (x) => x * cos(w * x * x)],
    ["a tail of 1/(x ln x ln ln x)", (w) => (x) => w / (x * log(x) * log(log(x)))],
    ["a faint 1/(x ln x) under a body", (w, faint) => (x) => w * exp(3 - x) + faint / (x * log(x))],
    ["a harmonic tail that cancels to 0", (w) => (x) => 1 - exp(-w / x)],
  ])("gives no value to %s", (_, family) => {
    const holds = (w, faint) => {
      expect(
        quad(family(w, faint), 3, Infinity, { relTol: 1e-3, maxIntervals: 1000, ...RETURN }).status,
      ).not.toBe("ok");
    };
    fc.assert(fc.property(decades(-1, 1), decades(-6, -1), holds), FEW);
  });
});

it("follows a wave to where it is cut off", () => {
  // By parts, the integral beyond a whole number of periods is 1/c − 2/c³ + …
  const c = 200 * PI;
  expectRight(
    quad((x) => (x < c ? sin(x) / x : 0), 0, Infinity),
    PI / 2 - 1 / c + 2 / c ** 3,
  );
});

it("does the same in the vector, complex and async forms", async () => {
  const both = (x, out) => out.set([sin(x) / x, exp(-x)]);
  const { value } = quadVector(both, 0, Infinity, { size: 2 });
  expect([...value]).toEqual([expect.closeTo(PI / 2, 8), expect.closeTo(1, 8)]);
  const fresnel = quadComplex((x) => ({ re: cos(x * x), im: sin(x * x) }), 0, Infinity).value;
  expect(fresnel).toEqual({ re: expect.closeTo(sqrt(PI / 8), 8), im: expect.closeTo(sqrt(PI / 8), 8) });
  const tails = quadVector((x, out) => out.set([logLogistic(3)(x), logLogistic(4)(x)]), 0, Infinity, {
    size: 2,
  });
  expect([...tails.value]).toEqual([3, 4].map((p) => expect.closeTo(logLogisticMoment(p), 7)));
  expectRight(await quadAsync(async (x) => log(1 - cos(x)), 0, PI), -PI * LN2);
});
