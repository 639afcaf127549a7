import { fourierTransform } from "@quadkit/transforms";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { decades, eitherSign, expectCovered, TOLERANCES } from "./support.js";

const { abs, atan, cos, exp, hypot, sin, sqrt, PI } = Math;

/** Single precision, so that ω times a limit or a jump is exact in the closed forms. */
const frequency = fc
  .oneof(fc.constant(0), eitherSign(decades(-1, 3)), eitherSign(decades(-15, 15)))
  .map(Math.fround);
const JUMP = Math.fround(0.3);

const box = (a, b) => (w) => {
  const height = w === 0 ? b - a : (2 * sin((w * (b - a)) / 2)) / w;
  return [height * cos((w * (a + b)) / 2), height * sin((w * (a + b)) / 2)];
};
/** The transform of xᵖ⁻¹ e⁻ˣ on the half line is Γ(p) (1 − iω)⁻ᵖ. */
const gammaLaw = (p, gamma) => (w) => [cos, sin].map((part) => gamma * hypot(1, w) ** -p * part(p * atan(w)));

/** g, the limits, ∫ |g|, the cosine and sine transforms, and break points. */
const CASES = {
  "a constant": [() => 1, -1, 2, 3, box(-1, 2)],
  "a range far from 0": [() => 1, 1e6, 1e6 + 1, 1, box(1e6, 1e6 + 1)],
  "a jump": [(x) => Number(x < JUMP), 0, 1, JUMP, box(0, JUMP)],
  "a jump at a break point": [(x) => Number(x < JUMP), 0, 1, JUMP, box(0, JUMP), [JUMP]],
  "a triangle": [(x) => 1 - abs(x), -1, 1, 1, (w) => [w === 0 ? 1 : (sin(w / 2) / (w / 2)) ** 2, 0]],
  "a decay": [(x) => exp(-x), 0, Infinity, 1, gammaLaw(1, 1)],
  "a decay in nanoseconds": [(x) => 1e9 * exp(-1e9 * x), 0, Infinity, 1, (w) => gammaLaw(1, 1)(w / 1e9)],
  "a singular end": [(x) => exp(-x) / sqrt(x), 0, Infinity, sqrt(PI), gammaLaw(0.5, sqrt(PI))],
  "a Gaussian": [(x) => exp(-x * x), -Infinity, Infinity, 2, (w) => [sqrt(PI) * exp((-w * w) / 4), 0]],
  "a Lorentzian": [(x) => 1 / (1 + x * x), -Infinity, Infinity, PI, (w) => [PI * exp(-abs(w)), 0]],
};

describe.each(TOLERANCES)("at relTol %d the error covers the truth and is near the tolerance", (relTol) => {
  it.each(Object.entries(CASES))("for %s, in both directions", (_, [g, a, b, size, exact, points]) => {
    const forward = fourierTransform(g, a, b, { relTol, points });
    const backward = fourierTransform(g, b, a, { relTol, points });
    fc.assert(
      fc.property(frequency, (omega) => {
        const [cosine, sine] = exact(omega);
        const answer = forward.at(omega);
        expectCovered(answer.cos, answer.error, cosine, 20 * relTol * size);
        expectCovered(answer.sin, answer.error, sine, 20 * relTol * size);
        expect(backward.at(omega)).toEqual({ cos: 0 - answer.cos, sin: 0 - answer.sin, error: answer.error });
      }),
    );
  });
});

it("transforms a function that decays too slowly to have an integral, but not at ω = 0", () => {
  const F = fourierTransform((x) => 1 / sqrt(x), 0, Infinity);
  for (const omega of [1e-3, 1, 1e6]) {
    const [answer, exact] = [F.at(omega), sqrt(PI / (2 * omega))];
    expectCovered(answer.cos, answer.error, exact, 1e-6 * exact);
    expectCovered(answer.sin, answer.error, exact, 1e-6 * exact);
  }
  expect(F.at(0)).toEqual({ cos: Number.NaN, sin: Number.NaN, error: Infinity });
});

it("keeps an error that covers when it runs out of intervals, even at resonance", () => {
  const F = fourierTransform((x) => cos(300 * x), 0, 1, { maxIntervals: 3, onFailure: "return" });
  const answer = F.at(300);
  expectCovered(answer.cos, answer.error, 0.5 + sin(600) / 1200, Infinity);
});

it("refuses an infinite frequency", () => {
  expect(() => fourierTransform(exp, 0, 1).at(Infinity)).toThrow(/omega.*Infinity/);
});

it("covers the truth at any frequency with 10,000 pieces", () => {
  const points = Array.from({ length: 9999 }, (_, i) => (i + 1) / 10_000);
  const F = fourierTransform(exp, 0, 1, { points });
  fc.assert(
    fc.property(eitherSign(decades(3, 12)), (w) => {
      const answer = F.at(w);
      expectCovered(answer.cos, answer.error, (Math.E * (cos(w) + w * sin(w)) - 1) / (1 + w * w), 1e-12);
      expectCovered(answer.sin, answer.error, (Math.E * (sin(w) - w * cos(w)) + w) / (1 + w * w), 1e-12);
    }),
  );
});
