import fc from "fast-check";
import { expect, it } from "vitest";
import { End } from "../../src/engine/ends/end.js";
import { diesAway, standsOut, survey } from "../../src/engine/ends/stations.js";
import { drive } from "../findings/support.js";

const TAIL = End.at(Infinity, 1, { stops: [0, Infinity] });
const stationsOf = (f) => drive(survey(TAIL, 100, 1), f);
const frequency = fc.integer({ min: 5, max: 500 }).map((n) => n / 10);
const few = { numRuns: 20 };

/** The geometric mean over some stations, each of which is only a rough measurement. */
const mean = (stations, of) =>
  Math.exp(stations.reduce((sum, each) => sum + Math.log(of(each)), 0) / stations.length);

it("measures the amplitude and the radian of a wave", () => {
  fc.assert(
    fc.property(frequency, (omega) => {
      const stations = stationsOf((x) => 3 * Math.sin(omega * x)).slice(0, 20);
      expect(mean(stations, ({ amplitude }) => amplitude / (3 * Math.SQRT1_2))).toBeCloseTo(1, 0.7);
      expect(mean(stations, ({ radian }) => radian * omega)).toBeCloseTo(1, 0.4);
    }),
    few,
  );
});

it("sees the swing die away just where the integral exists", () => {
  fc.assert(
    fc.property(frequency, fc.constantFrom(-1, -0.25, 0, 0.25), (omega, power) => {
      expect(diesAway(stationsOf((x) => x ** power * Math.sin(omega * x)))).toBe(power < 0);
    }),
    few,
  );
});

it.each([
  [(x) => Math.sin(x * x), true],
  [(x) => x * Math.sin(x * x), false],
  [(x) => (1e-3 + 1 / x) * Math.sin(x), false],
])("goes by the swing and not the height of %s", (f, dies) => {
  expect(diesAway(stationsOf(f))).toBe(dies);
});

it("picks out the one octave in which f is larger than its trend", () => {
  const stations = stationsOf((x) => (Math.sin(x) / x) * (x > 3200 && x < 6400 ? 20 : 1)).slice(0, 20);
  expect(stations.filter((_, i) => standsOut(stations, i)).map(({ distance }) => distance)).toEqual([3200]);
});
