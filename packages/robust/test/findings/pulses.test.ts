import fc from "fast-check";
import { expect, it } from "vitest";
import { pulsesIn } from "../../src/engine/fit/pulses.js";
import { expectNear } from "../support.js";
import { boxes, examineMesh } from "./support.js";

const pulsesOf = ({ parts, aim }) => pulsesIn(parts, aim.problem);

it("gives the place, width and height of each box on a slope", () => {
  const widths = fc.integer({ min: 200, max: 800 }).map((n) => 10 ** (-n / 100));
  fc.assert(
    fc.property(widths, (width) => {
      const pulses = pulsesOf(boxes([0.2, 0.7], [], width));
      expect(pulses.map(({ x }) => x)).toEqual([expect.closeTo(0.2, 14), expect.closeTo(0.7, 14)]);
      for (const pulse of pulses) {
        expectNear(pulse.width, width, width / 6);
        expectNear(pulse.height, 1, 1e-9);
        expect(pulse.reach).toBeGreaterThan(width / 2);
      }
    }),
    { numRuns: 20 },
  );
});

it.each([{ stops: [0, 0.2, 1] }, { hints: [0.2] }])(
  "leaves out one that the caller has named in %j",
  (named) => {
    expect(pulsesOf(boxes([0.2, 0.7], [], 1e-3, named))).toMatchObject([{ x: expect.closeTo(0.7, 14) }]);
  },
);

it("leaves out a box that no first samples could miss", () => {
  expect(pulsesOf(boxes([0.5], [], 0.2))).toEqual([]);
});

it.each([
  ["a bell", 1, (t) => Math.exp(-t * t)],
  ["a peak that shows from afar", 0, (t) => 1 / (1 + t * t)],
  ["a step", 0, Math.tanh],
])("counts %s as %d", (_, count, shape) => {
  const distances = Array.from({ length: 15 }, (_, k) => 2 ** (k - 15));
  const cuts = [...distances.map((d) => -d).reverse(), ...distances];
  expect(pulsesOf(examineMesh((x) => 1 + shape(x * 2 ** 14), cuts))).toHaveLength(count);
});
