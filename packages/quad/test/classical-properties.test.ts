import fc from "fast-check";
import { gaussKronrod, qag, qagi, qagp, qags, qawc, qawf, qaws, qfour, qng } from "quadkit";
import { describe, expect, it } from "vitest";
import { ROUTINES, vectorize } from "./classical-routines.js";

const { abs, exp } = Math;
/** Uniform on the range; fast-check's doubles crowd around 0. */
const real = (from, to) => fc.integer({ min: 0, max: 1e6 }).map((k) => from + ((to - from) * k) / 1e6);
const polynomial = (degree) => fc.array(real(-1, 1), { minLength: degree + 1, maxLength: degree + 1 });
const horner = (coefficients) => (x) => coefficients.reduceRight((sum, c) => sum * x + c, 0);
const primitive = (coefficients) => horner([0, ...coefficients.map((c, k) => c / (k + 1))]);
const bump = fc.tuple(real(-1, 1), real(0.3, 2)).map(
  ([at, width]) =>
    (x) =>
      exp(-(((x - at) / width) ** 2)),
);
const check = (...parts) => fc.assert(fc.property(...parts), { numRuns: 40 });
const TIGHT = { absTol: 1e-11, relTol: 0 };

describe("one application of the rule is exact for polynomials", () => {
  const once = { maxIntervals: 1 };

  it.each([
    ["qags", 31, (f, a, b) => qags(f, a, b, once)],
    ["qagp", 31, (f, a, b) => qagp(f, a, b, { ...once, points: [] })],
    ["qng", 31, (f, a, b) => qng(f, a, b, { absTol: 1e3 })],
    ["qag with 15 nodes", 23, (f, a, b) => qag(f, a, b, { ...once, rule: gaussKronrod(15) })],
    ["qag with 61 nodes", 91, (f, a, b) => qag(f, a, b, { ...once, rule: gaussKronrod(61) })],
  ])("%s, to degree %i", (_, degree, run) => {
    check(polynomial(degree), real(-1, 1), real(-1, 1), (p, a, b) => {
      expect(run(horner(p), a, b).value).toBeCloseTo(primitive(p)(b) - primitive(p)(a), 13);
    });
  });

  it("qawc, to degree 24", () => {
    check(polynomial(23), real(-1, 1), real(-0.99, 0.99), (quotient, residue, pole) => {
      const g = (x) => (x - pole) * horner(quotient)(x) + residue;
      const exact = primitive(quotient)(1) - primitive(quotient)(-1) - 2 * residue * Math.atanh(pole);
      expect(qawc(g, -1, 1, { ...once, pole }).value).toBeCloseTo(exact, 12);
    });
  });

  it("qfour, to degree 24", () => {
    // (p cos ωx)′ = p′ cos ωx − ω p sin ωx.
    check(polynomial(24), real(2.1, 500), (p, omega) => {
      const slope = horner(p.slice(1).map((c, k) => c * (k + 1)));
      const part = (g, kind) => qfour(g, -1, 1, { ...once, kind, omega }).value;
      const exact = (horner(p)(1) - horner(p)(-1)) * Math.cos(omega);
      expect(part(slope, "cos") - omega * part(horner(p), "sin")).toBeCloseTo(exact, 10);
    });
  });

  it("qaws, to degree 22", () => {
    check(polynomial(22), real(-0.9, 3), (p, alpha) => {
      const shifted = p.map((c, k) => c / (k + alpha + 1));
      const [left] = qaws(horner(p), 0, 2, { alpha, beta: 0, maxIntervals: 2 }).intervals;
      expect(left.value).toBeCloseTo(horner(shifted)(1), 12);
    });
  });
});

describe.each(ROUTINES)("$name", ({ run, a, b }) => {
  it("is linear in the integrand", () => {
    check(bump, bump, real(-3, 3), (f, g, c) => {
      const [whole, first, second] = [(x) => f(x) + c * g(x), f, g].map((h) => run(h, a, b, TIGHT).value);
      expect(whole).toBeCloseTo(first + c * second, 9);
    });
  });

  it("is the same to the last bit when vectorized, whether or not it succeeds", () => {
    check(bump, real(-1, 1), fc.integer({ min: 2, max: 30 }), (f, kink, maxIntervals) => {
      const g = (x) => f(x) * abs(x - kink);
      expect(run(vectorize(g), a, b, { maxIntervals, vectorized: true })).toEqual(
        run(g, a, b, { maxIntervals }),
      );
    });
  });
});

describe.each([
  ["qags", (f, a, b) => qags(f, a, b, TIGHT)],
  ["qag", (f, a, b) => qag(f, a, b, TIGHT)],
  ["qng", (f, a, b) => qng(f, a, b, TIGHT)],
  ["qagp", (f, a, b) => qagp(f, a, b, { ...TIGHT, points: [-0.4, 0.9] })],
  ["qfour", (f, a, b) => qfour(f, a, b, { ...TIGHT, kind: "sin", omega: 17 })],
  ["qawc", (f, a, b) => qawc(f, a, b, { ...TIGHT, pole: Math.LN2 })],
])("%s", (_, run) => {
  const limit = real(-2, 2);

  it("is additive over ranges, in any order of the limits", () => {
    check(bump, limit, limit, limit, (f, a, b, c) => {
      expect(run(f, a, b).value + run(f, b, c).value).toBeCloseTo(run(f, a, c).value, 9);
    });
  });

  it("changes only its sign when the limits are exchanged", () => {
    check(bump, limit, limit, (f, a, b) => {
      expect(run(f, a, b).value + run(f, b, a).value).toBe(0);
    });
  });
});

it("qagi adds its two half lines up to the whole, and reverses", () => {
  check(bump, real(-2, 2), (f, cut) => {
    const [left, right] = [qagi(f, cut, -Infinity, TIGHT).value, qagi(f, cut, Infinity, TIGHT).value];
    expect(right - left).toBeCloseTo(qagi(f, -Infinity, Infinity, TIGHT).value, 9);
  });
});

it("qawf from two limits differs by qfour between them", () => {
  check(real(0, 5), real(0, 5), real(0.5, 30), fc.constantFrom("cos", "sin"), (a, b, omega, kind) => {
    const [g, options] = [(x) => 1 / (1 + x), { ...TIGHT, kind, omega }];
    expect(qawf(g, a, options).value - qawf(g, b, options).value).toBeCloseTo(
      qfour(g, a, b, options).value,
      9,
    );
  });
});

it("qaws keeps alpha with a and beta with b when the limits are exchanged", () => {
  check(bump, real(-0.9, 2), real(-0.9, 2), (f, alpha, beta) => {
    const backward = qaws(f, 2, -1, { alpha: beta, beta: alpha, log: "right" });
    expect(backward.value).toBe(-qaws(f, -1, 2, { alpha, beta, log: "left" }).value);
  });
});
