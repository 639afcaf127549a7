import { expect, it } from "vitest";
import { Roughness } from "../../src/engine/findings/roughness.js";
import { closed, examine, spans } from "./support.js";

const bell = (x) => 1 / (1 + 4 * x * x);

it("is found where a smooth shape is nearly resolved", () => {
  expect(Roughness.find(examine(bell, closed(-1, 1)).reading)).toBeDefined();
});

it("is not found at a jump", () => {
  expect(Roughness.find(examine((x) => Math.sign(x - 0.3), closed(-1, 1)).reading)).toBeUndefined();
});

it("halves the cell, which leaves far less error", () => {
  const { reading, remedy, measure } = examine(bell, closed(-1, 1));
  const halves = remedy(Roughness.find(reading));
  expect(spans(halves)).toEqual([
    [-1, 0],
    [0, 1],
  ]);
  for (const { error } of measure(halves)) expect(error).toBeLessThan(reading.error / 100);
});
