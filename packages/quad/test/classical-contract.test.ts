import { QuadratureError } from "quadkit";
import { describe, expect, it, vi } from "vitest";
import { except, ROUTINES, thrownBy, vectorize } from "./classical-routines.js";

const { abs } = Math;
const rough = (x) => Math.sin(300 * x * x) ** 2 / (1 + x * x);

describe.each(ROUTINES)("$name", ({ run, f, a, b, exact }) => {
  it("meets the default tolerance, with an error that covers the true one", () => {
    const { value, error, status } = run(f, a, b);
    expect(status).toBe("ok");
    expect(error).toBeLessThanOrEqual(1e-8 * abs(value));
    expect(abs(value - exact)).toBeLessThanOrEqual(error);
  });

  it("has the documented defaults", () => {
    const defaults = { relTol: 1e-8, absTol: 0, maxIntervals: 1000, vectorized: false, onFailure: "return" };
    expect(run(f, a, b)).toEqual(run(f, a, b, defaults));
    expect(run(f, a, b)).toEqual(run(f, a, b, { relTol: undefined, maxIntervals: undefined }));
  });

  it("returns plain data, and counts its evaluations", () => {
    const counted = vi.fn(f);
    const result = run(counted, a, b);
    expect(Object.keys(result).sort().join()).toBe("error,evaluations,intervals,message,status,value");
    expect(result).toStrictEqual(JSON.parse(JSON.stringify(result, keepInfinity), restoreInfinity));
    for (const interval of result.intervals) expect(Object.keys(interval).join()).toBe("a,b,value,error");
    expect(result.evaluations).toBe(counted.mock.calls.length);
  });

  it("meets an absolute tolerance alone", () => {
    const { value, error, status } = run(f, a, b, { relTol: 0, absTol: 1e-6 });
    expect(status).toBe("ok");
    expect(Math.max(error, abs(value - exact))).toBeLessThanOrEqual(1e-6);
  });

  it("aims at the looser of the two tolerances", () => {
    const status = (relTol, absTol) => run(f, a, b, { relTol, absTol }).status;
    expect([status(1e-30, 1e-6), status(1e-6, 1e-30)]).toEqual(["ok", "ok"]);
    expect(status(1e-30, 1e-30)).not.toBe("ok");
  });

  it("counts a negative tolerance by its size", () => {
    expect(run(f, a, b, { relTol: -1e-4 })).toEqual(run(f, a, b, { relTol: 1e-4 }));
    expect(run(f, a, b, { relTol: 0, absTol: -1e-4 })).toEqual(run(f, a, b, { relTol: 0, absTol: 1e-4 }));
  });

  it("goes as far as rounding allows when both tolerances are 0", () => {
    const { value, status } = run(f, a, b, { relTol: 0, absTol: 0 });
    expect(status).toBe("ok");
    expect(abs(value / exact - 1)).toBeLessThan(1e-13);
  });

  it("gives the same result under the highest limit on intervals", () => {
    expect(run(f, a, b, { maxIntervals: 10_000_000 })).toEqual(run(f, a, b));
  });

  it("gives the same result for a vectorized integrand", () => {
    expect(run(vectorize(f), a, b, { vectorized: true })).toEqual(run(f, a, b));
  });

  it("gives 0 for an empty range, with no evaluation", () => {
    const never = vi.fn(f);
    expect(run(never, b, b)).toMatchObject({ value: 0, error: 0, status: "ok", evaluations: 0 });
    expect(never).not.toHaveBeenCalled();
  });

  it.each([false, true])("nests (vectorized: %s)", (vectorized) => {
    const form = vectorized ? vectorize : (g) => g;
    const inner = () => run(form(f), a, b, { vectorized }).value;
    const alone = inner();
    const nested = run(
      form((x) => f(x) * inner()),
      a,
      b,
      { vectorized },
    );
    expect(nested).toEqual(run((x) => f(x) * alone, a, b));
  });

  it("lets an exception through unchanged, and is not spoiled by it", () => {
    const before = run(f, a, b);
    const exception = { mine: true };
    let calls = 0;
    const failing = (x) => {
      if (++calls === before.evaluations - 1) throw exception;
      return f(x);
    };
    expect(thrownBy(() => run(failing, a, b))).toBe(exception);
    expect(run(f, a, b)).toEqual(before);
  });

  it.each([Number.NaN, Infinity, -Infinity])("stops at a sample of %s, and says where", (bad) => {
    const xs = [];
    const result = run((x) => (xs.push(x) === 3 ? bad : f(x)), a, b);
    expect(result).toMatchObject({ status: "non-finite", value: Number.NaN, error: Infinity });
    expect(result.message).toContain(`x = ${xs[2]};`);
    expect(result.evaluations).toBeLessThanOrEqual(50);
  });

  it("returns a failure, or throws it whole when asked", () => {
    const options = { maxIntervals: 3, relTol: 1e-12 };
    const result = run(rough, a, b, options);
    expect(result.status).toBe("limit-reached");
    expect(result.message).toMatch(/not met .*(on \[|x = ).*; .*try/);
    const error = thrownBy(() => run(rough, a, b, { ...options, onFailure: "throw" }));
    expect(error).toBeInstanceOf(QuadratureError);
    expect(error).toMatchObject({ name: "QuadratureError", message: result.message, result });
    expect(run(f, a, b, { onFailure: "throw" })).toEqual(run(f, a, b));
  });

  it("prints nothing", () => {
    const spies = ["log", "info", "warn", "error", "debug"].map((method) => vi.spyOn(console, method));
    for (const g of [f, rough, () => Number.NaN]) run(g, a, b, { maxIntervals: 3 });
    const printed = spies.flatMap((spy) => spy.mock.calls);
    vi.restoreAllMocks();
    expect(printed).toEqual([]);
  });
});

describe.each(except("qawf"))("$name", ({ run, f, a, b }) => {
  it.each([
    [a, b],
    [b, a],
  ])("reports intervals that run without a gap from %d to %d", (from, to) => {
    const { intervals } = run(f, from, to);
    expect([...intervals.map((part) => part.a), to]).toEqual([from, ...intervals.map((part) => part.b)]);
    for (const part of intervals) expect(Math.sign(part.b - part.a)).toBe(Math.sign(to - from));
  });

  it("negates the integral, and each part of it, when a > b", () => {
    const [forward, backward] = [run(f, a, b), run(f, b, a)];
    expect(backward).toMatchObject({ value: -forward.value, error: forward.error, status: "ok" });
    expect(backward.intervals.map((part) => -part.value).reverse()).toEqual(
      forward.intervals.map((part) => part.value),
    );
  });
});

it.each(except("qng", "qawf"))("$name keeps to maxIntervals", ({ run, a, b }) => {
  expect(run(rough, a, b, { maxIntervals: 7, relTol: 1e-12 }).intervals).toHaveLength(7);
});

const keepInfinity = (_, value) => (value === Infinity ? "∞" : value);
const restoreInfinity = (_, value) => (value === "∞" ? Infinity : value);
