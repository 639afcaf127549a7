import { expect, it } from "vitest";
import { Oscillation } from "../../src/engine/findings/oscillation.js";
import { CROWDED } from "../../src/engine/steps/close-look.js";
import { closed, examine, spans } from "./support.js";

const wave = (omega, options) => examine((x) => Math.sin(omega * x), closed(0, 1), options);

it("is not found in one wave, or in a faint ripple", () => {
  expect(Oscillation.find(wave(6).reading)).toBeUndefined();
  expect(
    Oscillation.find(examine((x) => 1 + 1e-6 * Math.sin(200 * x), closed(0, 1)).reading),
  ).toBeUndefined();
});

it("quarters a cell of many waves", () => {
  const { reading, remedy } = wave(200);
  expect(spans(remedy(Oscillation.find(reading)))).toEqual([
    [0, 0.25],
    [0.25, 0.5],
    [0.5, 0.75],
    [0.75, 1],
  ]);
});

it("in a crowded mesh, gives up just on waves that the mesh could not hold", () => {
  const affordable = wave(200, { count: CROWDED });
  expect(affordable.remedy(Oscillation.find(affordable.reading))).toHaveLength(4);

  const { reading, remedy, explain } = wave(1e6, { count: CROWDED });
  const [settled, ...others] = remedy(Oscillation.find(reading));
  expect(others).toEqual([]);
  expect(explain(settled.finding)).toMatchObject({
    status: "limit-reached",
    message: expect.stringMatching(/oscillates.*\[0, 1\].*weight/),
  });
});
