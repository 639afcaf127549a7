import type { Result } from "@quadkit/adaptive";
import { quad } from "@quadkit/robust";
import { expect } from "vitest";

export const RETURN = { onFailure: "return" } as const;

/** The result is ok, and its value is within a relative tolerance of the exact one. */
export function expectRight(result: Result, exact: number, relTol = 1e-8): void {
  expect(result.status, result.message).toBe("ok");
  expectNear(result.value, exact, relTol * Math.abs(exact));
}

export function expectNear(value: number, exact: number, distance: number): void {
  expect(Math.abs(value - exact), `${value} in place of ${exact}`).toBeLessThanOrEqual(distance);
}

/** The diagnosis of a failure whose message gives the advice. */
export function failure(f, a, b, options, advice) {
  const { status, message, diagnosis } = quad(f, a, b, { ...options, ...RETURN });
  expect(status).not.toBe("ok");
  expect(message).toMatch(advice);
  return diagnosis;
}

/** The cure of one kind, which a diagnosis of that cause must offer. */
export function cureOf({ cause, cures }, kind, expectedCause = cause) {
  expect(cause).toBe(expectedCause);
  expect(cures.map((cure) => cure.kind)).toContain(kind);
  return cures.find((cure) => cure.kind === kind);
}

/** An integrand, and the points at which it has been called. */
export function recorded(f: (x: number) => number) {
  const xs: number[] = [];
  const g = (x: number): number => {
    xs.push(x);
    return f(x);
  };
  return { f: g, xs };
}

export const vectorize = (f: (x: number) => number) => (xs: Float64Array, ys: Float64Array) =>
  ys.set(xs.map((x) => f(x)));

/** Noise in [−½, ½) that depends on x alone. */
export function noise(x: number): number {
  const hash = 43758.5453 * Math.sin(1e7 * x);
  return hash - Math.floor(hash) - 0.5;
}
