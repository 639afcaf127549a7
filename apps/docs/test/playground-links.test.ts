import { describe, expect, it } from "vitest";
import { answer } from "../playground/answer.js";
import { dataFormIn, toDataPairs } from "../playground/data/link.js";
import { BLANK, type Form } from "../playground/form.js";
import { fromAddress, modeOf, toFragment, toLink } from "../playground/link.js";
import { faultOf } from "../playground/link-fault.js";
import { parameter, ranges, swept } from "./playground-forms.js";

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
    scan: "",
    maxEvaluations: "",
    seed: "",
    over: [],
    normal: false,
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

/** Release 684c270 wrote these. What a link holds was set for its own formula, and so is never set aside. */
describe("a link of version 2", () => {
  it.each<[string, string, number]>([
    ["the opening example", "#v=2&formula=x%5Ep&a=0&b=1&name=p&value=2&min=0&max=5", 1 / 3],
    ["a parameter that takes the variable", "#v=2&formula=p%281-p%29&a=0&b=1&name=p&value=2&min=0&max=5", -2],
    ["an unused parameter", "#v=2&formula=sin%28t%29&a=0&b=pi&name=p&value=2&min=0&max=5", 2],
    [
      "a weight on a pasted integral",
      "#v=2&formula=%5Cint_0%5E%5Cpi+x%5C%2Cdx&a=0&b=1&weight=cos&name=p&value=2&min=0&max=5",
      -2,
    ],
    ["limits under a pasted integral", "#v=2&formula=%5Cint_0%5E2+x%5C%2Cdx&a=5&b=oops", 2],
    [
      "the numbers of a weight that is not chosen",
      "#v=2&formula=x&a=0&b=1&omega=9&pole=1&alpha=2&log=left",
      1 / 2,
    ],
    [
      "options, and parameters in them",
      "#v=2&formula=abs%28x-c%29&a=0&b=2c&points=c&relTol=1e-10&maxIntervals=50&name=k&value=1%2F4&min=0&max=5&name=c&value=2k&min=0&max=5",
      1 / 4,
    ],
  ])("%s keeps its meaning, also when written again", (_, fragment, exact) => {
    for (const form of [open(fragment), open(toFragment(open(fragment) ?? BLANK))]) {
      const given = answer({ form: form ?? BLANK, width: 500 });
      expect(given.kind === "comparison" && Number(given.brief.value)).toBeCloseTo(exact, 7);
    }
  });
});

it.each(["#formula=x&a=0&b=1", "#v=2&formula=x&a=0&b=1&name=p&value=2&min=0&max=5"])(
  "%s ignores the keys of later versions",
  (fragment) => {
    expect(open(`${fragment}&over=y&from=0&to=2&normal=true&scan=5&seed=1&sweep=p`)).toEqual(open(fragment));
  },
);

it.each<Form>([
  BLANK,
  { ...BLANK, over: ranges("x=0:1", "y=:x&y"), normal: true, maxEvaluations: "1e5", seed: "7", scan: "9" },
  {
    ...BLANK,
    parameters: [parameter("a", "1"), swept("k", "0", "2pi", { spacing: "list", list: "1, 2", rows: "" })],
  },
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
  expect(faultOf(toFragment(form))).toBeUndefined();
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
    expect(faultOf(toLink("data", toDataPairs(form, "id")))).toBeUndefined();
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
  expect(faultOf("#v=4&formula=x&a=0&b=1")).toBe("later");
});

it.each([
  "#v=3&formula=x&a=0&b=1&weight=co",
  "#v=3&formula=x&a=0&b=1&wei",
  "#v=3&amp;formula=x",
  "#v=3&formula=x&over=x&from=0&to=1&over=y&from=0",
  "#v=3&formula=kx&name=k&value=1&min=0&max=1&sweep=",
  "#v=3&mode=dat",
  "#v=3&mode=data&data.decimal=com",
  "#v%3D3%26formula%3Dx",
  "#v=&formula=x",
])("%s is known to be damaged", (fragment) => {
  expect(faultOf(fragment)).toBe("damaged");
});

it.each(["", "#", "#formula=x&unknown", "#v=2&formula=x&over=y", "#v=3", "#v=3&weight=none&omega=1"])(
  "%j is not taken for a damaged link",
  (fragment) => {
    expect(faultOf(`https://example.org/playground.html?a=b${fragment}`)).toBeUndefined();
  },
);
