import fc from "fast-check";
import { quad } from "quadkit";
import { describe, expect, it } from "vitest";
import { TOLERANCES } from "../src/index.js";
import { lookAlikesOf, seedFor } from "../src/look-alikes/draw.js";
import { describeRun, isFalselyDivergent, judge, type Run } from "../src/look-alikes/judge.js";
import { FAMILY_NAMES, type FamilyName } from "../src/look-alikes/seeds/index.js";
import type { Shape } from "../src/look-alikes/shape.js";

const OSCILLATING: FamilyName[] = ["waves", "drifting-waves", "chirps", "turning-phases", "tones"];
const OTHERS = FAMILY_NAMES.filter((family) => !OSCILLATING.includes(family));

const known = new Map<string, Run[]>();

/** Remembered, since the tests share their draws. */
function runsOf(shape: Shape): Run[] {
  const key = `${shape.f} ${shape.a} ${shape.b}`;
  const runs = known.get(key) ?? TOLERANCES.map((relTol) => judge(quad, shape, relTol));
  known.set(key, runs);
  return runs;
}

describe.each([
  { group: "endless oscillations", families: OSCILLATING, numRuns: 6, leastRight: 0.72 },
  { group: "the other families", families: OTHERS, numRuns: 12, leastRight: 0.94 },
])("on look-alikes of $group", ({ families, numRuns, leastRight }) => {
  const draws = (family: FamilyName) => ({
    numRuns,
    seed: seedFor(family, fc.readConfigureGlobal().seed ?? 0),
  });
  const allRuns = (): Run[] =>
    families.flatMap((family) =>
      fc.sample(lookAlikesOf(family), draws(family)).flatMap(({ shape }) => runsOf(shape)),
    );

  it.each(families)("quad is never ok and wrong: %s", (family) => {
    const property = fc.property(lookAlikesOf(family), ({ shape }) => {
      const wrong = runsOf(shape).find(({ verdict }) => verdict === "wrong");
      if (wrong) throw new Error(describeRun(wrong));
    });
    // Shrinking would take hundreds of dear runs, and a case is short as it is.
    const { failed, errorInstance } = fc.check(property, { ...draws(family), endOnFailure: true });
    expect(failed, String(errorInstance)).toBe(false);
  });

  it("quad does not get there by flagging", () => {
    const runs = allRuns();
    expect(runs.filter(({ verdict }) => verdict === "right").length / runs.length).toBeGreaterThan(
      leastRight,
    );
  });

  it("quad seldom calls a convergent one divergent", () => {
    const runs = allRuns();
    const called = runs.filter(isFalselyDivergent).map(describeRun);
    expect(called.length / runs.length, called.join("\n")).toBeLessThan(0.01);
  });
});
