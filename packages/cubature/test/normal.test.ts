import fc from "fast-check";
import { expect, it } from "vitest";
import { normalBelow, normalQuantile } from "../src/domains/normal.js";
import { between } from "./support.js";

it.each([
  [-37, 5.7255712225245764e-300],
  [-9, 1.1285884059538405e-19],
  [-2.1, 0.017864420562816553],
  [-1.9, 0.028716559816001807],
  [-0.3, 0.3820885778110474],
  [1.2, 0.8849303297782917],
])("agrees with mpmath's probability below %d", (x, probability) => {
  expect(Math.abs(normalBelow(x) / probability - 1)).toBeLessThan(1e-13);
});

it("inverts it, out to the last doubles", () => {
  const holds = (x) => Math.abs(normalQuantile(normalBelow(x)) - x) < 1e-9;
  fc.assert(fc.property(fc.oneof(between(-37, 0), between(-3, 3)), holds), { numRuns: 1000 });
});
