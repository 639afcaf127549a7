import { quad } from "@quadkit/robust";
import { describe, expect, it } from "vitest";
import { expectRight, RETURN } from "./support.js";

const { abs, cos, exp, log, sin, sqrt, PI } = Math;
const one = () => 1;
const lorentzian = (x) => 1 / (1 + x * x);

describe("a sine or cosine weight", () => {
  const weighted = (f, a, b, kind, omega) => quad(f, a, b, { weight: { kind, omega }, ...RETURN });

  it.each([0, 1e-9, 0.5, -7, 1000, 2 ** 30])("is right for eˣ on [0, 1] at ω = %d", (w) => {
    const sine = abs(w) < 1e-6 ? w : (Math.E * (sin(w) - w * cos(w)) + w) / (1 + w * w);
    expectRight(weighted(exp, 0, 1, "sin", w), sine);
    expectRight(weighted(exp, 0, 1, "cos", w), (Math.E * (cos(w) + w * sin(w)) - 1) / (1 + w * w));
  });

  it.each([0, 1e-9, 0.5, -7, 100])("is right for a decay on either half line at ω = %d", (w) => {
    const decay = (x) => exp(-abs(x));
    expectRight(weighted(decay, 0, Infinity, "cos", w), 1 / (1 + w * w));
    expectRight(weighted(decay, 0, Infinity, "sin", w), w / (1 + w * w));
    expectRight(weighted(decay, -Infinity, 0, "sin", w), -w / (1 + w * w));
  });

  it.each([
    ["a huge frequency", (x) => exp(-x), 0, Infinity, "sin", 3e9, 1 / 3e9],
    ["ω = 0 from a lower limit of 1", (x) => exp(-x), 1, Infinity, "cos", 0, exp(-1)],
    ["the whole line", lorentzian, -Infinity, Infinity, "cos", 3, PI * exp(-3)],
    ["Fresnel's integral", (x) => 1 / sqrt(x), 0, Infinity, "cos", 2, sqrt(PI) / 2],
    ["a singularity that the sine tames", (x) => x ** -1.5, 0, Infinity, "sin", 1, sqrt(2 * PI)],
    ["a jump", (x) => Number(x < 0.3), 0, 1, "cos", 500, sin(150) / 500],
  ])("is right for %s", (_, f, a, b, kind, omega, exact) => {
    expectRight(weighted(f, a, b, kind, omega), exact);
  });

  it.each([
    ["a constant", one, "sin"],
    ["a growing function", sqrt, "cos"],
    ["1/x under a cosine", (x) => 1 / x, "cos"],
  ])("finds %s divergent on the half line", (_, f, kind) => {
    expect(weighted(f, 0, Infinity, kind, 1).status).toBe("divergent");
  });
});

describe("a Cauchy weight", () => {
  const principal = (f, a, b, pole, points?) =>
    quad(f, a, b, { weight: { kind: "cauchy", pole }, points, ...RETURN });

  it.each([0, 0.5, 1, 0.123, 2 - 1e-12, 2 + 1e-12, -5])("is right for a pole at %d", (c) => {
    const exact = 1.5 + 3 * c + (c * c + 1) * log(abs((2 - c) / (1 + c)));
    for (const points of [[], [c]]) {
      expectRight(
        principal((x) => x * x + 1, -1, 2, c, points),
        exact,
      );
    }
  });

  it.each([1e-3, 1, -40, 1e6])("is right on the whole line for a pole at %d", (c) => {
    expectRight(principal(lorentzian, -Infinity, Infinity, c), (-PI * c) / (1 + c * c));
  });

  it.each([
    ["a singular end and a slow tail", (x) => x ** -0.25, 0, Infinity, 16, PI / 2],
    ["Chebyshev's weight", (x) => x / sqrt((1 - x) * (1 + x)), -1, 1, 0.3, PI],
    ["a kink at the pole", (x) => abs(x - 1), 0, 3, 1, 1],
    ["a jump beside the pole", (x) => Number(x > 0.501), 0, 1, 0.5, log(500)],
  ])("is right for %s", (_, f, a, b, pole, exact) => {
    expectRight(principal(f, a, b, pole), exact);
  });

  it.each([
    [0, []],
    [0.3, []],
    [0.3, [0.3]],
  ])("finds no principal value at a jump at %d, with the points %o", (c, points) => {
    const { status, message } = principal((x) => (x < c ? 1 : 2), -1, 2, c, points);
    expect([status, message]).toEqual(["divergent", expect.stringContaining(`x = ${c}`)]);
  });

  it("finds a constant divergent on the half line", () => {
    expect(principal(one, 0, Infinity, 1).status).toBe("divergent");
  });
});

describe("an algebraic weight", () => {
  const weighted = (f, a, b, alpha, beta, logs?) =>
    quad(f, a, b, { weight: { kind: "algebraic", alpha, beta, log: logs }, ...RETURN });

  it.each([
    ["Chebyshev's weight", (x) => x * x, -1, 1, -0.5, -0.5, "none", PI / 2],
    ["an exponent close to −1", one, 0, 1, -1 + 2 ** -20, 0, "none", 2 ** 20],
    ["a large exponent", (x) => x, 0, 1, 1000, 0, "none", 1 / 1002],
    ["a range far from 0", one, 1e9, 1e9 + 1, -0.5, -0.5, "none", PI],
    ["a logarithm on the left", (x) => x, 0, 1, -0.5, 0, "left", -4 / 9],
    ["a logarithm on the right", (x) => x, 0, 1, 0, 0, "right", -3 / 4],
    ["both logarithms", one, 0, 1, 0, 0, "both", 2 - PI ** 2 / 6],
    ["a function that is singular too", (x) => x ** -0.25, 0, 1, -0.5, 0, "none", 4],
    ["a singularity that the weight tames", (x) => x ** -2, 0, 1, 1.5, 0, "none", 2],
    ["a jump", (x) => Number(x < 0.3), 0, 1, -0.5, 0, "none", 2 * sqrt(0.3)],
    ["swapped limits, where alpha stays with a", (x) => x, 1, 0, -0.5, 0, "none", -4 / 3],
  ])("is right for %s", (_, f, a, b, alpha, beta, logs, exact) => {
    expectRight(weighted(f, a, b, alpha, beta, logs), exact);
  });

  it("finds a divergence that neither factor has alone", () => {
    expect(weighted((x) => x ** -0.6, 0, 1, -0.6, 0).status).toBe("divergent");
  });
});
