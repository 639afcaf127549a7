import type { Result } from "@quadkit/adaptive";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { type Complex, quadPath } from "../src/index.js";
import { RETURN } from "./support.js";

const c = (re: number, im = 0): Complex => ({ re, im });
const minus = (z: Complex, w: Complex) => c(z.re - w.re, z.im - w.im);
const polar = (size: number, angle: number) => c(size * Math.cos(angle), size * Math.sin(angle));
const exp = (z: Complex) => polar(Math.exp(z.re), z.im);
const power = (z: Complex, p: number, factor = 1) =>
  polar(factor * Math.hypot(z.re, z.im) ** p, p * Math.atan2(z.im, z.re));
const DIAMOND = [c(1), c(0, 1), c(-1), c(0, -1), c(1)];
const coordinate = fc.integer({ min: -3000, max: 3000 }).map((n) => n / 1000);
const vertex = fc.record({ re: coordinate, im: coordinate });

function expectValue({ status, message, value }: Result<Complex>, exact: Complex, distance: number): void {
  expect(status, message).toBe("ok");
  expect(Math.hypot(value.re - exact.re, value.im - exact.im)).toBeLessThanOrEqual(distance);
}

describe("quadPath", () => {
  test("depends only on the ends for an entire function, and gives 0 on a closed contour", () => {
    fc.assert(
      fc.property(fc.array(vertex, { minLength: 2, maxLength: 6 }), (path) => {
        const exact = minus(exp(path[path.length - 1]), exp(path[0]));
        expectValue(quadPath(exp, path), exact, 1e-8 * Math.hypot(exact.re, exact.im) + 1e-11);
        expectValue(quadPath(exp, [...path, path[0]]), c(0), 1e-11);
      }),
      { numRuns: 50 },
    );
  });

  test("tells a pole just inside from one just outside", () => {
    const around = (pole: Complex) => quadPath((z) => power(minus(z, pole), -1), DIAMOND);
    expectValue(around(c(0.5, 0.4999)), c(0, 2 * Math.PI), 1e-7);
    expectValue(around(c(0.5, 0.5001)), c(0), 1e-11);
  });

  test("holds the tolerance for the sum, where segments nearly cancel", () => {
    const path = [c(0, 0.01), c(5, 0.01), c(5, 3), c(1e-4, 0.01)];
    const exact = minus(power(path[3], 0.5, 2), power(path[0], 0.5, 2));
    const result = quadPath((z) => power(z, -0.5), path, { relTol: 1e-6 });
    expectValue(result, exact, result.error);
    expect(result.error).toBeLessThanOrEqual(1e-6 * Math.hypot(exact.re, exact.im));
  });

  test.each([c(0), c(1), c(1, 1), c(0, -3)])(
    "keeps its digits at a singular vertex %o, first or last",
    (at) => {
      for (const step of [c(1, 0.25), c(0.25, 1), c(0, 1)]) {
        const f = (z: Complex) => power(minus(z, at), -0.5);
        const end = c(at.re + step.re, at.im + step.im);
        expectValue(quadPath(f, [at, end], { relTol: 1e-12 }), power(step, 0.5, 2), 3e-12);
        expectValue(quadPath(f, [end, at], { relTol: 1e-12 }), power(step, 0.5, -2), 3e-12);
      }
    },
  );

  test.each<[Complex, Complex[], RegExp]>([
    [c(0), [c(-1), c(1)], /z = 0,/],
    [c(0), [c(-1), c(0), c(1)], /z = 0,/],
    [c(-0.3, 0.7), DIAMOND, /path\[1\] and path\[2\].* z = -0.3 \+ 0.7i/],
  ])("flags a pole at %o on the path, and names it", (pole, path, place) => {
    const { status, message } = quadPath((z) => power(minus(z, pole), -1), path, RETURN);
    expect(status).toBe("divergent");
    expect(message).toMatch(place);
    expect(message).not.toMatch(/\bx\b|weight/);
  });

  test("advises an absTol that works", () => {
    const { status, message } = quadPath(exp, DIAMOND, { absTol: 0, ...RETURN });
    expect(status).toBe("roundoff");
    const absTol = Number(/absTol of (\S+)/.exec(message)?.[1]);
    expectValue(quadPath(exp, DIAMOND, { absTol }), c(0), absTol);
  });

  test("takes a vectorized integrand and a scan, and lists intervals along the path", () => {
    const box = (zs: Float64Array, ws: Float64Array) => {
      for (let i = 0; i < zs.length; i += 2) ws.set([Math.abs(zs[i + 1] - 0.7) < 1e-4 ? 5001 : 1, 0], i);
    };
    const result = quadPath(box, [c(1), c(0), c(0, 1)], { vectorized: true, scan: 10_000 });
    expectValue(result, c(-1, 2), 3e-8);
    const { intervals } = result;
    expect([...intervals.map(({ a }) => a), 2]).toEqual([0, ...intervals.map(({ b }) => b)]);
  });

  test("skips a repeated vertex", () => {
    expect(quadPath(exp, [c(1), c(1)])).toMatchObject({
      value: c(0),
      error: 0,
      status: "ok",
      evaluations: 0,
    });
  });

  test.each<[unknown, unknown, RegExp]>([
    [c(0), {}, /path must be an array/],
    [[c(0)], {}, /at least 2/],
    [[0, 1], {}, /path\[0\] must be \{ re, im \}/],
    [[c(0), { re: 1 }], {}, /path\[1\].im must be a finite number/],
    [[c(0), c(Infinity)], {}, /path\[1\].re must be a finite number/],
    [[c(-1e308), c(1e308)], {}, /the distance from path\[0\]/],
    [DIAMOND, { points: [0.5] }, /make each one a vertex/],
    [DIAMOND, { weight: { kind: "sin", omega: 1 } }, /multiply it into f/],
    [DIAMOND, { scan: 0.5 }, /scan must be a whole number/],
  ])("refuses %j with %j", (path, options, complaint) => {
    expect(() => quadPath(exp, path as Complex[], options as object)).toThrow(complaint);
  });

  test("refuses a real value", () => {
    expect(() => quadPath((() => 1) as never, DIAMOND)).toThrow(/at z = .* must be \{ re, im \}/);
  });
});
