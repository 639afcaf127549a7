import { expect, it } from "vitest";
import { ResolutionLimit } from "../../src/engine/findings/resolution-limit.js";
import { noise } from "../support.js";
import { atLimit, closed, examine } from "./support.js";

const rough = (x) => 2 + noise(1e8 * x);
const doublesWide = (count) => closed(1, 1 + count * Number.EPSILON);

it("is found in a cell of a hundred doubles, and names the place", () => {
  const { reading, explain } = examine(rough, doublesWide(100));
  expect(explain(ResolutionLimit.find(reading))).toMatchObject({
    status: "bad-integrand",
    message: expect.stringContaining("[1, 1.00000000000002]"),
  });
});

it("is not found in a cell that can still be halved, or where f has no value", () => {
  expect(ResolutionLimit.find(examine(rough, doublesWide(1e5)).reading)).toBeUndefined();
  expect(ResolutionLimit.find(examine(() => Number.NaN, doublesWide(100)).reading)).toBeUndefined();
});

it.each([
  [-0.999, "divergent"],
  [-0.5, "bad-integrand"],
])("calls a power of %d that it cannot follow %s", (power, status) => {
  const { explain } = examine((x) => x ** power, atLimit(0, 1e-280));
  expect(explain(new ResolutionLimit()).status).toBe(status);
});
