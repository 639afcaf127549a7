import fc from "fast-check";
import { expect, it } from "vitest";
import { findChanges } from "../../src/engine/ends/changes.js";
import { End } from "../../src/engine/ends/end.js";
import { survey } from "../../src/engine/ends/stations.js";
import { drive } from "../findings/support.js";

const { cos, sin, sqrt } = Math;
const TAIL = End.at(Infinity, 1, { stops: [0, Infinity] });
const changesOf = (f) => drive(findChanges(TAIL, drive(survey(TAIL, 16, 1), f), 1), f);
const decades = (from, to) => fc.integer({ min: 100 * from, max: 100 * to }).map((n) => 10 ** (n / 100));
const few = { numRuns: 10 };

it.each([
  ["a tone", (x) => sin(x) / x],
  ["a chirp", (x) => cos(x * x)],
  ["a wave that slows", (x) => sin(100 * sqrt(x)) / x],
  ["a tone on a drift", (x) => sin(x) / x + x ** -1.5],
])("finds no change in %s", (_, f) => {
  const { last, lawful } = changesOf(f);
  expect(last).toBeUndefined();
  expect(lawful.length).toBeGreaterThan(8);
});

it.each([
  ["height", (x) => (1.02 * sin(x)) / x],
  ["frequency", (x) => sin(1.02 * x) / x],
  ["mean", (x) => (sin(x) + 0.02) / x],
])("finds the end of a slight change of %s, to within two octaves", (_, before) => {
  fc.assert(
    fc.property(decades(3.5, 5), (place) => {
      const { last, lawful } = changesOf((x) => (x < place ? before(x) : sin(x) / x));
      expect(last.x).toBeGreaterThan(place);
      expect(last.x).toBeLessThan(4 * place);
      expect(last.radian).toBeCloseTo(1, 4);
      expect(lawful[0].distance).toBe(last.x);
    }),
    few,
  );
});

it("gets past the place where the phase of a shifted chirp stands still", () => {
  fc.assert(
    fc.property(decades(1.7, 2.5), (centre) => {
      const { last } = changesOf((x) => cos((x - centre) ** 2));
      expect(last.x).toBeGreaterThan(centre);
      expect(last.x).toBeLessThan(4 * centre);
    }),
    few,
  );
});
