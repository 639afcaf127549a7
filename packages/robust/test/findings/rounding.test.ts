import { expect, it } from "vitest";
import { Rounding } from "../../src/engine/findings/rounding.js";
import { closed, examine } from "./support.js";

it("is found where the model is exact", () => {
  expect(Rounding.find(examine((x) => x ** 3, closed(1, 2)).reading)).toBeDefined();
});

it("is not found beside a kink, however faint", () => {
  const f = (x) => x ** 3 + 1e-8 * Math.abs(x - 1.3);
  expect(Rounding.find(examine(f, closed(1, 2)).reading)).toBeUndefined();
});

it.each([
  ["relTol", closed(1, 2)],
  ["absTol", closed(-1, 1)],
])("advises a looser %s, by whether the integral cancels", (option, cell) => {
  const { reading, explain } = examine((x) => x ** 3, cell);
  const { status, message } = explain(Rounding.find(reading));
  expect(status).toBe("roundoff");
  expect(message).toContain(option);
});
