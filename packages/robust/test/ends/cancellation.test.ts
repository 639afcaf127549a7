import { expect, it } from "vitest";
import { Cell } from "../../src/engine/cells/cell.js";
import { Sample } from "../../src/engine/cells/sample.js";
import { findAtEnd } from "../../src/engine/ends/analysis.js";
import { quad } from "../../src/entry/quad.js";
import { examine, outcomeOf, worded } from "../findings/support.js";
import { expectNear, RETURN } from "../support.js";

/** A stretch of a tail, within which 1 + 1/x² rounds to 1. */
const tail = (f) =>
  examine(f, Cell.between(new Sample(1e6), new Sample(1e10), 0), { stops: [0, Infinity], tolerance: 1e-9 });
const cancelling = (x) => 1 - (x * x) / (1 + x * x);

it("is not found in the same function written well, or in a step down to 0", () => {
  for (const { reading, aim } of [tail((x) => 1 / (1 + x * x)), tail((x) => (x < 1e8 ? 1 : 0))])
    expect(findAtEnd(reading, aim)).toBeUndefined();
});

it("continues f from where it is clean, once", () => {
  const { reading, aim, remedy } = tail(cancelling);
  const [{ cell, given, takesOver }] = remedy(findAtEnd(reading, aim));
  expect([cell.b, takesOver]).toEqual([Infinity, true]);
  expectNear(given.value, Math.atan(1 / cell.a), given.error);
  // The zeros from 1e8 on hide ten times as much.
  expect(given.error).toBeLessThan(1e-9);
  expect(findAtEnd(reading, aim)).toBeUndefined();
});

it("is dismissed where a clean f is cut off", () => {
  const { reading, aim, remedy } = tail((x) => (x < 1e8 ? x ** -2 : 0));
  expect(remedy(findAtEnd(reading, aim))).toEqual([]);
});

it("does not take a wide stair under a smooth factor for a clean f", () => {
  const { status } = quad((x) => Math.log(1 + 1 / x) / Math.log(x), 2, Infinity, { relTol: 1e-3, ...RETURN });
  expect(status).not.toBe("ok");
});

it.each([
  ["roundoff", cancelling],
  ["divergent", (x) => x * cancelling(x)],
])("says %s of %s", (status, f) => {
  const { reading, aim, remedy, measure } = tail(f);
  const [part] = measure(remedy(findAtEnd(reading, aim)));
  expect(worded(part.settled.explain(part, outcomeOf([part], aim)))).toMatchObject({
    status,
    message: expect.stringMatching(/Infinity.*log1p/),
  });
});
