import { quad, quadLog, quadPath, quadVector } from "@quadkit/robust";
import { describe, expect, it } from "vitest";
import { cureOf, expectNear, expectRight, failure, noise, RETURN } from "./support.js";

// Each cause is tested by following its cures. Those of the ends of a range are in ends-advice.test.ts.

const { abs, cos, exp, expm1, floor, fround, log, sin, sqrt, E, PI, LN2 } = Math;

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
    const found = failure(f, a, b, { relTol: 1e-13 }, /loosen relTol to (\S+)$/);
    const relTol = cureOf(found, "loosen-rel-tol").to;
    expectRight(quad(f, a, b, { relTol, ...RETURN }), exact, relTol);
  });

  it.each([
    ["thousands of steps", (x) => floor(2023 * sin(x)), 0, 2 * PI, {}, -PI, "noise"],
    ["an integral that cancels", sin, 0, 2 * PI, { absTol: 0 }, 0, "cancelling-integral"],
    ["the noise of an inner integral", (x) => quad((y) => x * y, -1, 1).value, -1, 1, {}, 0, "only-noise"],
  ])("absTol, for %s", (_, f, a, b, options, exact, cause) => {
    const absTol = cureOf(failure(f, a, b, options, /give absTol of (\S+)$/), "give-abs-tol", cause).to;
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
  const found = failure(f, 0, 1, { maxIntervals: 50 }, /raise maxIntervals to (\d+)$/);
  const maxIntervals = cureOf(found, "raise-max-intervals", "too-many-waves").to;
  expectRight(quad(f, 0, 1, { maxIntervals }), 1 / sqrt(3));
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
  const found = failure((x) => exp(x) / x, -1, 1, {}, /pass it as a cauchy weight/);
  const pole = cureOf(found, "cauchy-weight", "power-law").at;
  // Twice the hyperbolic sine integral of 1.
  expectRight(quad(exp, -1, 1, { weight: { kind: "cauchy", pole } }), 2.114501750751457);
});

it("a singular point moves to 0, or becomes a weight", () => {
  const found = failure((x) => log(x - 1) * (x - 1) ** -0.9, 1, 2, { relTol: 1e-12 }, /move that point to 0/);
  const { at } = cureOf(found, "move-to-zero", "finer-than-doubles");
  expectRight(
    quad((x) => log(x) * x ** -0.9, 1 - at, 2 - at, { relTol: 1e-12 }),
    -100,
    1e-12,
  );
  cureOf(found, "algebraic-weight");
  const weight = { kind: "algebraic", alpha: -0.9, beta: 0, log: "left" };
  expectRight(
    quad(() => 1, 1, 2, { weight, relTol: 1e-12 }),
    -100,
    1e-12,
  );
});

it("on a path, the point to move is one of the plane", () => {
  const f = ({ im }) => ({ re: log(im - 1) * (im - 1) ** -0.9, im: 0 });
  const { diagnosis } = quadPath(
    f,
    [1, 2].map((im) => ({ re: 0, im })),
    RETURN,
  );
  expect(cureOf(diagnosis, "move-to-zero").at).toEqual([0, 1]);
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
  const { stretch } = failure(sqrt, -1, 1, {}, /NaN on about \[-1, (\S+)\]; narrow the range/);
  expectRight(quad(sqrt, stretch[1], 1), 2 / 3);
});

it.each([
  ["too-few-intervals", (x) => exp(-x * x), -Infinity, 2, sqrt(PI)],
  ["unresolved-detail", (x) => exp(-x) + exp(-((x - 300) ** 2)), 0, 5, 1 + sqrt(PI)],
  ["out-of-intervals", (x) => exp(-x) + exp(-((x - 300) ** 2)), 0, 8, 1 + sqrt(PI)],
])("%s yields to more intervals", (cause, f, a, maxIntervals, exact) => {
  cureOf(failure(f, a, Infinity, { maxIntervals }, /raise maxIntervals/), "raise-max-intervals", cause);
  expectRight(quad(f, a, Infinity, { maxIntervals: 20 * maxIntervals }), exact);
});

it("break points beyond the memory budget fit in parts of the range", () => {
  const options = { size: 1e5, points: Array.from({ length: 1000 }, (_, i) => (i + 0.5) / 1000), ...RETURN };
  const run = (b) => quadVector((x, out) => void out.fill(x), 0, b, options);
  cureOf(run(1).diagnosis, "integrate-in-parts", "out-of-memory");
  expectNear(run(0.002).value[0], 2e-6, 1e-14);
});

it("rounding meets the tolerance that it offers", () => {
  const found = failure(exp, 0, 1, { relTol: 1e-17, absTol: 0 }, /loosen relTol/);
  const relTol = cureOf(found, "loosen-rel-tol", "rounding").to;
  expectRight(quad(exp, 0, 1, { relTol, absTol: 0 }), E - 1, relTol);
});

it("a range with no double in it moves to 0", () => {
  const b = 1 + Number.EPSILON;
  const { at } = cureOf(failure(exp, 1, b, {}, /move that point to 0/), "move-to-zero", "empty-range");
  expectRight(
    quad((t) => exp(at + t), 1 - at, b - at),
    E * Number.EPSILON,
  );
});

it.each([
  ["underflow", "scale-up", -735, 700],
  ["overflow", "scale-down", 709, -700],
])("%s is cured by %s", (cause, kind, exponent, shift) => {
  const f = (by) => (x) => exp(exponent + by - x / 100);
  cureOf(failure(f(0), 0, 10, {}, /scale it/), kind, cause);
  expectRight(quad(f(shift), 0, 10), -100 * expm1(-0.1) * exp(exponent + shift));
});

it("a jump at the pole is found where the formula must change", () => {
  const weight = { kind: "cauchy", pole: 0.5 };
  const step = (at) => (x) => (x < at ? 1 : 2);
  const found = failure(step(0.5), 0, 1, { weight }, /check the formula/);
  cureOf(found, "check-formula", "jump-at-pole");
  expectRight(quad(step(found.where + 0.25), 0, 1, { weight }), LN2);
});

it("a peak that was not found becomes a point", () => {
  const f = (x) => (abs(x - 0.123456) < 1e-7 ? 1 : 0);
  cureOf(quad(f, 0, 1).caveat, "point-at-peak", "only-zeros");
  expectRight(quad(f, 0, 1, { points: [0.123456] }), 2e-7);
});

describe("quadLog's own advice works for", () => {
  it("too many peaks", () => {
    const logF = (x) => 30 * cos(x);
    const { diagnosis } = quadLog(logF, 0, 64 * PI, { maxIntervals: 5, ...RETURN });
    cureOf(diagnosis, "raise-max-intervals", "too-many-peaks");
    cureOf(diagnosis, "integrate-in-parts");
    expectNear(
      quadLog(logF, 0, 64 * PI).value,
      log(64) + quadLog(logF, 0, PI, { maxIntervals: 5 }).value,
      1e-8,
    );
  });

  it("a large logarithm", () => {
    const logF = (x) => 1e13 - x * x;
    const { diagnosis } = quadLog(logF, -Infinity, Infinity, RETURN);
    const absTol = cureOf(diagnosis, "give-abs-tol", "large-logarithm").to;
    expectNear(quadLog(logF, -Infinity, Infinity, { absTol }).value, 1e13 + log(PI) / 2, absTol);
    cureOf(diagnosis, "drop-constants");
    expectNear(quadLog((x) => -x * x, -Infinity, Infinity).value, log(PI) / 2, 1e-8);
  });

  it("a narrow peak", () => {
    const { diagnosis } = quadLog((x) => -1e40 * (x - 1) ** 2, 0, 2, RETURN);
    const { at } = cureOf(diagnosis, "move-to-zero", "narrow-peak");
    expectNear(quadLog((t) => -1e40 * (t + (at - 1)) ** 2, -at, 2 - at).value, log(PI / 1e40) / 2, 1e-8);
  });

  it("growth without bound", () => {
    const { diagnosis } = quadLog((x) => x, 0, Infinity, RETURN);
    cureOf(diagnosis, "check-formula", "unbounded-growth");
    expectNear(quadLog((x) => x, -diagnosis.where, 0).value, 0, 1e-8);
  });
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
