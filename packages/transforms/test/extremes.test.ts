import { antiderivative, fourierTransform, hilbertTransform } from "@quadkit/transforms";
import { expect, it } from "vitest";
import { expectCovered } from "./support.js";

const { exp } = Math;

it.each([fourierTransform, hilbertTransform, antiderivative])(
  "%o does not call eˣ on the half line ok",
  (T) => {
    expect(T(exp, 0, Infinity, { onFailure: "return" }).status).not.toBe("ok");
  },
);

it("the error at ω = 0 covers a faint, wide tail that holds half the mass", () => {
  const answer = fourierTransform((x) => exp(-x) + 1e-20 * exp(-x / 1e20), 0, Infinity).at(0);
  expectCovered(answer.cos, answer.error, 2, Infinity);
});

it.each([
  [-0.99, 0, 1],
  [-1.01, 1, Infinity],
])("the error of the antiderivative covers the power %d", (p, a, b) => {
  const { value, error } = antiderivative((x) => x ** p, a, b).at(b);
  expectCovered(value, error, 1 / Math.abs(p + 1), 1e-6);
});

it.each([1e4, 1e9])("the error at ω = %d covers a strongly singular end", (omega) => {
  const answer = fourierTransform((x) => exp(-x) * x ** -0.875, 0, Infinity).at(omega);
  // The transform is Γ(1/8) (1 − iω)^(−1/8).
  const exact = 7.533941598797612 * Math.hypot(1, omega) ** -0.125 * Math.cos(Math.atan(omega) / 8);
  expectCovered(answer.cos, answer.error, exact, 1e-6);
});
