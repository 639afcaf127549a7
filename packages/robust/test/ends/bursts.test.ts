import fc from "fast-check";
import { expect, it } from "vitest";
import { burstAt, crestAt } from "../../src/engine/ends/bursts.js";
import { End } from "../../src/engine/ends/end.js";
import { drive } from "../findings/support.js";
import { expectNear } from "../support.js";

const { sin, SQRT1_2 } = Math;
const TAIL = End.at(Infinity, 1, { stops: [0, Infinity] });
const burstOf = (f, distance = 1e4, guess = 1) => drive(burstAt(TAIL, distance, guess, 1), f);
const hundredths = (min, max) => fc.integer({ min, max }).map((n) => n / 100);

it("measures a tone to within its blur, at any phase and from a rough guess", () => {
  fc.assert(
    fc.property(hundredths(10, 5000), hundredths(0, 628), hundredths(25, 150), (omega, phase, off) => {
      const burst = burstOf((x) => 5 + 3 * sin(omega * x + phase), 1e4, off / omega);
      const { amplitude, radian, means, undertone, blur } = burst;
      expect(blur).toBeLessThan(2e-6);
      expectNear(amplitude / (3 * SQRT1_2), 1, blur);
      expectNear(radian * omega, 1, blur);
      expectNear(means[0], 5, blur * amplitude);
      expect(undertone).toBeLessThan(8 * blur * amplitude);
    }),
  );
});

it("measures a chirp to within its bias", () => {
  const { radian, bias, blur } = burstOf((x) => sin(x * x), 20, 1 / 40);
  expect(bias).toBeLessThan(1e-3);
  expectNear(40 * radian, 1, bias + blur);
});

it("hears a faint slow tone at any phase", () => {
  fc.assert(
    fc.property(hundredths(0, 628), (phase) => {
      const { undertone } = burstOf((x) => sin(x) + 1e-3 * sin(x / 8 + phase));
      // Each derivative of the window passes about 0.6 of it.
      expectNear(undertone, 6e-4, 1e-4);
    }),
  );
});

it.each([
  ["a wave that is too slow", (x) => sin(x / 100)],
  ["zeros", () => 0],
  ["no value", () => Number.NaN],
])("gives no burst for %s", (_, f) => {
  expect(burstOf(f)).toBeUndefined();
});

it("finds the crest of two tones, wherever in their beat it looks", () => {
  fc.assert(
    fc.property(hundredths(100, 900), (place) => {
      expectNear(
        drive(crestAt(TAIL, 1e5 * place, 1), (x) => sin(x) + sin(0.97 * x)),
        1.96,
        0.04,
      );
    }),
  );
});
