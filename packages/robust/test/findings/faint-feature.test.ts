import { expect, it } from "vitest";
import { FaintFeature } from "../../src/engine/findings/faint-feature.js";
import { noise } from "../support.js";
import { closed, examine, spans } from "./support.js";

const onBackground = (f) => examine((x) => Math.exp(x) + f(x), closed(0, 1));

it("is not found in a resolved cell, or at the foot of something next door", () => {
  for (const f of [Math.exp, (x) => Math.exp(-200 * x)])
    expect(FaintFeature.find(examine(f, closed(0, 1)).reading)).toBeUndefined();
});

it("follows a trace at the nodes to a tall peak between them", () => {
  const { reading, remedy } = onBackground((x) => 1e-12 / (1e-14 + (x - 0.32) ** 2));
  expect(reading.error).toBeLessThan(1e-8);
  const core = spans(remedy(FaintFeature.find(reading))).find(([a, b]) => a < 0.32 && 0.32 < b);
  expect(core[1] - core[0]).toBeLessThan(1e-6);
});

it.each([
  ["a ripple that is as small as it looks", (x) => 1e-9 * Math.sin(60 * x)],
  ["noise", (x) => 1e-9 * noise(x)],
])("is dismissed for %s", (_, f) => {
  const { reading, remedy } = onBackground(f);
  expect(remedy(FaintFeature.find(reading))).toEqual([]);
});
