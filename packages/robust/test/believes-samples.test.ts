import { special } from "@quadkit/formula";
import { quad } from "@quadkit/robust";
import { expect, it } from "vitest";
import { cureOf, expectNear, expectRight, failure, RETURN } from "./support.js";

// Neighbours of the integrands that `quad` continues past its samples. The decimals are from mpmath.

const { asinh, cos, log, sin, sqrt, PI } = Math;

it.each([
  ["a tail that cancels", (x) => (x < 100 ? 1 - x / sqrt(x * x + 1) : 0), Infinity, 101 - sqrt(10001)],
  // Si x − (1 − cos x)/x, between the ends
  ["a limit that cancels", (x) => (x > 0.0038 ? (1 - cos(x)) / x ** 2 : 0), 1, 0.4844853769974336],
  [
    "the same, on the far side",
    (x) => (x < 3 ? (sqrt(1 + x * x) - 1) / x ** 2 : 0),
    Infinity,
    asinh(3) - (sqrt(10) - 1) / 3,
  ],
  // π/2 − Si 18.55
  ["the start of a wave", (x) => (x > 35 ? sin(0.53 * x) / x : 0), Infinity, 0.05037455584853971],
])("sees a cut-off in %s", (_, f, b, exact) => {
  expectRight(quad(f, 0, b, RETURN), exact);
});

it.each([
  ["a chirp that turns far from 0", (x) => cos((x - 50) ** 2), -Infinity, sqrt(PI / 2)],
  // π Ai(−70)
  ["Airy's wave", (x) => cos(x ** 3 / 3 - 70 * x), 0, 0.6098169596370334],
  ["two tones that are far apart", (x) => (cos(x) - cos(100 * x)) / x, 0, log(100)],
  ["two tones that beat", (x) => (sin(x) * cos(0.98 * x)) / x, 0, PI / 2],
  ["a squared sinc far from 0", (x) => (x === 50 ? 1 : (sin(x - 50) / (x - 50)) ** 2), -Infinity, PI],
])("sums %s", (_, f, a, exact) => {
  expectRight(quad(f, a, Infinity, RETURN), exact);
});

const besselChirp = (k) => (x) => x * special.besselj(0, k * x) * sin(0.12 * x * x);

it("flags a phase that turns after too many waves, beyond the turn", () => {
  const { status, value, diagnosis } = quad(besselChirp(81.8), 0, Infinity, RETURN);
  expect([status, value]).toEqual(["limit-reached", Number.NaN]);
  expect(cureOf(diagnosis, "raise-max-intervals", "changing-wave").to).toBeGreaterThan(5000);
  expect(diagnosis.where).toBeGreaterThan(81.8 / 0.24);
});

it("sums one that turns sooner, given the intervals that it asks for", () => {
  const found = failure(besselChirp(12), 0, Infinity, { maxIntervals: 500 }, /raise maxIntervals to \d+$/);
  const maxIntervals = cureOf(found, "raise-max-intervals", "changing-wave").to;
  expectRight(quad(besselChirp(12), 0, Infinity, { maxIntervals }), cos(12 ** 2 / 0.48) / 0.24);
});

it("finds every pulse of a train", () => {
  expectRight(
    quad((x) => Number(x % 1 < 0.05), 0, 100, RETURN),
    5,
  );
});

it("says that f has no value just past a singular point, and not that it cancels", () => {
  const f = (x) => (x * sin(30 * x)) / sqrt(1 - (x / (2 * PI)) ** 2);
  const found = failure(f, 0, 6.2832, {}, /f is NaN on about \[6\.28319, 6\.2832\]/);
  cureOf(found, "narrow-range", "no-value");
  expectNear(found.stretch[0], 2 * PI, 1e-14);
  // 2π³ J₁(60π)
  expectRight(quad(f, 0, found.stretch[0]), -2.5432596188935315);
});
