import { expect, it } from "vitest";
import { Noise, PossibleNoise } from "../../src/engine/findings/noise.js";
import { noise } from "../support.js";
import { closed, examine, spans } from "./support.js";

const noisy = (size) => (x) => Math.exp(x) + size * noise(x);

it("is suspected where the roughness is faint, and not where it is loud", () => {
  expect(PossibleNoise.find(examine(noisy(1e-7), closed(0, 1)).reading)).toBeDefined();
  expect(PossibleNoise.find(examine(noisy(0.1), closed(0, 1)).reading)).toBeUndefined();
});

it("is found only after a close-up, which leaves the cell whole", () => {
  const { reading, remedy, measure, explain } = examine(noisy(1e-7), closed(0, 1));
  expect(Noise.find(reading)).toBeUndefined();
  const cells = remedy(PossibleNoise.find(reading));
  expect(spans(cells)).toEqual([[0, 1]]);
  expect(explain(Noise.find(measure(cells)[0].reading))).toMatchObject({
    status: "roundoff",
    message: expect.stringMatching(/noisy.*\[0, 1\]/),
  });
});

it("is dismissed for a ripple that is just as faint", () => {
  const { reading, remedy } = examine((x) => Math.exp(x) + 1e-7 * Math.sin(300 * x), closed(0, 1));
  expect(remedy(PossibleNoise.find(reading))).toEqual([]);
});
