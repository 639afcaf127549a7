import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  algebraicLogMoments,
  algebraicMoments,
  cauchyMoments,
  fourierMoments,
  gaussJacobi,
  gaussLegendre,
} from "../src/index.js";
import { ALGEBRAIC, ALGEBRAIC_LOG, CAUCHY, DEGREES, FOURIER } from "./moment-references.js";
import {
  chebyshev,
  chebyshevIntegral,
  integrate,
  largestDifference,
  relativeError,
  uniform,
} from "./support.js";

const legendre = gaussLegendre(150);
const room = fc.integer({ min: 1, max: 40 }).map((length) => new Float64Array(length).fill(Number.NaN));

// The tolerance is in units of ε times the largest moment. Close to ±1 the Cauchy recurrence has a nearly
// double root, and rounding errors add up along it.
describe.each([
  { moments: fourierMoments, references: FOURIER, tolerance: 20 },
  { moments: cauchyMoments, references: CAUCHY, tolerance: 200 },
  { moments: algebraicMoments, references: ALGEBRAIC, tolerance: 20 },
  { moments: algebraicLogMoments, references: ALGEBRAIC_LOG, tolerance: 20 },
])("$moments.name", ({ moments, references, tolerance }) => {
  test.each(references)("matches the reference at %d, however many are asked for", (parameter, expected) => {
    const allowed = tolerance * Number.EPSILON * Math.max(...expected.map(Math.abs));
    for (const length of [1, 2, 3, 25, 61]) {
      const out = moments(parameter, new Float64Array(length).fill(Number.NaN));
      const actual = DEGREES.filter((k) => k < length).map((k) => out[k]);
      expect(largestDifference(actual, expected.slice(0, actual.length))).toBeLessThan(allowed);
    }
  });

  test("returns the array that it is given, or else a new one of 25", () => {
    for (const out of [new Float64Array(0), new Float64Array(7)]) expect(moments(0.5, out)).toBe(out);
    expect(moments(0.5)).toHaveLength(25);
    expect(moments(0.5)).not.toBe(moments(0.5));
  });

  test("refuses a parameter that is not a finite number, and an output that is not a Float64Array", () => {
    expect(() => moments(Number.NaN)).toThrow(RangeError);
    expect(() => moments(Infinity)).toThrow(/^(theta|pole|alpha) must .* received Infinity$/);
    expect(() => moments("0.5" as never)).toThrow(TypeError);
    expect(() => moments(0.5, 25 as never)).toThrow(new TypeError("out must be a Float64Array; received 25"));
  });
});

test("the Fourier moments agree with direct quadrature on both sides of k = |θ|", () => {
  fc.assert(
    fc.property(uniform(-60, 60), room, (theta, out) => {
      const direct = out.map((_, k) =>
        integrate(legendre, (t) => chebyshev(k)(t) * (k % 2 === 0 ? Math.cos : Math.sin)(theta * t)),
      );
      return largestDifference(fourierMoments(theta, out), direct) < 1e-14;
    }),
  );
});

test("at θ = 0 the Fourier moments are the plain integrals", () => {
  const plain = Array.from({ length: 25 }, (_, k) => chebyshevIntegral(k));
  expect(largestDifference(fourierMoments(0), plain)).toBeLessThan(1e-16);
});

test("for a tiny θ the sine moments keep their relative accuracy", () => {
  const moments = fourierMoments(1e-200);
  for (let k = 1; k < 25; k += 2) {
    const slope = (chebyshevIntegral(k - 1) + chebyshevIntegral(k + 1)) / 2;
    expect(relativeError(moments[k], 1e-200 * slope)).toBeLessThan(1e-15);
  }
});

test("the Cauchy moments of a pole outside agree with direct quadrature", () => {
  fc.assert(
    fc.property(uniform(-2, 6), fc.constantFrom(-1, 1), room, (logGap, side, out) => {
      const pole = side * (1 + 10 ** logGap);
      const direct = out.map((_, k) => integrate(legendre, (t) => chebyshev(k)(t) / (t - pole)));
      return largestDifference(cauchyMoments(pole, out), direct) < 1e-14 * Math.abs(direct[0]);
    }),
  );
});

test("the Cauchy moments of a pole inside agree with subtracting the singularity", () => {
  fc.assert(
    fc.property(uniform(-0.99, 0.99), room, (pole, out) => {
      const direct = out.map((_, k) => {
        const atPole = chebyshev(k)(pole);
        const smooth = integrate(legendre, (t) => (chebyshev(k)(t) - atPole) / (t - pole));
        return smooth + atPole * Math.log((1 - pole) / (1 + pole));
      });
      return largestDifference(cauchyMoments(pole, out), direct) < 1e-11;
    }),
  );
});

test.each([-1, 1])("a pole at %i is refused", (pole) => {
  expect(() => cauchyMoments(pole)).toThrow(
    new RangeError(`pole must be a finite number other than -1 and 1; received ${pole}`),
  );
});

test("the algebraic moments agree with Gauss–Jacobi quadrature", () => {
  fc.assert(
    fc.property(uniform(-0.99, 30), room, (alpha, out) => {
      const jacobi = gaussJacobi(21, 0, alpha);
      const direct = out.map((_, k) => integrate(jacobi, chebyshev(k)));
      return largestDifference(algebraicMoments(alpha, out), direct) < 2e-13 * direct[0];
    }),
  );
});

test.each([algebraicMoments, algebraicLogMoments])("%o refuses a power that is not integrable", (moments) => {
  expect(() => moments(-1)).toThrow(new RangeError("alpha must be a finite number above -1; received -1"));
});
