import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { explains, noiseLaw } from "../../src/engine/ends/rule.js";

const decades = (from, to) => fc.integer({ min: 100 * from, max: 100 * to }).map((n) => 10 ** (n / 100));

describe("the rule", () => {
  it("explains a misfit of the size of the noise, of either sign, and none of ten times that", () => {
    fc.assert(
      fc.property(decades(-16, -1), fc.constantFrom(1, -1), (noise, sign) => {
        expect([1, 10].map((times) => explains(sign * times * noise, noise))).toEqual([true, false]);
      }),
    );
  });

  it("takes an exact 0 for rounding only where f is no larger than its noise", () => {
    // 1 − x/√(x² + 1) is about 1/(2x²), and is rounded to ε/2.
    const isRounding = (x) => explains(-1, Number.EPSILON * x * x);
    expect([100, 1e7, 1e8].map(isRounding)).toEqual([false, false, true]);
  });

  it("is more lenient once f has drowned, but has a bound there too", () => {
    expect([1e8, 1e12].map((misfit) => explains(misfit, 1e6))).toEqual([true, false]);
  });

  it.each([Number.NaN, Infinity, -Infinity])("explains %d only in loud noise", (misfit) => {
    expect([0, 1e-9, 1e-3].map((noise) => explains(misfit, noise))).toEqual([false, false, true]);
  });

  it("explains only an exact fit where there is no noise", () => {
    expect([0, 1e-300].map((misfit) => explains(misfit, 0))).toEqual([true, false]);
  });
});

describe("the law of the noise", () => {
  const hearingsOf = (loudnessAt) =>
    [1, 2, 4, 5, 7, 8, 9].map((octaves) => ({ octaves, loudness: loudnessAt(octaves) }));

  it("continues a power of the distance, whichever one hearing is a jump", () => {
    fc.assert(
      fc.property(decades(-1, 0.5), fc.nat(10), (power, jump) => {
        const noise = (octaves) => 1e-15 * 2 ** (power * octaves);
        const law = noiseLaw(hearingsOf((octaves) => (octaves === jump ? 1 : noise(octaves))));
        expect(law(30) / noise(30)).toBeCloseTo(1, 10);
      }),
    );
  });

  it("never falls toward the end", () => {
    const law = noiseLaw(hearingsOf((octaves) => 2 ** -octaves));
    expect([0, 30].map(law)).toEqual([2 ** -5, 2 ** -5]);
  });

  it("is level after one hearing, and silent after none", () => {
    expect(noiseLaw([{ octaves: 3, loudness: 2 ** -40 }])(30)).toBe(2 ** -40);
    expect(noiseLaw([])(30)).toBe(0);
  });
});
