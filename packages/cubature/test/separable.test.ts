import { cubature, cubatureLog } from "@quadkit/cubature";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  between,
  expectRight,
  filled,
  listOf,
  product,
  RETURN,
  squaredDistance,
  unitCube,
} from "./support.js";

const { abs, atan, cos, exp, log, max, PI, sin, sqrt } = Math;

/** A product of Lorentzians on the unit cube, and its integral. */
const peakOf = (axes) => ({
  f: (p) => 1 / product(axes.map(({ at, sharpness }, i) => 1 + (sharpness * (p[i] - at)) ** 2)),
  exact: product(
    axes.map(({ at, sharpness }) => (atan(sharpness * at) + atan(sharpness * (1 - at))) / sharpness),
  ),
});
const peaks = (dimension) =>
  listOf(dimension, fc.record({ at: between(0, 1), sharpness: between(4, 30) })).map(peakOf);
const PEAK = [0.31, 0.62, 0.45].map((at) => ({ at, sharpness: 12 }));

describe("a sum of a few products takes little more than the first cell", () => {
  it.each([
    [2, 15, 8000],
    [3, 8, 20_000],
    [4, 3, 40_000],
    [5, 2, 80_000],
  ])("with two peaks in %i dimensions", (dimension, numRuns, maxEvaluations) => {
    const holds = (first, second) => {
      const f = (p) => first.f(p) + 3 * second.f(p);
      const result = cubature(f, ...unitCube(dimension), { relTol: 1e-8, maxEvaluations });
      expectRight(result, first.exact + 3 * second.exact, 1e-8);
    };
    fc.assert(fc.property(peaks(dimension), peaks(dimension), holds), { numRuns });
  });

  it("with a plane wave, whose integral is a millionth of that of its size", () => {
    const ks = [41, 67, 23, 90];
    const f = (p) => cos(1 + ks.reduce((sum, k, i) => sum + k * p[i], 0));
    const exact = cos(1 + 221 / 2) * product(ks.map((k) => (2 * sin(k / 2)) / k));
    expectRight(cubature(f, ...unitCube(4), { maxEvaluations: 60_000 }), exact, 1e-4);
  });

  it("with a narrow peak that the first Sobol points have missed", () => {
    const f = (p) => exp(1.2 * p[0]) + 2000 * exp(-squaredDistance(p, [0.28, 0.5, 0.79, 0.16]) / 0.056 ** 2);
    // The part of the peak outside the cube is 3e-6 of this.
    const exact = Math.expm1(1.2) / 1.2 + 2000 * PI ** 2 * 0.056 ** 4;
    expectRight(cubature(f, ...unitCube(4), { maxEvaluations: 100_000 }), exact, 1e-4);
  });

  it("with descending limits, and as a logarithm", () => {
    const { f, exact } = peakOf(PEAK);
    const options = { relTol: 1e-9, maxEvaluations: 30_000 };
    expectRight(cubature(f, [1, 0, 0], [0, 1, 1], options), -exact, 1e-9);
    const { value } = cubatureLog((p) => log(f(p)) - 3000, ...unitCube(3), options);
    expect(abs(value + 3000 - log(exact))).toBeLessThan(1e-9);
  });
});

describe("what only looks like such a sum on the grid is not taken for one", () => {
  const expectRightOrFlagged = (f, dimension, exact, relTol) => {
    const result = cubature(f, ...unitCube(dimension), { relTol, maxEvaluations: 100_000, ...RETURN });
    expect(
      result.status !== "ok" || abs(result.value / exact - 1) <= relTol,
      `${result.value} for ${exact}`,
    ).toBe(true);
  };

  it.each([2, 3, 4])("a round bump that only the middle node touches, in %i dimensions", (dimension) => {
    // The integral of (1 − r²)⁸ over the unit ball.
    const unit = [PI / 9, (PI * 2 ** 10 * 40320) / 654729075, PI ** 2 / 90][dimension - 2];
    const { f, exact } = peakOf(filled(dimension, PEAK[0]));
    const holds = (radius) => {
      const bump = (p) => max(1 - squaredDistance(p, filled(dimension, 0.5)) / radius ** 2, 0) ** 8;
      expectRightOrFlagged(
        (p) => f(p) + (bump(p) * exact) / radius ** dimension,
        dimension,
        exact * (1 + unit),
        1e-4,
      );
    };
    fc.assert(fc.property(between(0.002, 0.05), holds), { numRuns: 3 });
  });

  it("a rectangle with a corner cut off between the nodes", () => {
    const f = ([x, y]) => 1 + Number(x < 0.55 && y < 0.55 && x + y < 1.08);
    expectRight(cubature(f, ...unitCube(2)), 1 + 0.55 ** 2 - 0.02 ** 2 / 2, 1e-8);
  });

  it("a peak with a spot beside it that no node touches", () => {
    const { f, exact } = peakOf(PEAK.slice(0, 2));
    const holds = (centre) => {
      const spot = (p) => exp(-squaredDistance(p, centre) / 0.005 ** 2);
      expectRight(
        cubature((p) => f(p) + spot(p), ...unitCube(2)),
        exact + PI * 0.005 ** 2,
        1e-8,
      );
    };
    fc.assert(fc.property(listOf(2, between(0.2, 0.8)), holds), { numRuns: 10 });
  });

  it("a peak with a tilted spike at a known point", () => {
    const { f, exact } = peakOf(PEAK.slice(0, 2));
    const spike = ([x, y]) => 1e8 * exp(-1e10 * ((x - 0.8) ** 2 + (x - 0.8) * (y - 0.1) + (y - 0.1) ** 2));
    const result = cubature((p) => f(p) + spike(p), ...unitCube(2), { points: [[0.8, 0.1]] });
    expectRight(result, exact + (0.01 * PI) / sqrt(0.75), 1e-8);
  });

  it("a product with a thin slab across one axis, between the nodes", () => {
    const { f, exact } = peakOf(filled(4, { at: 0.4, sharpness: 5 }));
    const holds = (from) => {
      const share = (atan(5 * (from + 0.004 - 0.4)) - atan(5 * (from - 0.4))) / (atan(2) + atan(3));
      const slab = (p) => (p[0] > from && p[0] < from + 0.004 ? 2 : 1);
      expectRightOrFlagged((p) => f(p) * slab(p), 4, exact * (1 + share), 1e-4);
    };
    fc.assert(fc.property(between(0.1, 0.9), holds), { numRuns: 3 });
  });

  it("a product with a factor that has no integral", () => {
    const { f } = peakOf(PEAK.slice(0, 2));
    expect(cubature((p) => f(p) / abs(p[1] - 0.3), ...unitCube(2), RETURN).status).not.toBe("ok");
  });
});
