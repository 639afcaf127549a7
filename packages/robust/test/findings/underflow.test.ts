import { expect, it } from "vitest";
import { Underflow } from "../../src/engine/findings/underflow.js";
import { closed, examine } from "./support.js";

const scaled = (scale) => examine((x) => scale * Math.exp(x), closed(0, 1));

it("is found where f is subnormal, and names the stretch", () => {
  const { reading, explain } = scaled(1e-320);
  expect(explain(Underflow.find(reading))).toMatchObject({
    status: "roundoff",
    message: expect.stringMatching(/underflows.*\[0, 1\]/),
  });
});

it.each([1e-300, 0])("is not found at a scale of %d, which loses no digit", (scale) => {
  expect(Underflow.find(scaled(scale).reading)).toBeUndefined();
});
