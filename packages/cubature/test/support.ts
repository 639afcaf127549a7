import fc from "fast-check";
import { expect } from "vitest";

export const RETURN = { onFailure: "return" } as const;

export const filled = (length, value) => new Array(length).fill(value);
export const unitCube = (dimension) => [filled(dimension, 0), filled(dimension, 1)] as const;
export const wholeSpace = (dimension) => [filled(dimension, -Infinity), filled(dimension, Infinity)] as const;

/** Spread evenly, where `fc.double` favours the ends and tiny values. */
export const between = (min, max) => fc.noBias(fc.nat(1e6)).map((n) => min + ((max - min) * n) / 1e6);
export const listOf = (length, item) => fc.array(item, { minLength: length, maxLength: length });

export const product = (factors) => factors.reduce((total, factor) => total * factor, 1);
export const squaredDistance = (p, centre) => centre.reduce((sum, c, i) => sum + (p[i] - c) ** 2, 0);

export function expectRight(result, exact, relTol) {
  expect(result.status, result.message).toBe("ok");
  expect(Math.abs(result.value - exact), `${result.value} in place of ${exact}`).toBeLessThanOrEqual(
    relTol * Math.abs(exact),
  );
}
