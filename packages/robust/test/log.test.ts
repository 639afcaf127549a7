import { ABILITIES, QuadratureError, type Result } from "@quadkit/adaptive";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { quadLog } from "../src/index.js";
import { expectNear, RETURN, recorded, vectorize } from "./support.js";

type LogF = (x: number) => number;
const { abs, log, PI } = Math;

/** Stirling's series, which is exact to rounding from 100 up. */
const logFactorial = (n: number) => n * log(n) - n + log(2 * PI * n) / 2 + 1 / (12 * n) - 1 / (360 * n ** 3);
const bell = (centre: number, width: number) => (x: number) => -(((x - centre) / width) ** 2) / 2;
const logBell = (width: number) => log(width * Math.sqrt(2 * PI));
const mixture = (parts: LogF[]) => (x: number) => {
  const ys = parts.map((part) => part(x));
  const top = Math.max(...ys);
  return top + log(ys.reduce((sum, y) => sum + Math.exp(y - top), 0));
};
const between = (from: number, to: number) =>
  fc.noBias(fc.integer({ min: 0, max: 1e9 })).map((n) => from + ((to - from) * n) / 1e9);

function expectLog(result: Result, exact: number, distance = 1e-8): void {
  expect(result.status, result.message).toBe("ok");
  expectNear(result.value, exact, distance);
}

describe("quadLog", () => {
  test.each<[string, LogF, number, number, number]>([
    ["x^600 (1-x)^600", (x) => 600 * log(x * (1 - x)), 0, 1, 2 * logFactorial(600) - logFactorial(1201)],
    ["x^150 e^-x", (x) => 150 * log(x) - x, 0, Infinity, logFactorial(150)],
    ["x^229 exp(-x²/2)", (x) => 229 * log(x) - (x * x) / 2, 0, Infinity, 114 * log(2) + logFactorial(114)],
    ["a peak at 1e100", bell(1e100, 1e97), -Infinity, Infinity, logBell(1e97)],
    ["a peak at 1e-30", bell(1e-30, 1e-33), -1, 1, logBell(1e-33)],
    ["modes far apart", mixture([bell(0, 1), bell(1e6, 1)]), -Infinity, Infinity, logBell(2)],
    ["modes close together", mixture([bell(0.3, 1e-6), bell(0.3001, 1e-6)]), 0, 1, logBell(2e-6)],
    ["a mode at a limit", (x) => -1e9 * (x - 1), 1, 2, -log(1e9)],
    [
      "a mode at the edge of the support",
      (x) => (x > 3 ? -1e5 * x : -Infinity),
      0,
      Infinity,
      -3e5 - log(1e5),
    ],
    [
      "a support that only a search finds",
      (x) => (abs(x - 0.301) < 1e-3 ? -5000 : -Infinity),
      0,
      1,
      log(2e-3) - 5000,
    ],
    ["a singular lower limit", (x) => -0.99 * log(x) - 1000, 0, 1, log(100) - 1000],
    ["a singular upper limit", (x) => 1000 - 0.9 * log(1 - x), 0, 1, log(10) + 1000],
    ["a slow tail", (x) => -1.01 * log(x), 1, Infinity, log(100)],
  ])("integrates %s", (_, logF, a, b, exact) => expectLog(quadLog(logF, a, b), exact));

  test("finds every mode of a mixture, at any place and height", () => {
    const modes = fc.array(fc.tuple(between(0.05, 0.95), between(1, 3)), { minLength: 1, maxLength: 4 });
    fc.assert(
      fc.property(
        modes,
        between(0, 6),
        between(-6, -3),
        between(-1e5, 1e5),
        (drawn, size, sharpness, height) => {
          const [scale, width] = [10 ** size, 10 ** (size + sharpness)];
          const logF = mixture(drawn.map(([place, breadth]) => bell(place * scale, breadth * width)));
          const total = drawn.reduce((sum, [, breadth]) => sum + breadth * width, 0);
          expectLog(
            quadLog((x) => height + logF(x), -Infinity, Infinity),
            height + logBell(total),
          );
        },
      ),
      { numRuns: 40 },
    );
  });

  test("takes the likelihood of a million data, summed term by term", () => {
    // The data are 4 and 6 in turn, so their squared deviations from the mean 5 add up to n.
    const n = 1e6;
    const logF = (mean: number) => {
      let sum = 0;
      for (let i = 0; i < n; i++) sum -= (4 + 2 * (i & 1) - mean) * (4 + 2 * (i & 1) - mean);
      return sum;
    };
    const result = quadLog(logF, 0, 10, RETURN);
    expect(result.error).toBeLessThan(1e-4);
    expectLog(result, log(PI / n) / 2 - n, Math.max(result.error, 1e-8));
  });

  test("lets rounding suffice only without absTol, and its advice works", () => {
    const logF = (x: number) => -1e9 - (x * x) / 2;
    const exact = logBell(1) - 1e9;
    const lenient = quadLog(logF, -50, 50);
    expectLog(lenient, exact, lenient.error);
    expect(lenient.message).toMatch(/rounding level/);
    const strict = quadLog(logF, -50, 50, { absTol: 0, ...RETURN });
    expect(strict.status).toBe("roundoff");
    const absTol = Number(/absTol of (\S+)/.exec(strict.message)?.[1]);
    expectLog(quadLog(logF, -50, 50, { absTol }), exact, absTol);
  });

  test("gives -Infinity for an integral of 0", () => {
    for (const result of [quadLog(() => -Infinity, 0, Infinity), quadLog(() => 0, 1, 1)])
      expect(result).toMatchObject({ value: -Infinity, error: 0, status: "ok" });
  });

  test.each<[string, LogF, number, number, string]>([
    ["NaN", log, -1, 1, "non-finite"],
    ["Infinity", () => Infinity, 0, 1, "non-finite"],
    ["a constant", () => -5000, 0, Infinity, "divergent"],
    ["growth that overflows logF", (x) => x * x, 0, Infinity, "divergent"],
    ["a pole at 0", (x) => -5 * log(x), 0, 1, "divergent"],
    ["a pole inside", (x) => -log(abs(x - 0.3)), 0, 1, "divergent"],
    ["a peak between doubles", bell(1 / 3, 1e-20), 0, 1, "bad-integrand"],
    ["a logF with no digits after the point", (x) => -1e18 - x * x, -9, 9, "roundoff"],
  ])("flags %s", (_, logF, a, b, status) => {
    const result = quadLog(logF, a, b, RETURN);
    expect(result.status).toBe(status);
    expect(result.message).not.toMatch(/weight/);
    expect(() => quadLog(logF, a, b)).toThrow(QuadratureError);
  });

  test("takes points, a scan, hints and a vectorized logF", () => {
    const box = (x: number) => (abs(x - 0.7) < 1e-4 ? 900 : 0);
    const hinted = Object.assign((x: number) => box(x), { [ABILITIES]: { hints: () => [0.7] } });
    const results = [
      quadLog(box, 0, 1, { points: [0.7] }),
      quadLog(hinted, 0, 1),
      quadLog(vectorize(box), 0, 1, { scan: 10_000, vectorized: true }),
    ];
    for (const result of results) expectLog(result, 900 + log(2e-4));
  });

  test("counts every evaluation, keeps off limits and points, and gives intervals in logarithms", () => {
    const { f, xs } = recorded((x) => 2000 - 1e3 * abs(x - 0.5));
    const { value, evaluations, intervals } = quadLog(f, 0, 1, { points: [0.5] });
    expect(evaluations).toBe(xs.length);
    expect(xs.filter((x) => x <= 0 || x === 0.5 || x >= 1)).toEqual([]);
    expectNear(
      intervals.reduce((sum, part) => sum + Math.exp(part.value - value), 0),
      1,
      1e-8,
    );
  });

  test("refuses what has no logarithm", () => {
    expect(() => quadLog(log, 2, 1)).toThrow(/quadLog: b must be at least a = 2/);
    const weighted = { relTol: 1e-6, weight: { kind: "sin", omega: 1 } };
    expect(() => quadLog(log, 1, 2, weighted)).toThrow(/add its logarithm to logF/);
  });
});
