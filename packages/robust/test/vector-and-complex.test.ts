import { quadComplex, quadVector } from "@quadkit/robust";
import { describe, expect, it } from "vitest";
import { expectNear, RETURN } from "./support.js";

const { abs, atan, cos, exp, hypot, log, sin, sqrt, PI } = Math;
const vectorOf =
  (...parts) =>
  (x, out) =>
    out.set(parts.map((f) => f(x)));

describe("quadVector", () => {
  it("gives several moments in a Float64Array", () => {
    const moments = vectorOf(...[0, 1, 2, 3].map((k) => (x) => x ** k * exp(-x)));
    const { value } = quadVector(moments, 0, Infinity, { size: 4 });
    expect(value).toBeInstanceOf(Float64Array);
    for (const [k, exact] of [1, 1, 2, 6].entries()) expectNear(value[k], exact, 6e-8);
  });

  it.each(["max", "euclidean"] as const)("resolves the trouble of each component in the %s norm", (norm) => {
    const f = vectorOf(
      log,
      (x) => x ** -0.5,
      (x) => (1 - x) ** -0.25,
      (x) => Number(x < 0.3),
      (x) => abs(x - 0.6),
    );
    const { value, error } = quadVector(f, 0, 1, { size: 5, norm });
    const misses = [-1, 2, 4 / 3, 0.3, 0.26].map((exact, k) => abs(value[k] - exact));
    const size = norm === "max" ? Math.max : hypot;
    expect(size(...misses)).toBeLessThanOrEqual(error);
    expect(error).toBeLessThanOrEqual(1e-8 * size(...value));
  });

  it("measures by the largest component by default, and by length when asked", () => {
    const copies = (x, out) => out.fill(1 / (1 + 25 * x * x));
    const errorIn = (norm?) => quadVector(copies, 0, 1, { size: 4, norm, relTol: 1e-3 }).error;
    expect(errorIn()).toBe(errorIn("max"));
    expect(errorIn("euclidean") / errorIn("max")).toBeCloseTo(2, 6);
  });

  it("resolves a tiny component when the caller's norm scales it up", () => {
    const f = vectorOf(exp, (x) => 1e-20 / (1e-4 + (x - 0.3) ** 2));
    const { value } = quadVector(f, 0, 1, { size: 2, norm: ([big, tiny]) => big + 1e20 * tiny });
    expectNear(value[1], 1e-18 * (atan(70) + atan(30)), 1e-25);
  });

  it("gives the same result when vectorized", () => {
    const batch = (xs, ys) => ys.set([...xs].flatMap((x) => [log(x), sin(9 * x)]));
    const each = vectorOf(log, (x) => sin(9 * x));
    expect(quadVector(batch, 0, 2, { size: 2, vectorized: true })).toEqual(
      quadVector(each, 0, 2, { size: 2 }),
    );
  });

  it.each([
    ["diverges", vectorOf(exp, (x) => 1 / x), "divergent"],
    ["is NaN over a stretch", vectorOf(exp, (x) => sqrt(x - 0.5)), "non-finite"],
    ["is left unset", vectorOf(exp), "non-finite"],
  ])("fails when one component %s", (_, f, status) => {
    expect(quadVector(f, 0, 1, { size: 2, ...RETURN }).status).toBe(status);
  });

  it.each([
    [undefined, /size.*undefined/],
    [{ size: 0 }, /size.*0/],
    [{ size: 1.5 }, /size.*1\.5/],
    [{ size: 1, norm: "l1" }, /norm.*l1/],
    [{ size: 1, norm: () => -1 }, /norm.*-1/],
  ])("refuses the options %o", (options, message) => {
    expect(() => quadVector(vectorOf(exp), 0, 1, options)).toThrow(message);
  });

  it("refuses an integrand that returns its values", () => {
    expect(() => quadVector((x) => [x, x], 0, 1, { size: 2 })).toThrow(/fills out/);
  });
});

describe("quadComplex", () => {
  const spiral = (x) => ({ re: exp(-x) * cos(3 * x), im: exp(-x) * sin(3 * x) });

  it("gives both parts", () => {
    const { value, error } = quadComplex(spiral, 0, Infinity);
    expect(hypot(value.re - 0.1, value.im - 0.3)).toBeLessThanOrEqual(error);
    expect(error).toBeLessThanOrEqual(1e-8 * hypot(0.1, 0.3));
  });

  it("succeeds when one part cancels, even with absTol 0", () => {
    const { value } = quadComplex((x) => ({ re: cos(x), im: sin(x) }), 0, PI, { absTol: 0 });
    expect(value).toEqual({ re: expect.closeTo(0, 12), im: expect.closeTo(2, 12) });
  });

  it("gives the same result when vectorized", () => {
    const batch = (xs, ys) => ys.set([...xs].map(spiral).flatMap(({ re, im }) => [re, im]));
    expect(quadComplex(batch, 0, 20, { vectorized: true })).toEqual(quadComplex(spiral, 0, 20));
  });

  it.each([1, undefined, [1, 2], { re: 1 }])("refuses the value %o", (value) => {
    expect(() => quadComplex(() => value, 0, 1)).toThrow(/\{ re, im \}/);
  });
});
