import { Goal, Tolerance } from "@quadkit/adaptive";
import fc from "fast-check";
import { expect, it } from "vitest";

const ROUNDING = 100 * Number.EPSILON;
const tolerance = (relTol, absTol, roundingSuffices) =>
  new Tolerance(new Goal(relTol, absTol, 1), roundingSuffices);

it("allows the larger of the relative and the absolute tolerance", () => {
  expect([1, 16].map((size) => tolerance(1 / 8, 1, false).allowed(size, size))).toEqual([1, 2]);
});

it("allows the rounding of an integral that cancels, unless the caller gave absTol", () => {
  expect(tolerance(1e-8, 0, true).allowed(0, 4)).toBe(4 * ROUNDING);
  expect(tolerance(1e-8, 0, false).allowed(0, 4)).toBe(0);
});

it("allows faint noise as a last resort, well within relTol, unless the caller gave absTol", () => {
  expect(tolerance(1e-8, 0, true).lastResort(4)).toBe(4e-12);
  expect(tolerance(1e-12, 0, true).lastResort(4)).toBe(1e-12 / 4);
  expect(tolerance(1e-8, 0, false).lastResort(4)).toBe(0);
});

it.each([
  ["an ordinary integral", 100, 3e-6, 100, { kind: "loosen-rel-tol", to: 1e-6 }],
  ["one that cancels", 100, 3e-6, 1e6, { kind: "give-abs-tol", to: 1e-4 }],
  ["one with hardly a digit", 100, 20, 100, { kind: "give-abs-tol", to: 100 }],
])("offers a round tolerance for %s", (_, size, error, magnitude, cure) => {
  expect(Tolerance.looser(size, error, magnitude)).toEqual(cure);
});

it("offers one that the error meets with room to spare, and not ten times more", () => {
  const power = fc.integer({ min: -2000, max: 2000 }).map((n) => 10 ** (n / 100));
  fc.assert(
    fc.property(power, power, power, (size, error, rest) => {
      const { kind, to } = Tolerance.looser(size, error, size + rest);
      const looser = kind === "give-abs-tol" ? tolerance(0, to, false) : tolerance(to, 0, false);
      const room = looser.allowed(size, size + rest) / error;
      expect(room).toBeGreaterThanOrEqual(4);
      expect(room).toBeLessThan(40);
    }),
  );
});
