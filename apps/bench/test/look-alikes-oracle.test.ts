import fc from "fast-check";
import { qag } from "quadkit";
import { describe, expect, it } from "vitest";
import { scalar } from "../src/integrands.js";
import { Dials } from "../src/look-alikes/dials.js";
import { lookAlikesOf, seedFor } from "../src/look-alikes/draw.js";
import { describeRun, judge, type Solver } from "../src/look-alikes/judge.js";
import { FAMILIES, FAMILY_NAMES, type FamilyName } from "../src/look-alikes/seeds/index.js";
import { shapeOf } from "../src/look-alikes/seeds/seed.js";
import type { Shape } from "../src/look-alikes/shape.js";
import { cut } from "../src/look-alikes/transformations/cut.js";
import { paired } from "../src/look-alikes/transformations/pair.js";
import { repeated } from "../src/look-alikes/transformations/train.js";

/** With its dials at 0. */
const seed = (family: FamilyName, member: string): Shape =>
  shapeOf(FAMILIES[family][member](new Dials([0, 0, 0, 0])));

describe("the true value", () => {
  it.each(FAMILY_NAMES)("agrees with a plain rule between the features of a look-alike: %s", (family) => {
    const drawn = fc.sample(lookAlikesOf(family), { numRuns: 40, seed: seedFor(family, 0) });
    let compared = 0;
    for (const { shape } of drawn.filter(({ shape }) => shape.cuttable.length > 0)) {
      const [start, end] = shape.body;
      const [from, to] = [0.011, 0.47].map((share) => start + share * (end - start));
      const inside = shape.features.map(({ at }) => at).filter((at) => at > from && at < to);
      const stop = Math.min(to, ...inside);
      const places = Array.from({ length: 38 }, (_, i) => from + (i / 41) * (stop - from));
      const options = { absTol: 0, relTol: 1e-11, onFailure: "return" } as const;
      const parts = places.slice(1).map((place, i) => qag(scalar(shape.f), places[i], place, options));
      const byRule = parts.reduce((total, { value }) => total + value, 0);
      if (byRule === 0 || parts.some(({ status }) => status !== "ok")) continue;
      compared++;
      // The rule may overlook a jump close to the end of a panel.
      const digits = family === "jumps" ? 3 : 8;
      expect(shape.integral(from, places[37]).value / byRule, shape.f).toBeCloseTo(1, digits);
    }
    expect(compared).toBeGreaterThan(10);
  });

  it.each([
    ["waves", "sinc", Math.PI / 2],
    ["drifting-waves", "squared sinc", Math.PI / 2],
    ["turning-phases", "fresnel", Math.sqrt(Math.PI / 2)],
    ["turning-phases", "airy", Math.PI * 0.5355608832923521],
    ["tones", "frullani", Math.log(1.2)],
    ["cancelling-at-zero", "versine", Math.PI / 2],
    ["cancelling-far-out", "logarithm", Math.PI],
  ] as const)("is the textbook's over an infinite range: %s, %s", (family, member, textbook) => {
    const { value, rounding } = seed(family, member).integral(-Infinity, Infinity);
    expect(Math.abs(value - textbook)).toBeLessThan(rounding);
    expect(rounding).toBeLessThan(1e-12 * textbook);
  });

  it.each(Object.keys(FAMILIES.divergent))("is missing for a divergent seed: %s", (member) => {
    expect(seed("divergent", member).integral(-Infinity, Infinity).value).toBeNaN();
  });
});

describe("the verdict", () => {
  const answering =
    (value: number, xs: number[], status: "ok" | "roundoff" = "ok"): Solver =>
    (f) => {
      for (const x of xs) f(x);
      return { status, value, error: 0, message: "" };
    };
  const box = seed("pulses", "box");
  const short = cut(box, 0.9, 1, 0);
  const train = repeated(box, { count: 5, period: 10, lead: 0, level: 1 });
  const sparse = repeated(box, { count: 5, period: 200, lead: 0, level: 1 });
  const two = paired(box, 10, 3);
  const pole = seed("divergent", "end");
  const versine = cut(seed("cancelling-at-zero", "versine"), 0.01, 0.9, 1);

  it.each([
    ["right", "within the tolerance", short, answering(0.9000001, [0.5])],
    ["wrong", "beyond the tolerance", short, answering(0.90001, [0.5])],
    ["flagged", "not ok", short, answering(0.9, [0.5], "roundoff")],
    ["right", "not ok on a pole", pole, answering(1, [0.5], "roundoff")],
    ["wrong", "ok on a pole", pole, answering(1, [0.5])],
    ["unseen", "blind to an untouched cut-off", short, answering(1, [0.5])],
    ["wrong", "off by more than an untouched cut-off", short, answering(1.1, [0.5])],
    ["wrong", "blind to a touched cut-off", short, answering(1, [0.5, 0.95])],
    ["unseen", "blind to a step touched only in noise", versine, answering(Math.PI / 2, [2e-8, 1])],
    ["wrong", "blind to a step touched above the noise", versine, answering(Math.PI / 2, [1e-3, 1])],
    ["unseen", "blind to an untouched body", two, answering(1, [0.5, 5])],
    ["wrong", "blind to a touched body", two, answering(1, [0.5, 10.5])],
    ["unseen", "blind to an untouched train", train, answering(50, [5, 25])],
    ["wrong", "short of the neighbours of a touched copy", train, answering(51, [0.5, 25])],
    ["unseen", "short of all but one touched copy, far from the rest", sparse, answering(1001, [0.5, 25])],
    ["wrong", "short of all but two touched copies", sparse, answering(1002, [0.5, 200.5])],
  ])("is %s for an answer that is %s", (verdict, _, shape, solver) => {
    expect(judge(solver, shape, 1e-6).verdict).toBe(verdict);
  });

  it("comes with a call that runs as it is", () => {
    const line = describeRun(judge(answering(0, []), versine, 1e-6));
    const atOne = new Function("quad", `return ${line}`)((f: (x: number) => number) => f(1));
    expect(atOne).toBe(1 - Math.cos(1));
  });
});
