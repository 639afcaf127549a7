import { expect, it } from "vitest";
import { Sample } from "../../src/engine/cells/sample.js";
import { StraySamples } from "../../src/engine/findings/stray-samples.js";
import { examineMesh, spans } from "./support.js";

/** A mesh of eˣ, with samples taken in passing that are off it by so much. */
function withStrays(...misfits) {
  const scene = examineMesh(Math.exp, [0, 1, 2, 3]);
  scene.aim.strays.push(...misfits.map(([x, misfit]) => new Sample(x, [Math.exp(x) + misfit])));
  return scene;
}

it.each([
  ["that the model explains", [0.3, 0]],
  ["that may be noise", [0.3, 1e-6]],
  ["with no value", [0.3, Infinity]],
  ["outside the mesh", [-1, 1]],
])("is not found for a sample %s", (_, stray) => {
  expect(StraySamples.find(withStrays(stray).aim)).toBeUndefined();
});

it("makes a witness of the sample missed most in each cell, once", () => {
  const { aim, remedy } = withStrays([2.7, 1], [0.2, 1], [1.5, 0], [0.4, -3], [0.6, 2]);
  const cells = remedy(StraySamples.find(aim));
  expect(spans(cells)).toEqual([
    [0, 1],
    [2, 3],
  ]);
  expect(cells.map(({ witnesses }) => witnesses.map(({ x }) => x))).toEqual([[0.4], [2.7]]);
  expect(StraySamples.find(aim)).toBeUndefined();
});
