import { quad } from "@quadkit/robust";
import { expect, it } from "vitest";
import { expectNear, expectRight } from "./support.js";

const { abs, cos, exp, floor, log, sin, sqrt, PI } = Math;
const normal = (mean, width) => (x) => exp(-0.5 * ((x - mean) / width) ** 2) / (width * sqrt(2 * PI));

it.each([
  ["a normal density on a wide range", normal(0, 1), -1e9, 1e9, 1],
  ["a normal density far from 0", normal(116, 3.81), 0, Infinity, 1],
  ["a decay in nanoseconds", (x) => exp(-1e9 * x), 0, Infinity, 1e-9],
  ["a decay in aeons", (x) => exp(-1e-17 * x), 0, Infinity, 1e17],
  ["a jump beside a bisection point", (x) => Number(x < 0.5001), 0, 1, 0.5001],
  ["a jump beside a limit", (x) => Number(x > 1e-4), 0, 1, 0.9999],
  ["a staircase", floor, 0, 20, 190],
  ["a kink", (x) => abs(x - 1 / 3), 0, 1, 5 / 18],
  ["a strong singularity", (x) => x ** -0.99, 0, 1, 100],
  ["a singularity just outside", (x) => 1 / sqrt(x + 1e-10), 0, 1, 2 * (sqrt(1 + 1e-10) - 1e-5)],
  ["a singularity inside", (x) => 1 / sqrt(abs(x - 0.3)), 0, 1, 2 * (sqrt(0.3) + sqrt(0.7))],
  ["a logarithm times a power", (x) => log(x) / sqrt(x), 0, 1, -4],
  ["a slow tail", (x) => x ** -1.1, 1, Infinity, 10],
  ["the pendulum", (x) => 1 / sqrt(cos(x) - cos(PI / 3)), 0, PI / 3, sqrt(2) * 1.685750354812596],
  ["a formula that is noise near 0", (x) => (1 - cos(x)) / x ** 2, 0, 1, 0.4863853762353227],
  ["an isolated NaN at 0", (x) => sin(x) / x, -1, 1, 2 * 0.946083070367183],
  ["an isolated NaN at the centre", (x) => sin(x - 2) / (x - 2), 1, 3, 2 * 0.946083070367183],
  ["an isolated infinity", (x) => log(abs(x - 2)), 1, 3, -2],
  ["a dead tail that is ∞ · 0", (x) => x ** 50 * exp(-x), 0, Infinity, 3.0414093201713376e64],
  ["a dead tail that is ∞ / ∞", (x) => exp(x) / (1 + exp(x)) ** 2, -Infinity, Infinity, 1],
  ["Planck's law", (x) => x ** 3 / Math.expm1(x), 0, Infinity, PI ** 4 / 15],
])("integrates %s", (_, f, a, b, exact) => {
  expectRight(quad(f, a, b), exact);
});

it("finds a needle that points names", () => {
  expectRight(quad(normal(1234.5, 1e-4), 0, Infinity, { points: [1234.5] }), 1);
});

it("takes thousands of break points", () => {
  const points = Array.from({ length: 6000 }, (_, i) => i);
  expectRight(quad(floor, 0, 6000, { points }), 3000 * 5999);
});

it.each([
  [0, 1],
  [-Infinity, Infinity],
])("says so when it finds only zeros from %d to %d", (a, b) => {
  expect(quad(() => 0, a, b)).toMatchObject({
    value: 0,
    status: "ok",
    message: expect.stringMatching(/f was 0 at every point.*points/),
  });
});

it.each([
  ["a period of the sine", sin, 0, 2 * PI],
  ["an odd function on the whole line", (x) => x * exp(-x * x), -Infinity, Infinity],
  ["1 + ln x", (x) => 1 + log(x), 0, 1],
  ["a square wave", (x) => (x < 1 ? 2 : -1), 0, 3],
])("succeeds on %s, which cancels to zero", (_, f, a, b) => {
  expectNear(quad(f, a, b).value, 0, 1e-13);
});
