import { expect, it } from "vitest";
import { aroundVoid } from "../../src/engine/steps/void.js";
import { closed, examine, outcomeOf, spans, worded } from "./support.js";

/** The objection to a run on [0, 10] in which f gives `filler` from one place to another. */
function objection(f, from, to, filler) {
  const { reading, aim, measure } = examine((x) => (from < x && x < to ? filler : f(x)), closed(0, 10));
  const parts = measure(aroundVoid(reading, from, to, filler));
  const part = parts.find(({ settled }) => settled?.kind === "void");
  expect(spans([part])).toEqual([[from, to]]);
  return worded(part.settled.overrule(part, outcomeOf(parts, aim, "ok")));
}

it.each([
  [Number.NaN, /NaN.*\[4, 6\]/],
  [Infinity, /infinite.*\[4, 6\]/],
])("objects to a stretch of %d in the body of f", (filler, words) => {
  expect(objection(Math.exp, 4, 6, filler)).toMatchObject({
    status: "non-finite",
    message: expect.stringMatching(words),
    valueless: true,
  });
});

it("lets a sliver pass", () => {
  expect(objection(() => 1, 4, 4 + 1e-13, Number.NaN)).toBeUndefined();
});

it("lets a stretch pass only once f has died away beside it", () => {
  const bell = (x) => Math.exp(-x * x);
  expect(objection(bell, 9, 10, Number.NaN)).toBeUndefined();
  expect(objection(bell, 3, 10, Number.NaN)?.status).toBe("non-finite");
});

it("calls an overflow beside a pole divergent", () => {
  expect(objection((x) => x ** -2, 0, 1e-3, Infinity)?.status).toBe("divergent");
});
