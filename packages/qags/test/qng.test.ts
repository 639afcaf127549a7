import { qng } from "@quadkit/qags";
import { expect, it } from "vitest";

it.each([
  [1, 21],
  [20, 43],
  [50, 87],
])("integrates cos %ix with %i points, and samples none twice", (omega, points) => {
  const xs = new Set();
  const result = qng((x) => xs.add(x) && Math.cos(omega * x), 0, 1);
  expect(result).toMatchObject({ status: "ok", evaluations: points, intervals: [{ a: 0, b: 1 }] });
  expect(result.value).toBeCloseTo(Math.sin(omega) / omega, 14);
  expect(xs.size).toBe(points);
});

it("gives its best value when it runs out of rules, and advises another routine", () => {
  const { value, error, status, message } = qng(Math.sqrt, 0, 1);
  expect(status).toBe("limit-reached");
  expect(Math.abs(value - 2 / 3)).toBeLessThan(Math.min(error, 1e-7));
  expect(message).toMatch(/87 points.*try qags/);
});

it("is not held back by maxIntervals", () => {
  expect(qng((x) => Math.cos(50 * x), 0, 1, { maxIntervals: 1 }).status).toBe("ok");
});
