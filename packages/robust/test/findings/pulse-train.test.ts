import { expect, it } from "vitest";
import { PulseTrain } from "../../src/engine/findings/pulse-train.js";
import { boxes, worded } from "./support.js";

const THREE = [0.2, 0.4, 0.5];

/** The places at which the remedy has left a witness, to two digits. */
const witnessed = ({ aim, remedy }) =>
  remedy(PulseTrain.find(aim)).flatMap(({ witnesses }) => witnesses.map(({ x }) => Number(x.toFixed(2))));

it.each([
  ["with no pulse", boxes([0.5], [], 0.2)],
  ["if a train of them would be within the tolerance", boxes(THREE, [], 1e-3, { tolerance: 1 })],
  ["if the caller's scan was fine enough", boxes(THREE, [], 1e-3, { scan: 1e4 })],
  ["if the caller knows where f lives", boxes(THREE, [], 1e-3, { witnesses: [] })],
])("is not found %s", (_, { aim }) => {
  expect(PulseTrain.find(aim)).toBeUndefined();
});

it("scans the whole range for the rest of three, once", () => {
  const scene = boxes(THREE, [0.07, 0.33, 0.93], 1e-4);
  expect([...new Set(witnessed(scene))]).toEqual([0.07, 0.33, 0.93]);
  expect(PulseTrain.find(scene.aim)).toBeUndefined();
});

it("looks a hundred widths from a lone pulse, and not everywhere", () => {
  expect([...new Set(witnessed(boxes([0.5], [0.49, 0.51, 0.9], 1e-4)))]).toEqual([0.49, 0.51]);
});

it("overrules the result if three are too narrow to scan for", () => {
  const { aim, remedy } = boxes(THREE, [], 1e-6);
  const [{ finding }] = remedy(PulseTrain.find(aim));
  expect(worded(finding.overrule())).toMatchObject({
    status: "limit-reached",
    diagnosis: { cause: "pulse-train", stretch: [0, 1] },
    unbounded: true,
  });
  expect(PulseTrain.find(aim)).toBeUndefined();
});
