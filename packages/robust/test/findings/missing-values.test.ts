import { expect, it } from "vitest";
import { MissingValues } from "../../src/engine/findings/missing-values.js";
import { closed, examine, spans } from "./support.js";

it("is not found at a singularity that no sample hits", () => {
  expect(MissingValues.find(examine((x) => 1 / (x - 0.3), closed(-1, 1)).reading)).toBeUndefined();
});

it("steps over a lone point", () => {
  const { reading, remedy } = examine((x) => Math.sin(x) / x, closed(-1, 1));
  const cells = remedy(MissingValues.find(reading));
  expect(spans(cells)).toEqual([
    [-1, 0],
    [0, 1],
  ]);
  expect(cells[0].upper.open).toBe(true);
});

it("finds the borders of a stretch, and settles it as a void", () => {
  const { reading, remedy } = examine((x) => Math.sqrt(x * x - 0.25), closed(-1, 1));
  const cells = remedy(MissingValues.find(reading));
  expect(cells.map(({ finding }) => finding?.kind)).toEqual([undefined, "void", undefined]);
  expect(spans(cells)[1]).toEqual([expect.closeTo(-0.5, 15), expect.closeTo(0.5, 15)]);
});

it("leaves no value if the run ends before its remedy", () => {
  const { reading, explain } = examine(Math.sqrt, closed(-1, 1));
  expect(explain(MissingValues.find(reading))).toMatchObject({
    status: "non-finite",
    message: expect.stringContaining("[-1, 1]"),
    valueless: true,
  });
});
