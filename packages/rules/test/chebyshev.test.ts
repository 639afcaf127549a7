import fc from "fast-check";
import { expect, test } from "vitest";
import { chebyshevCoefficients, chebyshevSeries, locateChebyshev } from "../src/index.js";
import { ascends, chebyshev, largestDifference, uniform } from "./support.js";

const seriesAt = (coefficients: Iterable<number>, t: number) =>
  [...coefficients].reduce((sum, c, k) => sum + c * chebyshev(k)(t), 0);

const numbers = (minLength: number, maxLength: number) => fc.array(uniform(-1, 1), { minLength, maxLength });

const POINTS = Array.from({ length: 25 }, (_, j) => -Math.cos((j * Math.PI) / 24));

test("the 25 points ascend from exactly a to exactly b", () => {
  fc.assert(
    fc.property(uniform(-10, 10), uniform(0.01, 10), (a, length) => {
      const buffer = new Float64Array(28).fill(99);
      expect(locateChebyshev({ a, b: a + length }, buffer, 2)).toBe(25);
      const xs = buffer.subarray(2, 27);
      expect([buffer[1], xs[0], xs[24], buffer[27]]).toEqual([99, a, a + length, 99]);
      expect(ascends(xs)).toBe(true);
      expect(
        largestDifference(
          xs,
          POINTS.map((t) => a + (length * (1 + t)) / 2),
        ),
      ).toBeLessThan(1e-14);
    }),
  );
});

test("the series of degree 24 passes through every sample, and that of degree 12 through every other", () => {
  fc.assert(
    fc.property(numbers(25, 25), (ys) => {
      const degree12 = new Float64Array(13).fill(Number.NaN);
      const degree24 = new Float64Array(25).fill(Number.NaN);
      chebyshevSeries(Float64Array.from([99, ...ys]), 1, degree12, degree24);
      for (const [j, t] of POINTS.entries()) {
        expect(seriesAt(degree24, t)).toBeCloseTo(ys[j], 13);
        if (j % 2 === 0) expect(seriesAt(degree12, t)).toBeCloseTo(ys[j], 13);
      }
    }),
  );
});

test("chebyshevCoefficients recovers a series of any degree, in either direction", () => {
  fc.assert(
    fc.property(numbers(1, 40), fc.constantFrom([1, 5], [5, 1]), (series, [a, b]) => {
      const f = (x: number) => seriesAt(series, (2 * x - a - b) / (b - a));
      expect(largestDifference(chebyshevCoefficients(f, a, b, series.length - 1), series)).toBeLessThan(
        1e-12,
      );
    }),
  );
});

test("chebyshevCoefficients samples the limits themselves and nothing beyond them", () => {
  const xs: number[] = [];
  chebyshevCoefficients((x) => xs.push(x), 0.1, 0.7, 9);
  expect([xs.length, Math.min(...xs), Math.max(...xs)]).toEqual([10, 0.1, 0.7]);
});

test("chebyshevCoefficients names a bad argument", () => {
  expect(() => chebyshevCoefficients(Math.exp, 0, 1, -1)).toThrow(
    new RangeError("degree must be an integer from 0 to 5000; received -1"),
  );
  expect(() => chebyshevCoefficients(Math.exp, Number.NaN, 1, 4)).toThrow(/^a must .* received NaN$/);
  expect(() => chebyshevCoefficients((() => {}) as never, 0, 1, 4)).toThrow(/^f must return .* undefined/);
});
