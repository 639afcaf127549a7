import { expect, it } from "vitest";
import { RoughSketch } from "../../src/engine/findings/rough-sketch.js";
import { examineMesh } from "./support.js";

/** A faint kink in the second of three cells, which the audit has let pass, unless `seen` is false. */
function sketched(timesItsError, options = {}, seen = true) {
  const scene = examineMesh((x) => 1 + 1e-3 * Math.abs(x - 1.3), [0, 1, 2, 3], options);
  const { aim, parts } = scene;
  if (seen) parts[1].dismissed = ["faint-feature"];
  aim.tolerance = timesItsError * parts[1].error;
  return scene;
}

it("concerns a feature that is within the tolerance alone, but not a hundred times over", () => {
  const { aim, parts } = sketched(100);
  const finding = RoughSketch.find(aim);
  expect(parts.map((part) => finding.concerns(part))).toEqual([false, true, false]);
});

it.each([
  ["if a thousand like it would not matter", sketched(1000)],
  ["if no feature has been seen", sketched(100, {}, false)],
  ["if the caller knows where f lives", sketched(100, { witnesses: [] })],
  ["in a large mesh", sketched(100, { count: 1000 })],
])("is not found %s", (_, { aim }) => {
  expect(RoughSketch.find(aim)).toBeUndefined();
});
