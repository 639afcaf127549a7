import { expect, it } from "vitest";
import { Overflow } from "../../src/engine/findings/overflow.js";
import { closed, examine } from "./support.js";

it("is found where f is finite and its integral is not, and leaves no value", () => {
  const { reading, explain } = examine(() => 1e300, closed(0, 1e10));
  expect(explain(Overflow.find(reading))).toMatchObject({
    status: "non-finite",
    message: expect.stringContaining("[0, 10000000000]"),
    valueless: true,
  });
});

it.each([1e290, Infinity])("is not found where f is %d", (height) => {
  expect(Overflow.find(examine(() => height, closed(0, 1e10)).reading)).toBeUndefined();
});
