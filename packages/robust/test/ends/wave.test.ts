import { expect, it } from "vitest";
import { findAtEnd } from "../../src/engine/ends/analysis.js";
import { atLimit, examine, outcomeOf, worded } from "../findings/support.js";
import { expectNear } from "../support.js";

const tail = (f) => examine(f, atLimit(Infinity, 16, 8), { stops: [1, Infinity] });
const tip = (f) => examine(f, atLimit(0, 1 / 16), { stops: [0, 1] });

it("is not found in a tail that does not oscillate", () => {
  const { reading, aim } = tail((x) => 1 / (1 + x * x));
  expect(findAtEnd(reading, aim)).toBeUndefined();
});

// Each f is the derivative of an F that tends to 0 at the end.
it.each([
  ["a tail", tail((x) => Math.cos(x) / x - Math.sin(x) / x ** 2), ({ a }) => -Math.sin(a) / a],
  [
    "a tail with a drift",
    tail((x) => Math.cos(x) / x - (2 + Math.sin(x)) / x ** 2),
    ({ a }) => -(2 + Math.sin(a)) / a,
  ],
  [
    "waves that crowd toward 0",
    tip((x) => 2 * x * Math.sin(1 / x) - Math.cos(1 / x)),
    ({ b }) => b * b * Math.sin(1 / b),
  ],
])("sums %s, once", (_, { reading, aim, remedy }, exact) => {
  const [waiting] = remedy(findAtEnd(reading, aim));
  expect(waiting).toMatchObject({ finding: { pending: true }, takesOver: true });
  // The audit applies the remedy of a pending cell.
  const [{ cell, given, finding }] = remedy(waiting.finding);
  expect([cell.a, cell.b, finding.pending]).toEqual([waiting.cell.a, waiting.cell.b, undefined]);
  expectNear(given.value, exact(cell), given.error);
  expect(given.error).toBeLessThan(1e-9);
  expect(findAtEnd(reading, aim)).toBeUndefined();
});

it.each([
  ["a damped wave", tail((x) => Math.sin(x) * Math.exp(-x / 3))],
  ["a steady wave beside a point", tip((x) => Math.sin(3000 * x))],
])("is dismissed for %s", (_, { reading, aim, remedy }) => {
  expect(remedy(findAtEnd(reading, aim))).toEqual([]);
});

it("gives sin x no value, though the taper would", () => {
  const { reading, aim, remedy, measure } = tail(Math.sin);
  const [part] = measure(remedy(findAtEnd(reading, aim)));
  expect(worded(part.settled.overrule(part, outcomeOf([part], aim)))).toMatchObject({
    status: "divergent",
    message: expect.stringMatching(/Infinity.*oscillates/),
    valueless: true,
  });
});
