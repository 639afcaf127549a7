import { quad } from "@quadkit/robust";
import { expect, it } from "vitest";
import { findAtEnd, findDoubtfulEnd } from "../../src/engine/ends/analysis.js";
import { isSlow } from "../../src/engine/ends/slow-end.js";
import { atLimit, examine, outcomeOf, spans, worded } from "../findings/support.js";
import { expectNear } from "../support.js";

const START = 1e12;
const tail = (f, octaves = 8) => examine(f, atLimit(Infinity, START, octaves), { stops: [2, Infinity] });
const overLog = (power) => (x) => 1 / x / Math.log(x) ** power;

it("is not found in a pure power, or before the end has been cut back", () => {
  for (const { reading } of [tail((x) => x ** -1.05), tail(overLog(2), 0)])
    expect(isSlow(reading, "steep")).toBe(false);
});

it.each([1.5, 2, 4])("sums 1/(x ln^%d x) beyond the doubles, once", (power) => {
  const { reading, aim, remedy } = tail(overLog(power));
  const cells = remedy(findAtEnd(reading, aim));
  expect(spans(cells)).toEqual([[START, Infinity]]);
  const { value, error } = cells[0].given;
  expectNear(value, Math.log(START) ** (1 - power) / (power - 1), error);
  expect(error).toBeLessThan(1e-9 * value);
  expect(findAtEnd(reading, aim)).toBeUndefined();
});

it("is dismissed where f comes to an end of its own", () => {
  const { reading, aim, remedy } = tail((x) => (x < 1e25 ? overLog(2)(x) : 0));
  expect(remedy(findAtEnd(reading, aim))).toEqual([]);
});

it("calls 1/(x ln x) divergent, however faint", () => {
  const { reading, aim, remedy, measure } = tail((x) => 1e-20 * overLog(1)(x));
  const [part] = measure(remedy(findDoubtfulEnd(reading, aim)));
  expect(worded(part.settled.overrule(part, outcomeOf([part], aim)))).toMatchObject({
    status: "divergent",
    message: expect.stringContaining("Infinity"),
  });
});

it.each([0.3, 0.1, 0.03])(
  "does not understate the rest of a slow end that also cancels, at relTol %d",
  (relTol) => {
    const f = (x) => ((1 - (x * x) / (1 + x * x)) * (1 + x * x)) / x / (25 + Math.log(x) ** 2);
    const { value, error } = quad(f, 1, Infinity, { relTol, onFailure: "return" });
    expect(Math.abs(value - Math.PI / 10)).toBeLessThanOrEqual(error);
  },
);
