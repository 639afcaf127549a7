import { quad, quadLog } from "@quadkit/robust";
import { describe, expect, it } from "vitest";
import { expectNear, expectRight, noise, RETURN } from "./support.js";

// Each message is tested by doing what it says.

const { abs, cos, exp, expm1, floor, fround, log, sin, sqrt, E, PI, LN2 } = Math;

function failure(f, a, b, options, advice) {
  const { status, message } = quad(f, a, b, { ...options, ...RETURN });
  expect(status).not.toBe("ok");
  expect(message).toMatch(advice);
  return Number(advice.exec(message)[1]);
}

const logFactorial = (n) => Array.from({ length: n }, (_, k) => log(k + 1)).reduce((sum, term) => sum + term);

describe("a looser tolerance is met, and truly", () => {
  it.each([
    ["noise", (x) => exp(x) + 1e-6 * noise(x), 0, 1, E - 1],
    ["single precision", (x) => fround(exp(x)), 0, 1, E - 1],
    [
      "a tail that cancels",
      (x) => 2 * x * (1 - 1 / (1 + x ** -2.5)),
      0,
      Infinity,
      (2 * PI) / 2.5 / sin((2 * PI) / 2.5),
    ],
    ["a limit that cancels", (x) => log(1 - cos(x)), 0, PI, -PI * LN2],
    ["a singularity among coarse doubles", (x) => log(x - 1) * (x - 1) ** -0.75, 1, 2, -16],
    ["a peak among coarse doubles", (x) => 1e-12 / ((x - 0.7) ** 2 + 1e-24), 0, 1, PI - 1e-12 / 0.21],
  ])("relTol, for %s", (_, f, a, b, exact) => {
    const relTol = failure(f, a, b, { relTol: 1e-13 }, /loosen relTol to (\S+)$/);
    expectRight(quad(f, a, b, { relTol, ...RETURN }), exact, relTol);
  });

  it.each([
    ["thousands of steps", (x) => floor(2023 * sin(x)), 0, 2 * PI, {}, -PI],
    ["an integral that cancels", sin, 0, 2 * PI, { absTol: 0 }, 0],
    ["the noise of an inner integral", (x) => quad((y) => x * y, -1, 1).value, -1, 1, {}, 0],
  ])("absTol, for %s", (_, f, a, b, options, exact) => {
    const absTol = failure(f, a, b, options, /give absTol of (\S+)$/);
    expectNear(quad(f, a, b, { absTol }).value, exact, absTol);
  });
});

it("a formula that does not cancel gives the digits that were asked for", () => {
  const options = { relTol: 1e-13 };
  failure(
    (x) => 1 - exp(-(x ** -2)),
    0,
    Infinity,
    { relTol: 1e-14, absTol: 0 },
    /does not cancel there, as with expm1/,
  );
  expectRight(
    quad((x) => -expm1(-(x ** -2)), 0, Infinity, options),
    sqrt(PI),
    1e-13,
  );
});

it("a fast sine becomes a weight", () => {
  failure((x) => x * sin(1e7 * x), 0, 1, {}, /if it is a sine times a smooth factor, take the sine out/);
  const exact = (sin(1e7) - 1e7 * cos(1e7)) / 1e14;
  expectRight(
    quad((x) => x, 0, 1, { weight: { kind: "sin", omega: 1e7 } }),
    exact,
  );
});

it("an oscillation that is no sine gets the intervals that it needs", () => {
  const f = (x) => 1 / (2 + cos(20_000 * PI * x));
  const maxIntervals = failure(f, 0, 1, { maxIntervals: 50 }, /raise maxIntervals to (\d+)$/);
  expectRight(quad(f, 0, 1, { maxIntervals }), 1 / sqrt(3));
});

it("a slow beat settles with more intervals", () => {
  const f = (x) => (sin(x) * cos(0.98 * x)) / x;
  failure(f, 0, Infinity, {}, /does not settle.*raise maxIntervals/);
  expectRight(quad(f, 0, Infinity, { maxIntervals: 100_000 }), PI / 2);
});

it("jumps become points", () => {
  failure(
    (x) => floor(x),
    0,
    9.5,
    { maxIntervals: 5 },
    /raise maxIntervals, or pass jumps and peaks in points/,
  );
  expectRight(quad(floor, 0, 9.5, { points: [1, 2, 3, 4, 5, 6, 7, 8, 9] }), 40.5);
});

it("a pole becomes a weight", () => {
  failure((x) => exp(x) / x, -1, 1, {}, /pass it as a cauchy weight/);
  // Twice the hyperbolic sine integral of 1.
  expectRight(quad(exp, -1, 1, { weight: { kind: "cauchy", pole: 0 } }), 2.114501750751457);
});

it("a singular point moves to 0", () => {
  failure((x) => log(x - 1) * (x - 1) ** -0.9, 1, 2, { relTol: 1e-12 }, /move that point to 0/);
  expectRight(
    quad((x) => log(x) * x ** -0.9, 0, 1, { relTol: 1e-12 }),
    -100,
    1e-12,
  );
});

it("a very slow tail yields to a change of variable", () => {
  failure(
    (x) => 1 / (x * log(x) * log(log(x)) ** 2),
    exp(E),
    Infinity,
    {},
    /very slowly convergent.*change the variable/,
  );
  expectRight(
    quad((t) => 1 / (t * log(t) ** 2), E, Infinity),
    1,
  );
});

it("the range narrows to where f has values", () => {
  const from = failure(sqrt, -1, 1, {}, /NaN on about \[-1, (\S+)\]; narrow the range/);
  expectRight(quad(sqrt, from, 1), 2 / 3);
});

describe("quadLog takes", () => {
  it("a factor that overflows", () => {
    failure((x) => x ** 150 * exp(-x), 0, Infinity, {}, /give the logarithm of f to quadLog/);
    expectNear(quadLog((x) => 150 * log(x) - x, 0, Infinity).value, logFactorial(150), 1e-8);
  });

  it("subnormal values", () => {
    failure((x) => exp(-735 - x), 0, Infinity, {}, /give its logarithm to quadLog/);
    expectNear(quadLog((x) => -735 - x, 0, Infinity).value, -735, 1e-8);
  });

  it("a function that underflows everywhere", () => {
    expect(quad((x) => x ** 600 * (1 - x) ** 600, 0, 1).message).toMatch(
      /if it underflows, give its logarithm to quadLog/,
    );
    const exact = 2 * logFactorial(600) - logFactorial(1201);
    expectNear(quadLog((x) => 600 * log(x * (1 - x)), 0, 1).value, exact, 1e-8);
  });
});

it("a stretch is printed with ends that differ", () => {
  const { message } = quad((x) => (abs(x - PI / 2) < 1e-7 ? Number.NaN : 1), 0, PI, RETURN);
  expect(message).toMatch(/\[1\.5707962\d*, 1\.5707964\d*\]/);
});
