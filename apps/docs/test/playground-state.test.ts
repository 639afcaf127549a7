import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { reactive } from "vue";
import { BLANK, BLANK_TEXTS, copyOf, type Form } from "../playground/form.js";
import { readInput } from "../playground/input.js";
import { toReading } from "../playground/reading.js";
import { sliderFor, valueAt } from "../playground/slider.js";
import { useLeftOver } from "../playground/use-left-over.js";
import { parameter, ranges, swept } from "./playground-forms.js";

describe("the settings of a formula", () => {
  const PROBLEM = { formula: "x^p", a: "0", b: "1" };
  /** Every field is set, so that a new one cannot be forgotten. */
  const FULL: Form = {
    ...BLANK,
    ...Object.fromEntries(Object.keys(BLANK_TEXTS).map((name) => [name, "7"])),
    ...PROBLEM,
    weight: "algebraic",
    log: "left",
    normal: true,
    parameters: [swept("p", "0", "2"), parameter("q", "3")],
  };

  function start() {
    const form = reactive(copyOf(FULL));
    const leftOver = useLeftOver(form);
    function edit(text: string, wasSelected = false, kind = "insertText") {
      leftOver.onEdit(text, wasSelected, kind);
      form.formula = text;
    }
    return { form, leftOver, edit };
  }

  it.each<[string, boolean]>([
    ["x", true],
    ["", false],
    ["p(1-p)", false],
  ])("all leave when it becomes %j, and come back when asked", (formula, wasSelected) => {
    const { form, leftOver, edit } = start();
    edit(formula, wasSelected);
    expect(form).toEqual({ ...BLANK, ...PROBLEM, formula });
    leftOver.restore();
    expect(form).toEqual({ ...FULL, formula });
  });

  it.each(["x^", "2x^p", "x^2p", "(x^p)"])("stay when it is edited to %s", (formula) => {
    const { form, edit } = start();
    edit(formula);
    expect(form).toEqual({ ...FULL, formula });
  });

  it("come back with an undo, but not with a new formula that starts like it", () => {
    const { form, edit } = start();
    edit("");
    edit("x^p");
    expect(form.weight).toBe("none");
    edit("x^p", false, "historyUndo");
    expect(form).toEqual(FULL);
  });

  it("give up only the parameters that the next formula lacks", () => {
    const { form, leftOver, edit } = start();
    edit("k q x", true);
    leftOver.recall(["k", "q"]);
    expect(form).toEqual({ ...BLANK, ...PROBLEM, formula: "k q x", parameters: [parameter("q", "3")] });
    expect(leftOver.kept.value).toEqual(["q = 3"]);
  });

  it("take back a parameter that only a part of the next formula lacked, unless a limit asks again", () => {
    const { form, leftOver, edit } = start();
    edit("q*t", true);
    leftOver.recall(["q"]);
    edit("q*tan(q)");
    expect(leftOver.release(["q"])).toBe(true);
    expect(form.parameters).toEqual([]);
    expect(leftOver.setAside.value).toContain("q = 3");

    leftOver.recall(["q"]);
    expect(leftOver.release(["q"])).toBe(false);
    expect(form.parameters).toEqual([parameter("q", "3")]);
  });

  it("do not claim a parameter that was removed and added again", () => {
    const { form, leftOver, edit } = start();
    edit("q x", true);
    leftOver.recall(["q"]);
    form.parameters = [];
    form.parameters = [parameter("q", "1")];
    expect(leftOver.kept.value).toEqual([]);
  });

  it("do not overwrite what was set since", () => {
    const { form, leftOver, edit } = start();
    edit("p x", true);
    Object.assign(form, { weight: "cos", omega: "2", relTol: "1e-3", parameters: [parameter("p", "9")] });
    leftOver.restore();
    expect(form).toMatchObject({ weight: "cos", omega: "2", relTol: "1e-3", absTol: "7" });
    expect(form.parameters).toEqual([parameter("q", "3"), parameter("p", "9")]);
  });
});

it.each([
  ["x", "y"],
  ["y", undefined],
])(
  "over a triangle, the variable that %s lacks can be removed only if no limit needs it",
  (formula, spare) => {
    const form = { ...BLANK, formula, over: ranges("x=0:1", "y=0:x") };
    expect(toReading(form, readInput(form), 0)).toMatchObject({ idle: [expect.any(String)], spare });
  },
);

it("a slider reaches both of its ends, as they were typed", () => {
  const end = fc.integer({ min: -1e6, max: 1e6 }).map((n) => (n * Math.PI) / 1000);
  fc.assert(
    fc.property(end, end, (first, second) => {
      fc.pre(first < second);
      const ends = [
        { text: "high", value: second },
        { text: "low", value: first },
      ];
      const { min, max } = sliderFor(ends) ?? {};
      expect([min, max].map((place) => valueAt(String(place), ends))).toEqual(["low", "high"]);
    }),
  );
});
