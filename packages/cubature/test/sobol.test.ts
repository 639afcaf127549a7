import { Sobol } from "@quadkit/cubature";
import fc from "fast-check";
import { expect, it } from "vitest";

it("agrees with SciPy's unscrambled sequence, far along and in the last dimensions", () => {
  const points = new Sobol(256).take(2 ** 17);
  const reference = [
    [5, 2, 0.125],
    [1000, 9, 0.0693359375],
    [4097, 40, 0.1485595703125],
    [65537, 100, 0.06920623779296875],
    [131071, 254, 0.5348129272460938],
    [99999, 255, 0.8838272094726562],
  ];
  for (const [index, axis, value] of reference) expect(points[256 * index + axis]).toBe(value);
});

it("puts one point in each stratum of each axis, and in each box of the first two, whatever the seed", () => {
  const holds = (seed, dimension, bits) => {
    const points = new Sobol(dimension, { seed }).take(256);
    const cells = (cellOf) =>
      new Set(Array.from({ length: 256 }, (_, i) => cellOf(points.subarray(i * dimension)))).size;
    expect(cells((p) => Math.floor(256 * p[dimension - 1]))).toBe(256);
    expect(cells((p) => `${Math.floor(p[0] * 2 ** bits)} ${Math.floor(p[1] * 2 ** (8 - bits))}`)).toBe(256);
  };
  fc.assert(fc.property(fc.maxSafeInteger(), fc.integer({ min: 2, max: 256 }), fc.nat(8), holds));
});

it("converges over its seeds like an Owen scramble, with no bias", () => {
  // For f = x on n points, each is uniform in its own stratum, so the mean has the variance 1/(12 n³).
  const errors = Array.from(
    { length: 2000 },
    (_, seed) => new Sobol(1, { seed }).take(64).reduce((sum, x) => sum + x) / 64 - 0.5,
  );
  const deviation = Math.sqrt(1 / (12 * 64 ** 3));
  expect(Math.abs(errors.reduce((sum, error) => sum + error) / 2000)).toBeLessThan(
    (4 * deviation) / Math.sqrt(2000),
  );
  expect(Math.hypot(...errors) / Math.sqrt(2000) / deviation).toBeCloseTo(1, 0);
});

it("goes on from where it stopped", () => {
  const sobol = new Sobol(3, { seed: 1 });
  expect([...sobol.take(5), ...sobol.take(0), ...sobol.take(6)]).toEqual([
    ...new Sobol(3, { seed: 1 }).take(11),
  ]);
});

it.each([
  () => new Sobol(0),
  () => new Sobol(257),
  () => new Sobol(2, { seed: 0.5 }),
  () => new Sobol(2).take(2 ** 30),
])("refuses a wrong argument (%#)", (attempt) => expect(attempt).toThrow(RangeError));
