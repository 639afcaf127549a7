import { cubature } from "@quadkit/cubature";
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
  wholeSpace,
} from "./support.js";

// Integrands whose mass the first samples miss, or touch only once.

const { abs, cos, exp, sqrt, PI } = Math;
const sumOf = (p) => p.reduce((sum, x) => sum + x, 0);
/** The normal probabilities beyond 3.9 and 5. */
const [RARE, RARER] = [4.8096344017602716e-5, 2.866515718791939e-7];

it.each([
  ["on one axis", 4, (p) => 1 + 1000 * (p[0] > 3.9), 1 + 1000 * RARE],
  ["on both sides", 12, (p) => 5 - 2000 * (abs(p[7]) > 3.9), 5 - 4000 * RARE],
  ["in a slanting direction", 9, (p) => 1 + 1000 * (sumOf(p) > 3 * 3.9), 1 + 1000 * RARE],
  ["beside ordinary growth", 6, (p) => p[1] ** 2 + 1e6 * (p[0] - p[3] > 5 * Math.SQRT2), 1 + 1e6 * RARER],
  ["in a thin band", 4, (p) => 1 + 1e4 * (p[0] > 4.2 && p[0] < 4.4), 1 + 1e4 * 7.9332051082e-6],
])("sees a rare event %s", (_, dimension, f, exact) => {
  for (const seed of [0, 1])
    expectRight(
      cubature(f, ...wholeSpace(dimension), { weight: { kind: "normal" }, relTol: 1e-2, seed }),
      exact,
      1e-2,
    );
});

it("keeps a hole in a disc once a sample has fallen in it", () => {
  const holds = (centre) => {
    let hits = 0;
    const f = (p) => {
      const inHole = squaredDistance(p, centre) < 0.0036;
      hits += Number(inHole);
      return Number(p[0] * p[0] + p[1] * p[1] < 1 && !inHole);
    };
    const result = cubature(f, [-1, -1], [1, 1], { relTol: 1e-3 });
    fc.pre(hits > 0);
    expectRight(result, PI * (1 - 0.0036), 1e-3);
  };
  fc.assert(fc.property(listOf(2, between(-0.62, 0.62)), holds), { numRuns: 2 });
});

it("follows a dip from one inner integral to the next", () => {
  // A slit of soft edges, which narrows to a cusp. Across it, the edges take away just its width.
  const f = ([x, y]) => {
    const [across, half] = [y - 0.3 - 0.4 * x, 0.1 * x * x + 1e-5];
    return 1 - (Math.tanh((100 * (across + half)) / half) - Math.tanh((100 * (across - half)) / half)) / 2;
  };
  expectRight(cubature(f, ...unitCube(2), { relTol: 1e-6 }), 1 - 0.2 / 3 - 2e-5, 1e-6);
});

describe("finds a small part of a cube", () => {
  const ballVolume = (radius) => (32 * PI ** 4 * radius ** 9) / 945;
  it.each([
    ["a ball in a corner", (p) => Number(squaredDistance(p, filled(9, 0)) < 0.25), ballVolume(0.5) / 512],
    ["a ball in the middle", (p) => Number(squaredDistance(p, filled(9, 0.5)) < 0.01), ballVolume(0.1)],
    // The constant is 19!.
    ["a Dirichlet density", (p) => Math.max(1 - sumOf(p), 0) * product(p) * 121645100408832000, 1],
  ])("%s", (_, f, exact) => expectRight(cubature(f, ...unitCube(9), { relTol: 0.1 }), exact, 0.1));
});

describe("on an orthant", () => {
  const orthant = (dimension) => [filled(dimension, 0), filled(dimension, Infinity)];

  it.each([
    ["exp(−Σx)", (p) => exp(-sumOf(p)), 1],
    ["exp(−Σx²)", (p) => exp(-squaredDistance(p, filled(4, 0))), (PI * PI) / 16],
  ])("%s", (_, f, exact) => expectRight(cubature(f, ...orthant(4), { relTol: 1e-3 }), exact, 1e-3));

  it.each([4, 6, 10])("%i normal variables with correlations of ½ are all positive once in one more", (n) => {
    const scale = PI ** (-n / 2) / sqrt(n + 1);
    const density = (p) => scale * exp(sumOf(p) ** 2 / (n + 1) - squaredDistance(p, filled(n, 0)));
    expectRight(cubature(density, ...orthant(n), { relTol: 1e-3 }), 1 / (n + 1), 1e-3);
  });
});

it("does not lose one of two peaks when it adapts its points", () => {
  const f = (p) =>
    exp(-100 * squaredDistance(p, filled(5, 1 / 3))) + exp(-100 * squaredDistance(p, filled(5, 2 / 3)));
  expectRight(cubature(f, ...unitCube(5), { relTol: 3e-3 }), 2 * (PI / 100) ** 2.5, 3e-3);
});

it("does not let a frame around one peak pass over a sample on another", () => {
  const f = (p) =>
    exp(-squaredDistance(p, filled(4, 0.5)) / 0.0128) +
    20 * exp(-squaredDistance(p, filled(4, 0.72)) / 0.0009);
  const { value, error } = cubature(f, ...unitCube(4), {
    relTol: 3e-3,
    maxEvaluations: 300_000,
    onFailure: "return",
  });
  expect(abs(value - PI * PI * (0.0128 ** 2 + 20 * 0.0009 ** 2))).toBeLessThan(error);
});

it("widens a frame whose tails leak, as those of a variance do", () => {
  const f = (p) => {
    const [u, v, w] = [(p[0] - 3.3) / 0.3, (p[1] - 0.7) / 0.02, (p[2] - 2) / 0.05];
    return (p[0] - 3.3) ** 2 * exp(-(u * u + 1.96 * u * v + v * v) / 0.0792 - (w * w) / 2);
  };
  const exact = 0.09 * 0.3 * 0.02 * 0.05 * (2 * PI) ** 1.5 * sqrt(0.0396);
  expectRight(cubature(f, [-10, -10, 0], [10, 10, 10]), exact, 1e-6);
});

it("takes a thin crest in three dimensions for bounded", () => {
  const f = (p) => 0.01 / ((0.5 + 2 * (cos(p[0]) + cos(p[1]) + cos(p[2]))) ** 2 + 1e-4) / PI ** 4;
  expectRight(cubature(f, filled(3, 0), filled(3, PI), { relTol: 0.1 }), 0.14248865, 0.1);
});

describe("points", () => {
  const bump = (centre, width, mass) => (p) =>
    (mass * exp(-squaredDistance(p, centre) / width ** 2)) / (width * sqrt(PI)) ** centre.length;

  it.each([
    [1, 1e-6, 1e-8],
    [2, 1e-4, 1e-8],
    [3, 1e-3, 1e-4],
    [6, 1e-2, 1e-2],
  ])("show a peak on a background in %i dimensions", (dimension, width, relTol) => {
    const centre = [0.31, 0.77, 0.52, 0.4, 0.6, 0.23].slice(0, dimension);
    const peak = bump(centre, width, 1);
    expectRight(
      cubature((p) => 1 + peak(p), ...unitCube(dimension), { points: [centre], relTol }),
      2,
      relTol,
    );
  });

  it("show peaks that are far apart on an infinite range, and are ignored outside", () => {
    const points = [
      [1000, 4000, 1],
      [-4000, 1, 1],
    ];
    const peaks = points.map((centre) => bump(centre, 0.1, 1));
    const limits = [[-Infinity, -Infinity, 0], filled(3, Infinity)];
    expectRight(
      cubature((p) => peaks[0](p) + peaks[1](p), ...limits, {
        points: [...points, [0, 0, -1]],
        relTol: 1e-4,
      }),
      2,
      1e-4,
    );
  });

  it.each([
    [[0.5, 0.5], /points\[0\] must be an array of 2 coordinates/],
    [[[0.5]], /points\[0\] must be an array of 2 coordinates/],
    [[[0.5, Number.NaN]], /points\[0\]\[1\] must be a finite number/],
    [filled(1001, [0, 0]), /at most 1000/],
  ])("are checked (%#)", (points, message) => {
    expect(() => cubature(sumOf, ...unitCube(2), { points })).toThrow(message);
  });
});

it.each([3e-3, 3e-4])("keeps all of a peak of width %d at the origin of polar coordinates", (width) => {
  const f = ([r]) => r * exp(-((r / width) ** 2));
  expectRight(cubature(f, [0, 0], [3, 2 * PI], { relTol: 1e-6 }), PI * width ** 2, 1e-6);
});

it("does not lose the tail that lies beyond the side lobes of a peak", () => {
  const f = ([x, y]) => (x === 0 ? 1 : (Math.sin(x) / x) ** 2) * exp(-y * y);
  const { status, value } = cubature(f, ...wholeSpace(2), {
    relTol: 1e-4,
    maxEvaluations: 200_000,
    ...RETURN,
  });
  expect(status !== "ok" || abs(value / PI ** 1.5 - 1) < 1e-4, String(value)).toBe(true);
});

it("integrates a disc with a slit", () => {
  const f = ([x, y]) => Number(x * x + y * y < 1 && abs(x * cos(0.67) + y * Math.sin(0.67) - 0.1) > 0.02);
  const below = (u) => u * sqrt(1 - u * u) + Math.asin(u);
  expectRight(cubature(f, [-1, -1], [1, 1]), PI - below(0.12) + below(0.08), 1e-8);
});

it("goes back to plain cells if a frame suits five peaks worse", () => {
  const peaks = [
    { centre: [0.03, 0, 0.63, 0.63], width: 0.07 },
    { centre: [0.94, 0.81, 0.33, 0.62], width: 0.18 },
    { centre: [0.99, 0.76, 0.84, 0.89], width: 0.11 },
    { centre: [0.67, 0.33, 0.41, 0.8], width: 0.15 },
    { centre: [0.19, 0.36, 0.27, 0.01], width: 0.11 },
  ].map(({ centre: [a, b, c, d], width }) => {
    const v = width * width;
    return (p) => exp(-((p[0] - a) ** 2 + (p[1] - b) ** 2 + (p[2] - c) ** 2 + (p[3] - d) ** 2) / v) / (v * v);
  });
  // A sum of products of error functions, by mpmath.
  expectRight(
    cubature((p) => peaks.reduce((sum, peak) => sum + peak(p), 0), ...unitCube(4)),
    29.6858919515,
    1e-4,
  );
});
