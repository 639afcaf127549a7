import { CauchyIntegral } from "@quadkit/piecewise";
import fc from "fast-check";
import { expect, it } from "vitest";
import { between, evenPieces, expectWithin } from "./support.js";

it("transforms a line of 20,000 exact pieces, with the pole anywhere or on a joint", () => {
  const integral = new CauchyIntegral(evenPieces((x) => 1 + x, 20_000));
  const joints = fc.integer({ min: 1, max: 19_999 }).map((i) => i / 20_000);
  fc.assert(
    fc.property(fc.oneof(between(-1, 2), joints), (c) => {
      fc.pre(c !== 0 && c !== 1);
      const { value, error } = integral.at(c);
      expectWithin(value, 1 + (1 + c) * Math.log(Math.abs((1 - c) / c)), error);
      expect(error).toBeLessThan(1e-11);
    }),
  );
});

it("has no value on a jump", () => {
  const step = new CauchyIntegral(evenPieces((x) => (x < 0.5 ? 1 : 2), 2));
  expect(step.at(0.5)).toEqual({ value: Number.NaN, error: Infinity });
});
