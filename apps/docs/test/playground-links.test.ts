import { describe, expect, it } from "vitest";
import { answer } from "../playground/answer.js";
import { dataFormIn, toDataPairs } from "../playground/data/link.js";
import { BLANK, type Form } from "../playground/form.js";
import { fromAddress, modeOf, toFragment, toLink } from "../playground/link.js";

const open = (fragment: string) => fromAddress(`https://example.org/playground.html${fragment}`);

describe("a link of version 1", () => {
  /** Written out, so that a change to the blank form cannot pass unnoticed. */
  const DEFAULTS = {
    formula: "",
    a: "",
    b: "",
    omega: "1",
    pole: "0",
    alpha: "0",
    beta: "0",
    points: "",
    relTol: "",
    absTol: "",
    maxIntervals: "",
    weight: "none",
    log: "none",
    parameters: [],
  };

  it.each(["#", "#unknown=1"])("with no field, %s, is that release's opening example", (fragment) => {
    const opening = { formula: "x*sin(30x)/sqrt(1-(x/(2pi))^2)", a: "0", b: "2pi", relTol: "1e-4" };
    expect(open(fragment)).toEqual({ ...DEFAULTS, ...opening });
  });

  it.each([
    ["#formula=", {}],
    ["#b=2", { b: "2" }],
    ["#weight=cos&omega=", { weight: "cos", omega: "" }],
    ["#formula=x&weight=constructor&log=__proto__&name=x&value=1", { formula: "x" }],
  ])("%s leaves the other fields as that release did", (fragment, fields) => {
    expect(open(fragment)).toEqual({ ...DEFAULTS, ...fields });
  });

  it.each([
    ["#formula=exp%28-x%5E2%29&a=-10000&b=10000", Math.sqrt(Math.PI)],
    ["#formula=x+%3C+0.499+%3F+1+%3A+0&a=0&b=1&points=0.499&relTol=1e-10&absTol=0&maxIntervals=50", 0.499],
    ["#formula=e%5E-t&a=0&b=%E2%88%9E&weight=cos", 1 / 2],
    ["#formula=1&a=-1&b=2&weight=cauchy", Math.LN2],
    ["#formula=1&a=0&b=1&weight=algebraic&log=left", -1],
    ["#formula=1&a=0&b=1&alpha=-1%2F2&beta=-1%2F2&weight=algebraic", Math.PI],
  ])("%s gives its integral", (fragment, exact) => {
    const given = answer({ form: open(fragment) ?? BLANK, width: 500 });
    expect(given.kind === "comparison" && Number(given.outcomes[0].value)).toBeCloseTo(exact, 7);
  });
});

it.each<Form>([
  BLANK,
  { ...BLANK, formula: "x + 1 && π # %", weight: "algebraic", alpha: "", log: "both" },
  {
    ...BLANK,
    parameters: [
      { name: "ω", value: "a&b=c", min: "", max: "1" },
      { name: "", value: "", min: "-1", max: "" },
    ],
  },
])("a new link gives back the form that was put in (%#)", (form) => {
  expect(open(toFragment(form))).toEqual(form);
});

describe("the settings for data", () => {
  const FORMULA = "#v=2&formula=x&a=0&b=1";
  const form = {
    problem: { ...BLANK, b: "23:30", weight: "cos" as const },
    settings: { y: "a&b", by: "id", block: "2", step: "1/3", timeUnit: "h" as const, omitGaps: true },
    interpolation: "pchip" as const,
  };

  it("come back from a link, which names its mode", () => {
    const fragment = toLink("data", toDataPairs(form));
    expect(dataFormIn(fragment)).toEqual(form);
    expect(modeOf(fragment)).toBe("data");
  });

  it("keep their meaning in a link of version 2", () => {
    const link = `${FORMULA}&data.v=2&data.b=3&data.interpolation=spline&data.by=id`;
    expect(modeOf(link)).toBe("data");
    expect(dataFormIn(link)).toEqual({
      problem: { ...BLANK, b: "3" },
      settings: { by: "id" },
      interpolation: "spline",
    });
  });

  it("are in no other older link, and take no unknown choice", () => {
    expect([`${FORMULA}&mode=data`, "#formula=x", "#", ""].map(modeOf)).not.toContain("data");
    expect(dataFormIn("#v=2&data.v=2&data.timeUnit=constructor&data.z=1")?.settings).toEqual({});
  });
});

it("a link of an unknown version is not guessed at", () => {
  expect(open("#v=4&formula=x&a=0&b=1")).toBeUndefined();
});
