import { qagi, qagp, qags, qawc, qawf, qaws, qfour } from "quadkit";
import { describe, expect, it } from "vitest";
import { except, ROUTINES, thrownBy } from "./classical-routines.js";

function expectMistake(action, Kind, pattern) {
  const error = thrownBy(action);
  expect(error).toBeInstanceOf(Kind);
  expect(error.message).toMatch(pattern);
}

describe.each(ROUTINES)("$name refuses", ({ name, run, f, a, b }) => {
  it("a limit that is NaN or no number", () => {
    expectMistake(() => run(f, Number.NaN, b), RangeError, `${name}: a must be a number, received NaN`);
    expectMistake(() => run(f, "0", b), TypeError, `${name}: a must be a number, received "0"`);
  });

  it.each([
    [{ epsabs: 1e-6 }, TypeError, /unknown option "epsabs"; use "absTol"/],
    [{ epsrel: 1e-6 }, TypeError, /unknown option "epsrel"; use "relTol"/],
    [{ tol: 1e-6 }, TypeError, /unknown option "tol"; use "relTol" or "absTol"/],
    [{ limit: 50 }, TypeError, /unknown option "limit"; use "maxIntervals"/],
    [{ colour: "red" }, TypeError, /unknown option "colour"; the options are relTol, absTol/],
    [{ relTol: Number.NaN }, RangeError, /relTol .* received NaN/],
    [{ absTol: "1e-6" }, TypeError, /absTol .* received "1e-6"/],
    [{ maxIntervals: 0 }, RangeError, /maxIntervals .* received 0/],
    [{ maxIntervals: 2.5 }, RangeError, /maxIntervals .* received 2.5/],
    [{ maxIntervals: 10_000_001 }, RangeError, /maxIntervals .* received 10000001/],
    [{ vectorized: 1 }, TypeError, /vectorized .* received 1/],
    [{ onFailure: "warn" }, RangeError, /onFailure .*"return" or "throw", received "warn"/],
  ])("the options %o", (options, Kind, pattern) => {
    expectMistake(() => run(f, a, b, options), Kind, pattern);
  });

  it.each([
    ["that is no function", "x * x", /integrand must be a function, received "x \* x"/],
    ["that forgets to return", () => {}, /received undefined at x = .*return missing/],
    ["that is asynchronous", async () => 1, /received a Promise.*quadAsync/],
    ["that returns text", () => "1", /must return a number, received "1"/],
    ["that returns a BigInt", () => 1n, /must return a number, received the BigInt 1/],
  ])("an integrand %s", (_, integrand, pattern) => {
    expectMistake(() => run(integrand, a, b), TypeError, pattern);
  });

  it.each([
    ["returns its values", (xs) => xs.map(f), /must fill ys.*received an array/],
    ["is asynchronous", async (_, ys) => ys.fill(1), /received a Promise.*quadAsync/],
  ])("a vectorized integrand that %s", (_, integrand, pattern) => {
    expectMistake(() => run(integrand, a, b, { vectorized: true }), TypeError, pattern);
  });
});

describe.each(except("qawf", "qagi"))("$name refuses", ({ run, f, a, b }) => {
  it("an upper limit that is NaN or missing", () => {
    expectMistake(() => run(f, a, Number.NaN), RangeError, /b must be a number, received NaN/);
    expectMistake(() => run(f, a), TypeError, /b must be a number, received undefined/);
  });

  it("an infinite limit, and names the routine for it", () => {
    expectMistake(() => run(f, a, Infinity), RangeError, /b must be finite .*use .*quad.*received Infinity/);
    expectMistake(() => run(f, -Infinity, b), RangeError, /a must be finite .*received -Infinity/);
  });
});

const g = Math.exp;

it.each([
  [/use qagi/, RangeError, () => qags(g, 0, Infinity)],
  [/options must be an object.* received 0.000001/, TypeError, () => qags(g, 0, 1, 1e-6)],
  [/use qags.*received 0 and 1/, RangeError, () => qagi(g, 0, 1)],
  [/points must be an array of numbers, received undefined/, TypeError, () => qagp(g, 0, 1)],
  [/points\[1\] .* received NaN/, RangeError, () => qagp(g, 0, 1, { points: [0.5, Number.NaN] })],
  [/maxIntervals must be above the 2/, RangeError, () => qagp(g, 0, 3, { points: [1, 2], maxIntervals: 2 })],
  [/use qawf/, RangeError, () => qfour(g, 0, Infinity, { kind: "sin", omega: 1 })],
  [/kind .* received "tan"/, RangeError, () => qfour(g, 0, 1, { kind: "tan", omega: 1 })],
  [/kind .* received undefined/, TypeError, () => qfour(g, 0, 1)],
  [/omega .* received undefined/, TypeError, () => qfour(g, 0, 1, { kind: "sin" })],
  [/omega times the range/, RangeError, () => qfour(g, 0, 1e300, { kind: "sin", omega: 1e300 })],
  [/options must follow a/, TypeError, () => qawf(g, 0, Infinity, { kind: "sin", omega: 1 })],
  [/a must be above -Infinity/, RangeError, () => qawf(g, -Infinity, { kind: "sin", omega: 1 })],
  [/omega .* received Infinity/, RangeError, () => qawf(g, 0, { kind: "sin", omega: Infinity })],
  [/maxCycles .* received 0/, RangeError, () => qawf(g, 0, { kind: "sin", omega: 1, maxCycles: 0 })],
  [/pole must be off the limits.* received 0/, RangeError, () => qawc(g, 0, 1, { pole: 0 })],
  [/pole must be off the limits.* received 1/, RangeError, () => qawc(g, 0, 1, { pole: 1 })],
  [/pole .* received undefined/, TypeError, () => qawc(g, 0, 1)],
  [/alpha must be above -1.* received -1/, RangeError, () => qaws(g, 0, 1, { alpha: -1, beta: 0 })],
  [/beta .* received undefined/, TypeError, () => qaws(g, 0, 1, { alpha: 0 })],
  [/log .* received true/, TypeError, () => qaws(g, 0, 1, { alpha: 0, beta: 0, log: true })],
])("explains a mistake with %s", (pattern, Kind, action) => expectMistake(action, Kind, pattern));
