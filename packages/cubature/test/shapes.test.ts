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

const { abs, asinh, cos, exp, hypot, log, max, sin, sqrt, E, PI } = Math;
const FEW = { numRuns: 5 };
const NORMAL = { weight: { kind: "normal" } } as const;
const bell = (centre, width) => (p) =>
  exp(-squaredDistance(p, centre) / (2 * width * width)) / (width * sqrt(2 * PI)) ** centre.length;
const chord = (p, axis) => sqrt(1 - p.slice(0, axis).reduce((sum, x) => sum + x * x, 0));

describe("regions", () => {
  it.each([
    [2, PI],
    [3, (4 * PI) / 3],
    [4, (PI * PI) / 2],
  ])("the ball in %i dimensions, whose limits are NaN just outside", (dimension, volume) => {
    const limits = (sign) =>
      filled(dimension, 0).map((_, axis) => (axis === 0 ? sign : (p) => sign * chord(p, axis)));
    const result = cubature(() => 1, limits(-1), limits(1), { relTol: 1e-7 });
    expectRight(result, volume, 1e-7);
    expect(result.method).toBe("cells");
  });

  it("a singularity in a disc", () => {
    const result = cubature(([x, y]) => 1 / hypot(x, y), [-1, (p) => -chord(p, 1)], [1, (p) => chord(p, 1)]);
    expectRight(result, 2 * PI, 1e-8);
  });

  it("a thin strip along a curve", () => {
    expectRight(
      cubature(([x]) => x, [0, ([x]) => sin(9 * x)], [1, ([x]) => sin(9 * x) + 1e-5]),
      5e-6,
      1e-8,
    );
  });

  it("an infinite wedge", () => {
    expectRight(
      cubature(([, y]) => exp(-y), [0, ([x]) => x], [Infinity, Infinity]),
      1,
      1e-8,
    );
  });

  it("a simplex in eight dimensions", () => {
    const upper = filled(8, 0).map((_, axis) => (p) => 1 - p.slice(0, axis).reduce((sum, x) => sum + x, 0));
    expectRight(
      cubature(() => 1, filled(8, 0), upper),
      1 / 40_320,
      1e-3,
    );
  });
});

describe("in the unit square", () => {
  it.each([
    ["a singular edge", ([x, y]) => y / sqrt(x), 1],
    ["a singular diagonal", ([x, y]) => log(abs(x - y)), -1.5],
    ["a pole in the far corner", ([x, y]) => 1 / (1 - x * y), (PI * PI) / 6],
    ["a distance to a corner", ([x, y]) => 1 / hypot(1 - x, 1 - y), 2 * asinh(1)],
    ["a kink", ([x, y]) => max(x, y), 2 / 3],
    ["0/0 on an edge", ([x, y]) => (sin(x) * x * y) / x, (1 - cos(1)) / 2],
  ])("%s", (_, f, exact) => expectRight(cubature(f, ...unitCube(2), { relTol: 1e-6 }), exact, 1e-6));

  it("a disc on a background", () => {
    const holds = (centre, radius) => {
      const f = (p) => exp(p[0]) + (squaredDistance(p, centre) < radius * radius ? 1 : 0);
      expectRight(cubature(f, ...unitCube(2)), E - 1 + PI * radius * radius, 1e-8);
    };
    fc.assert(fc.property(listOf(2, between(0.25, 0.75)), between(0.05, 0.25), holds), FEW);
  });

  it("a tiny disc on nothing", () => {
    const holds = (centre) =>
      expectRight(
        cubature((p) => (squaredDistance(p, centre) < 1e-4 ? 1 : 0), ...unitCube(2)),
        PI * 1e-4,
        1e-8,
      );
    fc.assert(fc.property(listOf(2, between(0.1, 0.9)), holds), FEW);
  });

  it("a narrow ridge", () => {
    const holds = (slope) => {
      const f = ([x, y]) => exp(-(((y - slope * x - 0.1) / 0.002) ** 2));
      expectRight(cubature(f, ...unitCube(2), { relTol: 1e-6 }), 0.002 * sqrt(PI), 1e-6);
    };
    fc.assert(fc.property(between(0.1, 0.8), holds), FEW);
  });
});

it("follows the tail of a narrow peak across the face of a cell", () => {
  // The first cuts run along the axes, and this peak lies a few widths from one.
  const holds = (across, along) =>
    expectRight(
      cubature((p) => exp(-squaredDistance(p, [across, along])), [-1000, -1000], [1000, 1000]),
      PI,
      1e-8,
    );
  fc.assert(fc.property(between(-4, 4), between(-50, 50), holds), { numRuns: 25 });
});

describe("on infinite ranges", () => {
  it.each([
    [2, 20, 1e-8],
    [3, 10, 1e-4],
    [8, 3, 1e-3],
  ])("a mixture in %i dimensions", (dimension, spread, relTol) => {
    const component = fc.tuple(listOf(dimension, between(-spread, spread)), between(0.8, 1.5));
    const holds = (components) => {
      const [first, second] = components.map(([centre, width]) => bell(centre, width));
      expectRight(
        cubature((p) => first(p) + 2 * second(p), ...wholeSpace(dimension), { relTol }),
        3,
        relTol,
      );
    };
    fc.assert(fc.property(listOf(2, component), holds), FEW);
  });

  it("each variable in a unit of its own", () => {
    const holds = (powers) => {
      const units = powers.map((power) => 10 ** power);
      expectRight(
        cubature(([x, y]) => exp(-x / units[0] - y / units[1]), [0, 0], [Infinity, Infinity]),
        product(units),
        1e-8,
      );
    };
    fc.assert(fc.property(listOf(2, between(-9, 9)), holds), FEW);
  });

  it.each([
    ["a strong correlation", 2, ([x, y]) => exp(-x * x - ((y - x) / 1e-3) ** 2), PI * 1e-3, 1e-8],
    ["a wave", 2, ([x, y]) => cos(3 * x) * exp(-x * x - y * y), PI * exp(-9 / 4), 1e-8],
    [
      "a formula that is NaN far out",
      2,
      ([x, y]) => exp(x + y) / ((1 + exp(x)) * (1 + exp(y))) ** 2,
      1,
      1e-8,
    ],
    ["a screened pole", 3, (p) => exp(-hypot(...p)) / hypot(...p), 4 * PI, 1e-3],
    ["a power tail", 6, (p) => (1 + squaredDistance(p, filled(6, 0))) ** -5, PI ** 3 / 24, 1e-2],
    ["a bell off the origin", 30, bell(filled(30, 1), 0.5), 1, 1e-2],
  ])("%s", (_, dimension, f, exact, relTol) =>
    expectRight(cubature(f, ...wholeSpace(dimension), { relTol }), exact, relTol),
  );
});

describe("under the normal weight", () => {
  it.each([1, 2, 3, 6, 256])("a lognormal mean in %i dimensions", (dimension) => {
    const f = (p) => exp(p.reduce((sum, x, i) => sum + x / (2 + 2 * i), 0));
    const variance = filled(dimension, 0).reduce((sum, _, i) => sum + (2 + 2 * i) ** -2, 0);
    expectRight(cubature(f, ...wholeSpace(dimension), { ...NORMAL, relTol: 1e-3 }), exp(variance / 2), 1e-3);
  });

  it.each([2, 9])("between limits, in %i dimensions", (dimension) => {
    // The mean of x over a tail is the density at its start.
    const lower = [6, ...filled(dimension - 1, 0)];
    const exact = exp(-18) / sqrt(2 * PI) / 2 ** (dimension - 1);
    expectRight(
      cubature(([x]) => x, lower, filled(dimension, Infinity), { ...NORMAL, relTol: 1e-4 }),
      exact,
      1e-4,
    );
  });
});

it("finds a narrow likelihood in a box of eight dimensions", () => {
  // The integral of (4 x (1 − x))ⁿ is the product of 2k/(2k + 1).
  const one = product(filled(60, 0).map((_, k) => (2 * k + 2) / (2 * k + 3)));
  expectRight(
    cubature((p) => product(p.map((x) => (4 * x * (1 - x)) ** 60)), ...unitCube(8)),
    one ** 8,
    1e-3,
  );
});

it.each([
  ["a pole in a corner", unitCube(2), ([x, y]) => (x + y) ** -2, /near x\[0\] = 0/],
  ["a faint pole along an edge", unitCube(2), ([x, y]) => exp(y) + 1e-6 / x, /near x\[0\] = 0/],
  ["the same in eight dimensions", unitCube(8), (p) => 1 + 1e-6 / p[3], /toward x\[3\] = 0/],
  ["a pole along the diagonal", unitCube(2), ([x, y]) => 1 / abs(x - y), /with x\[0\] = .* near x\[1\]/],
  ["a slow tail", wholeSpace(2), ([x, y]) => 1 / (1 + x * x + y * y), /toward x\[0\] = -?Infinity/],
  [
    "the same in six dimensions",
    wholeSpace(6),
    (p) => (1 + squaredDistance(p, filled(6, 0))) ** -3,
    /no peak/,
  ],
  [
    "an integral that depends on the order",
    unitCube(2),
    ([x, y]) => (x * x - y * y) / (x * x + y * y) ** 2,
    /divergent/,
  ],
  [
    "another, on a strip",
    [
      [0, 1],
      [1, Infinity],
    ],
    ([x, y]) => exp(-x * y) - 2 * exp(-2 * x * y),
    /depend on the order/,
  ],
])("calls %s divergent", (_, limits, f, message) => {
  const result = cubature(f, ...limits, { relTol: 1e-3, ...RETURN });
  expect([result.status, result.message]).toEqual(["divergent", expect.stringMatching(message)]);
});

it("lets cells finish a smooth integrand in five dimensions, without auditions for Sobol points", () => {
  const f = (p) => (1 + 2 * p.reduce((sum, x) => sum + x)) ** -6;
  const result = cubature(f, ...unitCube(5), { relTol: 1e-3 });
  expectRight(result, 1 / (3 * 5 * 7 * 9 * 11), 1e-3);
  expect(result.method).toBe("cells");
});
