import { QuadratureError } from "@quadkit/adaptive";
import { quad, quadAsync, quadComplex, quadVector } from "@quadkit/robust";
import { describe, expect, it } from "vitest";
import { expectNear, expectRight, RETURN, recorded, vectorize } from "./support.js";

const { abs, exp, log, sin, sqrt, PI } = Math;

const scalarOf = (result, part) => ({
  ...result,
  value: part(result.value),
  intervals: result.intervals.map((interval) => ({ ...interval, value: part(interval.value) })),
});

/** Each member of the family, made to look like an asynchronous `quad`. */
const FAMILY = {
  quad: async (f, a, b, options?) => quad(f, a, b, options),
  quadAsync: (f, a, b, options?) => quadAsync(async (x) => f(x), a, b, options),
  quadVector: async (f, a, b, options?) =>
    scalarOf(
      quadVector((x, out) => out.set([0, f(x)]), a, b, { size: 2, ...options }),
      (value) => value[1],
    ),
  quadComplex: async (f, a, b, options?) =>
    scalarOf(
      quadComplex((x) => ({ re: 0, im: f(x) }), a, b, options),
      (value) => value.im,
    ),
};

const PROBLEMS = [
  ["a smooth function", exp, 0, 1, {}, Math.E - 1],
  ["two singular ends", (x) => 1 / sqrt((x - 1) * (2 - x)), 1, 2, {}, PI],
  ["a jump", (x) => (x < 0.3 ? 1 : 2), 0, 1, {}, 1.7],
  ["break points", (x) => log(abs(x * x - 1)), -2, 2, { points: [1, -1] }, 6 * log(3) - 8],
  ["the whole line", (x) => exp(-x * x), -Infinity, Infinity, {}, sqrt(PI)],
  ["a sine weight", (x) => 1 / x, 0, Infinity, { weight: { kind: "sin", omega: 1 } }, PI / 2],
  ["a pole", (x) => x, 0, 3, { weight: { kind: "cauchy", pole: 1 } }, 3 + log(2)],
] as const;

describe.each(Object.entries(FAMILY))("%s", (name, integrate) => {
  describe.each(PROBLEMS)("with %s", (_, f, a, b, options: { points?: readonly number[] }, exact) => {
    it("is right, counts its calls, and keeps off the limits and break points", async () => {
      const spy = recorded(f);
      const result = await integrate(spy.f, a, b, options);
      expectRight(result, exact);
      expect(result.error).toBeLessThanOrEqual(1e-8 * abs(result.value));
      expect(result.evaluations).toBe(spy.xs.length);
      expect(spy.xs.filter((x) => !(x > a && x < b) || options.points?.includes(x))).toEqual([]);
    });

    it("negates the integral when the limits are swapped", async () => {
      const [forward, backward] = [await integrate(f, a, b, options), await integrate(f, b, a, options)];
      expect([backward.value, backward.error]).toEqual([-forward.value, forward.error]);
    });

    it("lists intervals that lead from a to b and add up to the value", async () => {
      for (const [from, to] of [
        [a, b],
        [b, a],
      ]) {
        const { intervals, value } = await integrate(f, from, to, options);
        expect([...intervals.map((part) => part.a), to]).toEqual([from, ...intervals.map((part) => part.b)]);
        expect(intervals.filter((part) => part.a < part.b !== from < to)).toEqual([]);
        expect(intervals.reduce((sum, part) => sum + part.value, 0)).toBeCloseTo(value, 12);
      }
    });
  });

  it.each([0, 2.5, Infinity, -Infinity])("gives 0 with no evaluation from %d to itself", async (limit) => {
    const result = await integrate(() => expect.unreachable(), limit, limit);
    expect(result).toMatchObject({ value: 0, error: 0, status: "ok", evaluations: 0, intervals: [] });
  });

  it("nests", async () => {
    expectRight(await integrate((x) => quad((y) => x / sqrt(y), 0, x).value, 0, 1), 0.8);
  });

  it("passes an exception through unchanged, and is not spoiled by it", async () => {
    const before = await integrate(sqrt, 0, 1);
    const thrown = { reason: "mine" };
    let calls = 0;
    const failing = (x) => {
      if (++calls > 30) throw thrown;
      return sin(100 * x);
    };
    await expect(integrate(failing, 0, 1, RETURN)).rejects.toBe(thrown);
    expect(await integrate(sqrt, 0, 1)).toEqual(before);
  });

  it("throws a failure by default, with the result that it would have returned", async () => {
    const error = await integrate((x) => 1 / x, 0, 1).catch((thrown) => thrown);
    const { status, message, evaluations } = await integrate((x) => 1 / x, 0, 1, RETURN);
    expect(error).toBeInstanceOf(QuadratureError);
    expect(status).toBe("divergent");
    expect(error).toMatchObject({ message, result: { status, message, evaluations } });
  });

  it("drops break points that are repeated, on a limit or outside the range", async () => {
    const points = Object.freeze([5, 0.5, 1, 0, 0.5, -3, 0.25]);
    expect(await integrate(exp, 0, 1, { points })).toEqual(
      await integrate(exp, 0, 1, { points: Float64Array.of(0.25, 0.5) }),
    );
  });

  it.each([
    [Number.NaN, 1, {}, RangeError, /\ba\b.*NaN/],
    [0, "1", {}, TypeError, /\bb\b.*"1"/],
    [0, 1, { epsabs: 1 }, TypeError, /epsabs.*absTol/],
    [0, 1, { tol: 1 }, TypeError, /tol.*relTol/],
    [0, 1, { relTol: Number.NaN }, RangeError, /relTol.*NaN/],
    [0, 1, { maxIntervals: 0 }, RangeError, /maxIntervals.*0/],
    [0, 1, { maxIntervals: 10_000_001 }, RangeError, /maxIntervals.*10000001/],
    [0, 1, { maxIntervals: 2, points: [0.2, 0.4] }, RangeError, /maxIntervals.*break points/],
    [0, 1, { onFailure: "ignore" }, /Error/, /onFailure.*ignore/],
    [0, 1, { points: 0.5 }, TypeError, /points.*0\.5/],
    [0, 1, { points: [Number.NaN] }, RangeError, /points.*NaN/],
    [0, 1, { weight: "sin" }, TypeError, /weight.*"sin"/],
    [0, 1, { weight: { kind: "tan" } }, /Error/, /weight\.kind.*tan/],
    [0, 1, { weight: { kind: "sin" } }, TypeError, /weight\.omega.*undefined/],
    [0, 1, { weight: { kind: "sin", omega: Infinity } }, RangeError, /weight\.omega.*Infinity/],
    [0, 1, { weight: { kind: "cauchy", c: 0.5 } }, TypeError, /weight\.c.*pole/],
    [0, 1, { weight: { kind: "cauchy", pole: 1 } }, RangeError, /weight\.pole.*1/],
    [0, 1, { weight: { kind: "algebraic", alpha: -1, beta: 0 } }, RangeError, /weight\.alpha.*-1/],
    [0, 1, { weight: { kind: "algebraic", alpha: 0, beta: 1001 } }, RangeError, /weight\.beta.*1001/],
    [0, Infinity, { weight: { kind: "algebraic", alpha: 0, beta: 0 } }, RangeError, /\bb\b.*Infinity/],
  ])("refuses the limits %o and %o with %o, naming the mistake", async (a, b, options, type, message) => {
    const error = await integrate(exp, a, b, options).catch((thrown) => thrown);
    expect(type instanceof RegExp ? [TypeError, RangeError] : [type]).toContain(error.constructor);
    expect(error.message).toMatch(message);
    expect(error.message).toMatch(`${name}:`);
  });
});

describe.each(PROBLEMS)("with %s", (_, f, a, b, options) => {
  it("the vectorized and asynchronous forms give the very result of the scalar one", async () => {
    const scalar = quad(f, a, b, options);
    const vectorized = { ...options, vectorized: true } as const;
    expect(quad(vectorize(f), a, b, vectorized)).toEqual(scalar);
    expect(await quadAsync(async (x) => f(x), a, b, options)).toEqual(scalar);
    expect(await quadAsync(async (xs, ys) => vectorize(f)(xs, ys), a, b, vectorized)).toEqual(scalar);
  });

  it.each([4, 7, 20])("no more than %d intervals are used, and ok is still right", (maxIntervals) => {
    const exact = PROBLEMS.find((problem) => problem[1] === f)[5];
    const result = quad(f, a, b, { ...options, ...RETURN, maxIntervals });
    expect(result.intervals.length).toBeLessThanOrEqual(maxIntervals);
    if (result.status === "ok") expectRight(result, exact);
    else expect(result.status, result.message).toBe("limit-reached");
  });
});

describe("quad", () => {
  it.each([
    ["is not a function", 3, {}, /function.*3/],
    ["forgets to return", () => {}, {}, /must return a number.*undefined/],
    ["returns a string", () => "1", {}, /must return a number.*"1"/],
    ["returns a Promise", async (x) => x, {}, /quadAsync/],
    ["is vectorized but returns its values", (xs) => xs.map(exp), { vectorized: true }, /must fill ys/],
  ])("refuses an integrand that %s", (_, f, options, message) => {
    expect(() => quad(f, 0, 1, options)).toThrow(TypeError);
    expect(() => quad(f, 0, 1, options)).toThrow(message);
  });

  it("succeeds with one interval allowed, when that is enough", () => {
    expectRight(quad(exp, 0, 1, { maxIntervals: 1 }), Math.E - 1);
  });

  it("counts a negative tolerance by its size", () => {
    const f = (x) => 2 + sin(40 * x);
    expect(quad(f, 0, 9, { relTol: -1e-3, absTol: -1e-2 })).toEqual(
      quad(f, 0, 9, { relTol: 1e-3, absTol: 1e-2 }),
    );
  });

  it("goes as far as rounding allows when both tolerances are 0", () => {
    const { value } = quad((x) => 1 / (1 + 25 * x * x), -1, 1, { relTol: 0, absTol: 0, ...RETURN });
    expectNear(value, 0.4 * Math.atan(5), 1e-15);
  });

  it("does less work for a loose absTol", () => {
    const f = (x) => 1 / (1e-4 + (x - 0.3) ** 2);
    const loose = quad(f, 0, 1, { relTol: 0, absTol: 0.1 });
    expectNear(loose.value, 100 * (Math.atan(70) + Math.atan(30)), 0.1);
    expect(loose.evaluations).toBeLessThan(quad(f, 0, 1, { relTol: 1e-12 }).evaluations);
  });

  it("returns plain data", () => {
    const result = quad(sqrt, 0, 1);
    expect(JSON.parse(JSON.stringify(result))).toStrictEqual(result);
  });
});
