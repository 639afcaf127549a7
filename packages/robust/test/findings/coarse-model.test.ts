import { expect, it } from "vitest";
import { CoarseModel } from "../../src/findings/coarse-model.js";
import { closed, examine } from "./support.js";

const bell = (x) => 1 / (1 + 4 * x * x);

function find(f, options, whole = {}) {
  const { reading, totals } = examine(f, closed(-1, 1), options);
  return CoarseModel.find(reading, { ...totals, ...whole });
}

it("is found in a loose model only if f itself is wanted", () => {
  expect(find(bell, { use: "weighted" })).toBeDefined();
  expect(find(bell, { use: "integral" })).toBeUndefined();
});

it("is not found in a close model, or in a cell of no weight", () => {
  expect(find(Math.exp, { use: "weighted" })).toBeUndefined();
  expect(find(bell, { use: "weighted", tolerance: 1e20 }, { magnitude: 1e30 })).toBeUndefined();
});

it("is found where a running integral enters a steep rise, unless much came before", () => {
  const steep = (x) => Math.exp(8 * (x - 1));
  const options = { use: "running", tolerance: 1e-6 };
  expect(find(steep, options)).toBeDefined();
  expect(find(steep, options, { magnitudeBefore: 1 })).toBeUndefined();
});
