import { quad } from "@quadkit/robust";
import { describe, expect, it } from "vitest";
import { cureOf, expectRight, failure } from "./support.js";

// The causes that the analysis of an end gives, and that of a train of pulses. Each is tested by following its cures.

const { abs, cos, exp, log, log1p, round, sin, sqrt, LN2, PI } = Math;

const train = (width) => (x) => 1 + Number(abs(x - round(x)) < width / 2);

it.each([
  ["unsettled-wave", (x) => (sin(x) * cos(0.99 * x)) / x, 0, Infinity, {}, PI / 2],
  ["changing-wave", (x) => cos((x - 50) ** 2), -Infinity, Infinity, { maxIntervals: 100 }, sqrt(PI / 2)],
  ["pulse-train", train(2e-4), 0, 8, { maxIntervals: 200 }, 8 + 8 * 2e-4],
])("%s yields to the intervals that it asks for", (cause, f, a, b, options, exact) => {
  const found = failure(f, a, b, options, /raise maxIntervals to \d+/);
  const maxIntervals = cureOf(found, "raise-max-intervals", cause).to;
  expectRight(quad(f, a, b, { maxIntervals }), exact);
});

it("pulses that no search could find become points", () => {
  cureOf(failure(train(2e-7), 0, 8, {}, /pass jumps and peaks in points/), "add-points", "pulse-train");
  const options = { points: [1, 2, 3, 4, 5, 6, 7], relTol: 1e-10 };
  expectRight(quad(train(2e-7), 0, 8, options), 8 + 8 * 2e-7, 1e-10);
});

it("a drift that is no power is integrated on its own", () => {
  const wave = (x) => cos(x) / x - sin(x) / x ** 2;
  const drift = (x) => 1 / (x * log(x) ** 2);
  const found = failure((x) => wave(x) + drift(x), 2, Infinity, {}, /does not oscillate on its own/);
  cureOf(found, "separate-drift", "unsettled-wave");
  expectRight(quad(wave, 2, Infinity), -sin(2) / 2);
  expectRight(quad(drift, 2, Infinity), 1 / LN2);
});

it.each([
  ["endless-wave", (x) => sin(x) / x, 0, Infinity, PI / 2],
  ["slow-convergence", (x) => 1 / (x * log(x) ** 1.25), 2, Infinity, 4 * LN2 ** -0.25],
  ["cancelling-formula", (x) => 1 - exp(-(x ** -2)), 0, Infinity, sqrt(PI)],
  ["cancelling-formula", (x) => log(1 - cos(x)), 0, PI, -PI * LN2],
])("%s meets the tolerance that it offers: %s", (cause, f, a, b, exact) => {
  const found = failure(f, a, b, { relTol: 1e-15, absTol: 0 }, /loosen relTol to \S+$/);
  const relTol = cureOf(found, "loosen-rel-tol", cause).to;
  expect(relTol).toBeLessThan(1e-8);
  expectRight(quad(f, a, b, { relTol, absTol: 0 }), exact, relTol);
});

describe("a formula is rewritten so that it does not cancel", () => {
  it("at a limit, and gives the digits that were asked for", () => {
    const options = { relTol: 1e-13 };
    const found = failure((x) => log(1 - cos(x)), 0, PI, options, /does not cancel there/);
    cureOf(found, "avoid-cancellation", "cancelling-formula");
    expect(found.where).toBe(0);
    expectRight(
      quad((x) => LN2 + 2 * log(sin(x / 2)), 0, PI, options),
      -PI * LN2,
      1e-13,
    );
  });

  it("in a tail that falls fast enough only beyond the noise, and converges", () => {
    const times = (small) => (x) => (small(x) * (1 + x * x)) / x / (1 + x / 1e9);
    const found = failure(
      times((x) => 1 - (x * x) / (1 + x * x)),
      1,
      Infinity,
      {},
      /falls too slowly.*does not cancel/,
    );
    cureOf(found, "avoid-cancellation", "slow-into-noise");
    expectRight(
      quad(
        times((x) => 1 / (1 + x * x)),
        1,
        Infinity,
      ),
      log1p(1e9),
    );
  });
});

it.each([
  // The integral of sin(x)/√x
  [Infinity, sin, (x) => sin(x) / sqrt(x), sqrt(PI / 2)],
  // That of sin(t)/t, with t = 1/x
  [0, (x) => sin(1 / x) / x ** 2, (x) => sin(1 / x) / x, PI / 2],
])("an undamped wave is placed at %d, where the formula must damp it", (where, undamped, damped, exact) => {
  const found = failure(undamped, 0, Infinity, {}, /does not die away; check the formula/);
  cureOf(found, "check-formula", "undamped-wave");
  expect(found.where).toBe(where);
  expectRight(quad(damped, 0, Infinity), exact);
});
