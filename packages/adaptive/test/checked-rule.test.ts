import { integrate } from "@quadkit/adaptive";
import { kronrod15 } from "@quadkit/rules";
import { expect, it } from "vitest";

const run = (scheme) => () => integrate(Math.exp, 0, 1, scheme);

it.each([
  ["returns its estimate", () => ({ value: 1, error: 0 })],
  ["sets no error", (interval) => Object.assign(interval, { value: 1 })],
])("refuses a rule that %s", (_, estimate) => {
  expect(run({ rule: { ...kronrod15, estimate } })).toThrow(/estimate must set the value and the error/);
});

it.each([undefined, 16, -1])("refuses a rule whose locate gives %s", (count) => {
  expect(run({ rule: { ...kronrod15, locate: () => count } })).toThrow(/locate must be the number of points/);
});

it("refuses an unknown key in a scheme", () => {
  expect(run({ rule: kronrod15, extrapolation: true })).toThrow(/unknown key "scheme.extrapolation"/);
});

it("points to quad when there is no scheme", () => {
  expect(run(undefined)).toThrow(/use quad/);
});
