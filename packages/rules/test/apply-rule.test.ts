import { expect, test, vi } from "vitest";
import { applyRule, kronrod21, type Rule } from "../src/index.js";

test("a rule gives the integral and an error that covers the true one", () => {
  const { value, error } = applyRule(kronrod21, Math.sqrt, 0, 1);
  expect(Math.abs(value - 2 / 3)).toBeLessThan(error);
  expect(error).toBeLessThan(0.01);
});

test("reversed limits negate the value and keep the error", () => {
  const { value, error } = applyRule(kronrod21, Math.exp, 0, 3);
  expect(applyRule(kronrod21, Math.exp, 3, 0)).toEqual({ value: -value, error });
});

test("equal limits give 0 with no evaluation", () => {
  const f = vi.fn(Math.exp);
  expect(applyRule(kronrod21, f, 2, 2)).toEqual({ value: 0, error: 0 });
  expect(f).not.toHaveBeenCalled();
});

test("a user's rule is sampled only as often as it asks", () => {
  const midpoint: Rule = {
    size: 5,
    locate({ a, b }, xs, offset) {
      xs[offset] = (a + b) / 2;
      return 1;
    },
    estimate(interval, ys, offset) {
      interval.value = (interval.b - interval.a) * ys[offset];
    },
  };
  const f = vi.fn((x: number) => x);
  expect(applyRule(midpoint, f, 1, 3).value).toBe(4);
  expect(f.mock.calls).toEqual([[2]]);
});

test("a mistake in the call names the argument and what was received", () => {
  expect(() => applyRule(21 as never, Math.exp, 0, 1)).toThrow(/^rule must .* received 21$/);
  expect(() => applyRule(kronrod21, "x" as never, 0, 1)).toThrow(
    new TypeError('f must be a function; received "x"'),
  );
  expect(() => applyRule(kronrod21, Math.exp, 0, Infinity)).toThrow(
    new RangeError("b must be a finite number; received Infinity"),
  );
  expect(() => applyRule(kronrod21, Math.exp, 0n as never, 1)).toThrow(
    new TypeError("a must be a finite number; received 0n"),
  );
  expect(() => applyRule(kronrod21, (async () => 1) as never, 0, 1)).toThrow(
    /^f must return a number; .*Promise/,
  );
});
