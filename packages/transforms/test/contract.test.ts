import { QuadratureError } from "@quadkit/adaptive";
import { antiderivative, fourierTransform, hilbertTransform } from "@quadkit/transforms";
import { describe, expect, it, vi } from "vitest";

const { abs, exp, log, sin, sqrt } = Math;
const rough = (x) => sqrt(x) + abs(x - 0.3);
const RETURN = { onFailure: "return" } as const;

describe.each([
  ["fourierTransform", fourierTransform, "cos"],
  ["hilbertTransform", hilbertTransform, "value"],
  ["antiderivative", antiderivative, "value"],
])("%s", (name, transform, field) => {
  it("counts its calls, keeps off the limits and break points, and never calls g from at", () => {
    const g = vi.fn(rough);
    const T = transform(g, 0, 1, { points: [0.3] });
    expect(T).toMatchObject({ status: "ok", message: expect.any(String), evaluations: g.mock.calls.length });
    for (const x of [1e-30, 0.25, 0.5, 0.999]) T.at(x);
    expect(g).toHaveBeenCalledTimes(T.evaluations);
    expect(g.mock.calls.filter(([x]) => !(x > 0 && x < 1) || x === 0.3)).toEqual([]);
  });

  it("gives the same answers when vectorized", () => {
    const T = transform((xs, ys) => ys.set(xs.map(rough)), 0, 1, { vectorized: true });
    expect(T.at(0.7)).toEqual(transform(rough, 0, 1).at(0.7));
  });

  it("gives an answer that depends neither on earlier ones nor on later calls", () => {
    const T = transform(rough, 0, 1);
    for (const x of [1e-9, 0.31, 0.99]) T.at(x);
    transform(log, 0, 5).at(1);
    expect(T.at(0.7)).toEqual(transform(rough, 0, 1).at(0.7));
  });

  it("gives 0 with no evaluation on an empty range", () => {
    const T = transform(() => expect.unreachable(), 2, 2);
    expect(T).toMatchObject({ status: "ok", evaluations: 0 });
    expect(T.at(name === "antiderivative" ? 2 : 1)).toMatchObject({ [field]: 0, error: 0 });
  });

  it("says so when it finds only zeros", () => {
    const T = transform(() => 0, 0, Infinity);
    expect(T.message).toMatch(/0 at every point/);
    expect(T.at(1)[field]).toBe(0);
  });

  it("nests", () => {
    const nested = transform((x) => antiderivative(exp, 0, x).at(x).value, 0, 1);
    expect(nested.at(0.7)[field]).toBeCloseTo(transform(Math.expm1, 0, 1).at(0.7)[field], 9);
  });

  it("passes an exception through unchanged", () => {
    const thrown = new SyntaxError("mine");
    const failing = () => {
      throw thrown;
    };
    expect(() => transform(failing, 0, 1, RETURN)).toThrow(thrown);
  });

  it.each([
    ["is NaN over a stretch", sqrt, -1, 1, "non-finite"],
    ["is not integrable", (x) => x ** -2.5, 0, 1, "divergent"],
    ["grows without end", (x) => x, 0, Infinity, "divergent"],
  ])("throws when g %s, or on request gives the status and no value", (_, g, a, b, status) => {
    expect(() => transform(g, a, b)).toThrow(QuadratureError);
    const T = transform(g, a, b, RETURN);
    expect(T.status).toBe(status);
    expect(T.at(0.5)).toMatchObject({ [field]: Number.NaN, error: Infinity });
  });

  it("reports running out of intervals", () => {
    expect(transform((x) => sin(500 * x), 0, 1, { ...RETURN, maxIntervals: 3 }).status).toBe("limit-reached");
  });

  it("names a mistake in the call", () => {
    expect(() => transform(exp, Number.NaN, 1)).toThrow(new RegExp(`${name}: a\\b.*NaN`));
    expect(() => transform(exp, 0, 1, { epsrel: 1 })).toThrow(/epsrel.*relTol/);
    expect(() => transform(exp, 0, 1, { weight: {} })).toThrow(/unknown option "weight"/);
    expect(() => transform(() => {}, 0, 1)).toThrow(TypeError);
    expect(() => transform(exp, 0, 1).at(Number.NaN)).toThrow(RangeError);
    expect(() => transform(exp, 0, 1).at("0.5")).toThrow(TypeError);
  });
});
