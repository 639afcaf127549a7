import { qaws } from "@quadkit/qaws";
import { expect, it } from "vitest";

const { abs, LN2, PI } = Math;
const one = () => 1;

function expectValue({ value, status }, exact) {
  expect(status).toBe("ok");
  expect(abs(value / exact - 1)).toBeLessThan(1e-11);
}

it.each([
  [-0.5, -0.5, "none", PI],
  [0.5, 1.5, "none", PI / 16],
  [0, 0, "none", 1],
  [-0.5, 0, "left", -4],
  [0, -0.5, "right", -4],
  [0, -0.5, "left", 4 * LN2 - 4],
  [-0.5, -0.5, "right", -2 * PI * LN2],
  [0, 0, "both", 2 - PI ** 2 / 6],
  [-0.5, -0.5, "both", PI * (4 * LN2 ** 2 - PI ** 2 / 6)],
  [2 ** -30 - 1, 0, "none", 2 ** 30],
  [90, 0, "none", 1 / 91],
  [2000, 0, "none", 1 / 2001],
  [0, 2000, "right", -1 / 2001 ** 2],
])("integrates the weight with alpha %d, beta %d and log %s on [0, 1]", (alpha, beta, log, exact) => {
  expectValue(qaws(one, 0, 1, { alpha, beta, log, relTol: 1e-11 }), exact);
});

it("puts each exponent and logarithm at its own limit", () => {
  // With d = x − 2 and then d = 6 − x, these are sums of ∫ dᵖ ln d = 4ᵖ⁺¹ (ln 4 − 1/(p + 1)) / (p + 1).
  const moment = (p) => (4 ** (p + 1) * (2 * LN2 - 1 / (p + 1))) / (p + 1);
  const g = (x) => x;
  expectValue(
    qaws(g, 2, 6, { alpha: 0.5, beta: 0, log: "left", relTol: 1e-11 }),
    2 * moment(0.5) + moment(1.5),
  );
  expectValue(
    qaws(g, 2, 6, { alpha: 0, beta: 0.5, log: "right", relTol: 1e-11 }),
    6 * moment(0.5) - moment(1.5),
  );
});

it("negates the integral when a > b, with alpha still at a", () => {
  // −∫₀¹ x (1 − x)^−½ dx.
  expectValue(
    qaws((x) => x, 1, 0, { alpha: -0.5, beta: 0, relTol: 1e-11 }),
    -4 / 3,
  );
});

it("keeps the digits of the weight far from the origin", () => {
  expectValue(qaws(one, 1e9, 1e9 + 1, { alpha: -0.5, beta: -0.5, relTol: 1e-11 }), PI);
});

it("refines where g needs it", () => {
  const result = qaws((x) => 1 / (1 + 1e4 * x * x), -1, 1, { alpha: -0.5, beta: -0.5, relTol: 1e-11 });
  expectValue(result, PI / Math.sqrt(1 + 1e4));
  expect(result.intervals.length).toBeGreaterThan(10);
});
