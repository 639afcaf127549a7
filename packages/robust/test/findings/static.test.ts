import { expect, it } from "vitest";
import { Static } from "../../src/engine/findings/static.js";
import { CROWDED } from "../../src/engine/steps/close-look.js";
import { closed, examine } from "./support.js";

/** Exactly 0, but for rounding. */
const nothing = (x) => Math.exp(Math.log(x)) - x;
const crowded = (f, count = CROWDED) => examine(f, closed(100, 200), { count });

it("is suspected of a rough cell only, and only in a crowded mesh", () => {
  for (const { reading, aim } of [crowded(Math.sqrt), crowded(nothing, 1)])
    expect(Static.find(reading, aim)).toBeUndefined();
});

it("settles a cell of pure rounding, and asks for an absolute tolerance", () => {
  const { reading, aim, remedy, explain } = crowded(nothing);
  const finding = Static.find(reading, aim);
  expect(remedy(finding)).toEqual([{ cell: reading.cell, finding }]);
  expect(Static.prevails(aim)).toBe(true);
  expect(explain(finding)).toMatchObject({
    status: "roundoff",
    message: expect.stringMatching(/noise.*\[100, 200\].*absTol/),
  });
});

it("is dismissed for a fast wave, until the mesh has doubled", () => {
  const { reading, aim, remedy } = crowded((x) => Math.sin(1e4 * x));
  expect(remedy(Static.find(reading, aim))).toEqual([]);
  expect(Static.find(reading, aim)).toBeUndefined();
  aim.count *= 2;
  expect(Static.find(reading, aim)).toBeDefined();
});
