import { CauchyKernel } from "@quadkit/piecewise";
import { expect, it } from "vitest";
import { jumpAtPole } from "../../src/engine/findings/jump-at-pole.js";
import { atLimit, closed, examine, outcomeOf, worded } from "./support.js";

/** The objection to a principal value at 1, with a cell on each side of the pole. */
function objection(f) {
  const { aim, measure } = examine(f, closed(0, 2), { kernel: new CauchyKernel(1) });
  return worded(jumpAtPole(outcomeOf(measure([atLimit(1, 0), atLimit(1, 2)]), aim, "ok")));
}

it("objects to a jump, however small, and names the pole", () => {
  expect(objection((x) => (x < 1 ? 1 : 1 + 1e-9))).toMatchObject({
    status: "divergent",
    message: expect.stringMatching(/x = 1.*jumps/),
    valueless: true,
  });
});

it("lets a kink pass", () => {
  expect(objection((x) => 1 + Math.abs(x - 1))).toBeUndefined();
});
