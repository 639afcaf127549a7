import { qawc } from "@quadkit/qawc";
import { expect, it } from "vitest";

const { abs, atan, log } = Math;

it("gives the published example", () => {
  const g = (x) => 1 / (x * x + 0.01 ** 2);
  const { value, error, status, evaluations, intervals } = qawc(g, -1, 1, {
    pole: 0.5,
    absTol: 0,
    relTol: 1e-4,
  });
  expect([value.toFixed(2), error.toExponential(2), status]).toEqual(["-628.46", "1.32e-2", "ok"]);
  expect([evaluations, intervals.length]).toEqual([255, 8]);
});

const POLES = [
  2,
  1,
  0.3,
  3.99,
  -0.1,
  4.2,
  -7,
  1e8,
  1e-3,
  1e-12,
  -1e-12,
  1e-300,
  -1e-300,
  4 - 2 ** -51,
  4 + 2 ** -50,
];

it.each(POLES)("integrates 1/(1 + x²) on [0, 4] with the pole at %d", (pole) => {
  const exact = (log(abs(4 - pole)) - log(abs(pole)) - log(17) / 2 - pole * atan(4)) / (1 + pole * pole);
  const { value, status, intervals } = qawc((x) => 1 / (1 + x * x), 0, 4, { pole, relTol: 1e-11 });
  expect(status).toBe("ok");
  expect(abs(value / exact - 1)).toBeLessThan(1e-11);
  expect(intervals.map(({ a }) => a)).not.toContain(pole);
});

it("uses Clenshaw–Curtis while the pole is within a twentieth of the length", () => {
  const points = (pole) => qawc(() => 1, 0, 20, { pole, maxIntervals: 1 }).evaluations;
  expect([-1.01, -0.99, 10, 20.99, 21.01].map(points)).toEqual([15, 25, 25, 25, 15]);
});

it("meets absTol for a principal value of 0", () => {
  const result = qawc(Math.cos, -1, 1, { pole: 0, absTol: 1e-12 });
  expect(result).toMatchObject({ status: "ok", value: expect.closeTo(0, 12) });
});

it("fails where g jumps at the pole, so that there is no principal value", () => {
  const { status, message } = qawc((x) => (x > 0.3 ? 1 : 0), 0, 1, { pole: 0.3 });
  expect(status).toBe("bad-integrand");
  expect(message).toContain("x = 0.3");
});
