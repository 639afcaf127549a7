import { expect, it } from "vitest";
import { INTEGRAL, POINTWISE, RUNNING } from "../../src/engine/accuracy.js";
import { CoarseModel } from "../../src/engine/findings/coarse-model.js";
import { closed, examine } from "./support.js";

const bell = (x) => 1 / (1 + 4 * x * x);

function find(f, options, whole = {}) {
  const { reading, totals } = examine(f, closed(-1, 1), options);
  return CoarseModel.find(reading, { ...totals, ...whole });
}

it("is found in a loose model only if f itself is wanted", () => {
  expect(find(bell, { accuracy: POINTWISE })).toBeDefined();
  expect(find(bell, { accuracy: INTEGRAL })).toBeUndefined();
});

it("is not found in a close model, or in a cell of no weight", () => {
  expect(find(Math.exp, { accuracy: POINTWISE })).toBeUndefined();
  expect(find(bell, { accuracy: POINTWISE, tolerance: 1e20 }, { magnitude: 1e30 })).toBeUndefined();
});

it("is found where a running integral enters a steep rise, unless much came before", () => {
  const steep = (x) => Math.exp(8 * (x - 1));
  const options = { accuracy: RUNNING, tolerance: 1e-6 };
  expect(find(steep, options)).toBeDefined();
  expect(find(steep, options, { magnitudeBefore: 1 })).toBeUndefined();
});
