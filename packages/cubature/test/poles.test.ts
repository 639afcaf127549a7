import { cubature } from "@quadkit/cubature";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  between,
  expectRight,
  filled,
  listOf,
  RETURN,
  squaredDistance,
  unitCube,
  wholeSpace,
} from "./support.js";

const { asinh, atan, cos, exp, hypot, log, sqrt, PI, SQRT2 } = Math;

/** The integral of 1/r over a box with a corner at the pole. */
function cornerPotential(a, b, c) {
  const r = hypot(a, b, c);
  const term = (x, y, z) => y * z * asinh(x / hypot(y, z)) - (x * x * atan((y * z) / (x * r))) / 2;
  return term(a, b, c) + term(b, c, a) + term(c, a, b);
}

const potential = ([x, y, z]) =>
  [x, 1 - x]
    .flatMap((a) => [y, 1 - y].flatMap((b) => [z, 1 - z].map((c) => cornerPotential(a, b, c))))
    .reduce((p, q) => p + q);
const inverseDistance = (centre) => (p) => 1 / sqrt(squaredDistance(p, centre));

describe("a point singularity", () => {
  it("at the centre of a cube, or anywhere in it", () => {
    const holds = (centre) => {
      const result = cubature(inverseDistance(centre), ...unitCube(3));
      expectRight(result, potential(centre), 1e-6);
      expect(result.evaluations).toBeLessThan(200_000);
    };
    fc.assert(fc.property(listOf(3, between(0.1, 0.9)), holds), {
      numRuns: 5,
      examples: [[[0.5, 0.5, 0.5]]],
    });
  });

  // Watson (1939), with Γ(1/4)⁴/(4π³) for the first.
  it.each([
    [
      "body-centred",
      (p) => 1 / (1 - cos(p[0]) * cos(p[1]) * cos(p[2])),
      3.625609908221908 ** 4 / 4 / PI ** 3,
    ],
    ["simple", (p) => 1 / (3 - cos(p[0]) - cos(p[1]) - cos(p[2])), 0.505462019717326],
  ])("in Watson's %s cubic integral, whose formula cancels", (_, f, mean) => {
    expectRight(cubature(f, filled(3, 0), filled(3, PI)), mean * PI ** 3, 1e-6);
  });

  it("in a corner in five dimensions", () => {
    // The largest coordinate has the density 5 t⁴.
    expectRight(
      cubature((p) => Math.max(...p) ** -4 + 1, ...unitCube(5), { relTol: 1e-2 }),
      6,
      1e-2,
    );
  });

  it("too faint to stand out, if it is among the points", () => {
    const centre = [0.37, 0.58, 0.21];
    const f = (p) => 1 + 1e-3 * inverseDistance(centre)(p);
    const result = cubature(f, ...unitCube(3), { points: [centre], relTol: 1e-9 });
    expectRight(result, 1 + 1e-3 * potential(centre), 1e-9);
  });

  it.each([1e-8, 1e-12, 1e-15])("is not taken for a pure power if it has a core of %d", (core) => {
    const result = cubature(([x]) => (x + core) ** -0.7, ...unitCube(2));
    expectRight(result, ((1 + core) ** 0.3 - core ** 0.3) / 0.3, 1e-8);
  });

  it("is not taken for a mere lack of value on a face, if it is faint and has no integral", () => {
    const f = ([x, y]) => (1 + 1e-10 / y) / (1 + 25 * (x - 0.8) ** 2);
    expect(cubature(f, ...unitCube(2), RETURN).status).toBe("divergent");
  });

  it("does not hide a fainter one that has no integral", () => {
    const f = ([x, y]) => 1 / hypot(x, y) + 1e-4 / (x * x + y * y);
    expect(cubature(f, ...unitCube(2), { relTol: 1e-4, maxEvaluations: 300_000, ...RETURN }).status).not.toBe(
      "ok",
    );
  });
});

describe("1/|p − q|", () => {
  it("over a triangle against itself", () => {
    const f = (p) => 1 / sqrt((p[0] - p[2]) ** 2 + (p[1] - p[3]) ** 2);
    const result = cubature(f, filled(4, 0), [1, (p) => 1 - p[0], 1, (p) => 1 - p[2]], { relTol: 1e-2 });
    expectRight(result, ((2 + SQRT2) / 3) * log(1 + SQRT2), 1e-2);
  });

  it.each([
    [2, [1, 0], PI ** 2 * sqrt(PI / 2)],
    [3, [0.9, 0, 0], PI ** 3 * sqrt(2 / PI)],
  ])("between Gaussians in %i dimensions, with a small absTol", (half, centre, exact) => {
    const f = (p) => {
      let [exponent, apart] = [0, 0];
      for (let i = 0; i < half; i++) {
        exponent += (p[i] - centre[i]) ** 2 + (p[i + half] - centre[i]) ** 2;
        apart += (p[i] - p[i + half]) ** 2;
      }
      return exp(-exponent) / sqrt(apart);
    };
    expectRight(cubature(f, ...wholeSpace(2 * half), { relTol: 0.05, absTol: 1e-5 }), exact, 0.05);
  });

  it.each([1e-4, 1e4])("between Gaussians of width %d, with the second point in reverse", (width) => {
    const centre = [2 * width, width, width, 2 * width];
    const f = (p) =>
      exp(-squaredDistance(p, centre) / width ** 2) / hypot(p[0] - p[3], p[1] - p[2]) / width ** 3;
    expectRight(cubature(f, ...wholeSpace(4), { relTol: 0.05 }), PI ** 2 * sqrt(PI / 2), 0.05);
  });
});
