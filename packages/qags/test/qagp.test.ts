import { qagp } from "@quadkit/qags";
import { expect, it } from "vitest";

const { abs, log, SQRT2 } = Math;

it("integrates across singularities at the break points, and never samples them", () => {
  const f = (x) => x ** 3 * log(abs((x * x - 1) * (x * x - 2)));
  const { value, status } = qagp(f, 0, 3, { points: [1, SQRT2] });
  expect(status).toBe("ok");
  expect(value).toBeCloseTo(61 * log(2) + (77 / 4) * log(7) - 27, 7);
});

it.each([[[2, 1]], [[1, 1, 2, 2]], [[0, 1, 2, 3]], [[-5, 1, 2, Infinity]], [Float64Array.of(2, 1)]])(
  "drops the points of %o that are repeated, on a limit or outside",
  (points) => {
    const result = qagp(Math.floor, 0, 3, { points });
    expect(result).toMatchObject({ status: "ok", evaluations: 63, value: expect.closeTo(3, 14) });
    expect(result.intervals.map(({ a }) => a)).toEqual([0, 1, 2]);
  },
);

it("leaves the caller's points as they were", () => {
  expect(qagp(Math.floor, 3, 0, { points: Object.freeze([2, 1, 2]) }).value).toBeCloseTo(-3, 14);
});

it("takes no points, or hundreds", () => {
  expect(qagp(log, 0, 1, { points: [] }).value).toBeCloseTo(-1, 12);
  const points = Array.from({ length: 500 }, (_, k) => k);
  expect(qagp(Math.floor, 0, 500, { points }).value).toBeCloseTo((499 * 500) / 2, 9);
});
