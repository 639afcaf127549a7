import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { quad, quadAsync, quadComplex, quadVector } from "../src/index.js";
import { expectNear, expectRight, recorded, vectorize } from "./support.js";

/** 1, and a box of area 1. */
const box = (centre: number, width: number) => (x: number) =>
  Math.abs(x - centre) < width / 2 ? 1 + 1 / width : 1;

describe("scan", () => {
  test("finds a box that is wider than its spacing, wherever it lies", () => {
    fc.assert(
      fc.property(fc.integer({ min: 100, max: 9900 }), fc.integer({ min: 200, max: 5000 }), (place, scan) =>
        expectRight(quad(box(place / 10_000, 1.01 / scan), 0, 1, { scan }), 2),
      ),
      { numRuns: 40 },
    );
  });

  test("takes a million points", () => {
    expectRight(quad(box(0.61803, 1.5e-6), 0, 1, { scan: 1_000_000 }), 2);
  });

  test("serves reversed limits, and keeps off a break point", () => {
    const { f, xs } = recorded(box(0.7, 2e-3));
    expectRight(quad(f, 1, 0, { scan: 1001, points: [0.5] }), -2);
    expect(xs).not.toContain(0.5);
  });

  test("serves the vectorized, vector, complex and async forms", async () => {
    const [f, scan] = [box(0.7, 2e-3), 1000];
    expectRight(quad(vectorize(f), 0, 1, { scan, vectorized: true }), 2);
    expectRight(await quadAsync(async (x) => f(x), 0, 1, { scan }), 2);
    expectNear(quadVector((x, out) => out.set([x, f(x)]), 0, 1, { scan, size: 2 }).value[1], 2, 2e-8);
    expectNear(quadComplex((x) => ({ re: x, im: f(x) }), 0, 1, { scan }).value.im, 2, 3e-8);
  });

  test.each([0, -1, 2.5, 1_000_001, Number.NaN, "10", null])("refuses %j", (scan) => {
    expect(() => quad(Math.exp, 0, 1, { scan: scan as number })).toThrow(
      /scan must be a whole number from 1 to 1000000/,
    );
  });

  test("refuses an infinite range, and more values than it can keep", () => {
    expect(() => quad(Math.exp, -Infinity, 0, { scan: 10 })).toThrow(/scan a finite part/);
    expect(() => quadVector(() => {}, 0, 1, { size: 1000, scan: 1_000_000 })).toThrow(/scan must be/);
  });
});
