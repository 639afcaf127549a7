import fc from "fast-check";
import { expect, it } from "vitest";
import { Feature } from "../../src/engine/findings/feature.js";
import { closed, examine, spans } from "./support.js";

function cutsFor(f) {
  const { reading, remedy } = examine(f, closed(0, 1));
  return remedy(Feature.find(reading));
}

it("is not found where the roughness is all over the cell", () => {
  expect(Feature.find(examine((x) => Math.sin(30 * x), closed(0, 1)).reading)).toBeUndefined();
});

it("cuts at a jump, to within rounding, and notes its height", () => {
  const place = fc.integer({ min: 50, max: 950 }).map((n) => n / 1000);
  fc.assert(
    fc.property(place, (at) => {
      const cells = cutsFor((x) => (x < at ? 1 : 3));
      expect(spans(cells)).toEqual([
        [0, expect.closeTo(at, 15)],
        [cells[0].b, 1],
      ]);
      expect(cells[0].upper).toMatchObject({ open: true, step: expect.closeTo(2, 9) });
    }),
  );
});

it.each([
  ["kink", (x) => Math.abs(x - 0.3)],
  ["singularity", (x) => Math.abs(x - 0.3) ** -0.5],
])("opens an edge at a %s", (_, f) => {
  expect(cutsFor(f).map(({ upper }) => upper)).toMatchObject([
    { open: true, x: expect.closeTo(0.3, 12) },
    { x: 1 },
  ]);
});

it("gives a narrow peak a core of its own width, and logarithmic flanks", () => {
  const cells = cutsFor((x) => 1 / (1e-10 + (x - 0.3) ** 2));
  expect(cells.map(({ chart }) => chart.kind)).toEqual(["logarithmic", "linear", "logarithmic"]);
  expect(spans(cells)[1]).toEqual([expect.closeTo(0.3, 4), expect.closeTo(0.3, 4)]);
});
