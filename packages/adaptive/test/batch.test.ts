import { Batch } from "@quadkit/adaptive";
import { expect, it } from "vitest";

it.each([1, 2, 64])("starts with room for 1,024 points of width %d", (width) => {
  const { xs, ys } = new Batch(width);
  expect([xs.length, ys.length]).toEqual([1024, 1024 * width]);
});

it.each([65, 4001, 100_000])("starts small at width %d, and grows on request", (width) => {
  const batch = new Batch(width);
  expect(batch.ys.length).toBeLessThanOrEqual(65_536 + 8 * width);
  batch.reserve(21);
  batch.count = 21;
  batch.blank();
  const [xs, ys] = batch.views();
  expect([xs.length, ys.length]).toEqual([21, 21 * width]);
  expect(ys.every(Number.isNaN)).toBe(true);
});

it.each(["xs", "ys"] as const)("recovers when the buffer of %s has been transferred", (name) => {
  const batch = new Batch(2);
  batch.count = 5;
  batch.views();
  structuredClone(null, { transfer: [batch[name].buffer] });
  batch.reserve(5);
  expect(batch.views().map((view) => view.length)).toEqual([5, 10]);
});
