import fc from "fast-check";
import { expect, it } from "vitest";
import { Divergence } from "../../src/engine/findings/divergence.js";
import { atLimit, examine, laddered, worded } from "./support.js";

const probed = (f, limit = 0) => examine(f, laddered(atLimit(limit, 1)));

it("is found for a power just if that has no integral", () => {
  const power = fc.integer({ min: -200, max: -10 }).map((n) => n / 100);
  fc.assert(
    fc.property(power, (p) => (Divergence.find(probed((x) => x ** p).reading) !== undefined) === p <= -1),
  );
});

it("is not found where the growth stops further in, or before that has been probed", () => {
  expect(Divergence.find(probed((x) => 1 / (x + 1e-20)).reading)).toBeUndefined();
  expect(Divergence.find(examine((x) => 1 / x, atLimit(0, 1)).reading)).toBeUndefined();
});

it("gives an infinity of the sign of f", () => {
  const { reading, aim } = probed((x) => -1 / x);
  expect(Divergence.find(reading).integral(reading, aim.problem).value).toBe(-Infinity);
});

it.each([
  [(x) => x ** -1.5, 0, /x = 0.*x\^-1\.5/],
  [(x) => x ** -0.5, Infinity, /Infinity.*x\^-0\.5/],
])("names the place and the power of %s", (f, limit, words) => {
  const { reading, part } = probed(f, limit);
  expect(worded(Divergence.find(reading).overrule(part, { problem: {} }))).toMatchObject({
    status: "divergent",
    message: expect.stringMatching(words),
  });
});
