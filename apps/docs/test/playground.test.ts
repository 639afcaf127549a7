import { parseHTML } from "linkedom";
import { describe, expect, it } from "vitest";
import { answer } from "../playground/answer.js";
import { BLANK, type Form, newParameter } from "../playground/form.js";
import { PUBLISHED, SEVERAL, SIMPLE, TRAPS } from "../playground/presets.js";
import type { Comparison, OverRegion, Reading } from "../playground/protocol.js";
import { parameter, ranges } from "./playground-forms.js";
import { runScript } from "./samples/script.js";

const ask = (fields: Partial<Form>) =>
  answer({ form: { ...BLANK, formula: "x", a: "0", b: "1", ...fields }, width: 500 });

function compare(fields: Partial<Form>): Comparison {
  const given = ask(fields);
  if (given.kind !== "comparison") throw new Error(JSON.stringify(given));
  return given;
}

/** The integral of sech(k(x − c)) from 0 to 1. */
const peak = (k: number, c: number) => (Math.atan(Math.sinh(k * (1 - c))) + Math.atan(Math.sinh(k * c))) / k;
const THREE_PEAKS = peak(20, 0.2) + peak(400, 0.4) + peak(8000, 0.6);

const integralOf = (fields: Partial<Form>) => Number(compare(fields).outcomes[0].value);

describe("the presets", () => {
  it("that are simple give what their notes say, by both routines", () => {
    const exact = [1 / 3, Math.sqrt(2 * Math.PI), 1 / 10];
    expect(SIMPLE.map(({ form }) => integralOf(form))).toEqual(exact.map((x) => expect.closeTo(x, 7)));
    for (const { form } of SIMPLE) expect(compare(form).verdict.standings).toEqual(["sound", "sound"]);
  });

  it("give the published figures", () => {
    expect(PUBLISHED.map(({ form }) => compare(form).outcomes[1])).toMatchObject([
      { routine: "qags", value: "-2.54326", error: "1.28e-5", evaluations: 777, intervals: 19 },
      { routine: "qfour", value: "-0.12814", error: "3.58e-6", evaluations: 275, intervals: 8 },
      { routine: "qawc", value: "-628.46", error: "1.32e-2", evaluations: 255, intervals: 8 },
    ]);
    for (const { form } of PUBLISHED) {
      expect(compare(form)).toMatchObject({
        verdict: { standings: ["sound", "sound"] },
        backend: "simd",
      });
    }
  });

  const EXACT: Record<string, number | "divergent"> = {
    "Bell curve on a wide range": Math.sqrt(Math.PI),
    "Three peaks, one very narrow": THREE_PEAKS,
    "Decay in nanoseconds": 1,
    "Jump near the midpoint": 0.499,
    "Almost a singularity": 2 * (Math.sqrt(1 + 1e-10) - 1e-5),
    "Mean of a Cauchy distribution": "divergent",
  };

  it.each(TRAPS)("$name fools the classical routine and not quad", ({ name, form }) => {
    const { outcomes, verdict } = compare(form);
    const [robust, classical] = outcomes;
    const exact = EXACT[name];
    expect(classical.status).toBe("ok");
    expect(verdict.headline).toMatch(/^Believe quad/);
    expect(verdict.standings).toEqual([exact === "divergent" ? "failed" : "sound", "wrong"]);
    if (exact === "divergent") {
      expect(robust.status).toBe("divergent");
    } else {
      expect(Number(robust.value)).toBeCloseTo(exact, 7);
      expect(Math.abs(Number(classical.value) - exact)).toBeGreaterThan(1e-6);
    }
  });
});

it.each<[string, Partial<Form>, number]>([
  ["qags", { formula: "sech(f)^2", b: "ln(2)", relTol: "1e-10" }, 0.6],
  ["qagp", { formula: "abs(x - 1/4)", points: "1/4", maxIntervals: "50" }, 5 / 16],
  ["qagi", { formula: "e^x", a: "-inf", b: "0" }, 1],
  ["qfour", { weight: "sin", omega: "pi", absTol: "1e-9" }, 1 / Math.PI],
  ["qawf", { formula: "e^-x", b: "inf", weight: "cos", omega: "2" }, 0.2],
  ["qawc", { b: "3", weight: "cauchy", pole: "1" }, 3 + Math.LN2],
  ["qaws", { weight: "algebraic", alpha: "-1/2", log: "left" }, -4 / 9],
])("the code to copy for quad and %s gives the integral", async (routine, fields, exact) => {
  const { outcomes } = compare(fields);
  expect(outcomes.map((outcome) => outcome.routine)).toEqual(["quad", routine]);
  for (const { code } of outcomes) {
    expect(await runScript(code)).toEqual([[expect.closeTo(exact, 7), expect.any(Number), "ok"]]);
  }
});

it("the code to copy finds the narrow peak that the playground found", async () => {
  const [{ code }] = compare({ formula: "sech(20(x-.2))+sech(400(x-.4))+sech(8000(x-.6))" }).outcomes;
  expect(await runScript(code)).toEqual([[expect.closeTo(THREE_PEAKS, 9), expect.any(Number), "ok"]]);
});

it.each<[Partial<Form>, number]>([
  [{ formula: String.raw`\int_0^\infty e^{-x^2}\,dx`, a: "", b: "7" }, Math.sqrt(Math.PI) / 2],
  [
    { formula: String.raw`\int_0^{L} \omega z\,dz`, parameters: [parameter("L", "2"), parameter("ω", "3")] },
    6,
  ],
  [{ formula: "e^-x besselj(2, x)", b: "inf" }, (Math.SQRT2 - 1) ** 2 / Math.SQRT2],
  [{ formula: "x^p", b: "2q", parameters: [parameter("q", "1/2"), parameter("p", "6q")] }, 1 / 4],
  [{ formula: "1", weight: "cos", omega: "w", parameters: [parameter("w", "2")] }, Math.sin(2) / 2],
  [{ parameters: [parameter("unused", "2"), parameter("", "3")] }, 1 / 2],
])("the page and its code both integrate %j", async (fields, exact) => {
  for (const { value, code } of compare(fields).outcomes) {
    expect(Number(value)).toBeCloseTo(exact, 7);
    expect(await runScript(code)).toEqual([[expect.closeTo(exact, 7), expect.any(Number), "ok"]]);
  }
});

it("tells how it read the integral, with only the parameters that it uses", () => {
  const parameters = [parameter("k", "1/2"), parameter("unused", "1")];
  const readings: Reading[] = [];
  const form = { ...BLANK, formula: "e^-x^2/k", a: "0", b: "oo", parameters };
  answer({ form, width: 500 }, (reading) => readings.push(reading));
  expect(readings.map(({ text, values }) => ({ text, values }))).toEqual([
    { text: "integral of exp(-x^2)/k dx from 0 to inf, where k = 1/2", values: { k: 0.5 } },
  ]);
});

it("shows quad alone where no classical routine takes the problem", () => {
  const { outcomes } = compare({ formula: "e^-x", b: "inf", points: "1" });
  expect(outcomes.map(({ routine }) => routine)).toEqual(["quad"]);
});

it.each<[string, Partial<Form>]>([
  ["formula", { formula: String.raw`\int_0^{1/} x\,dx` }],
  ["formula", { formula: String.raw`\int_0^1\int_0^{\ln(x-1)} x y\,dy\,dx` }],
  ["over", { formula: "x y", over: ranges("x=0:y", "y=0:1") }],
  ["omega", { formula: "x y", over: ranges("x=0:1", "y=0:1"), weight: "cos" }],
  ["points", { formula: String.raw`2\int_0^1\int_0^1 x y\,dy\,dx`, points: "0.5" }],
  ["seed", { seed: "1" }],
  ["formula", { normal: true }],
  ["parameters", { formula: "k*x", parameters: [parameter("k", "1+")] }],
  ["formula", { formula: "sin x/2" }],
  ["b", { b: "" }],
  ["omega", { weight: "cos", omega: "inf" }],
  ["pole", { weight: "cauchy", pole: "1" }],
  ["beta", { weight: "algebraic", beta: "-1" }],
  ["alpha", { weight: "algebraic", alpha: "2000" }],
  ["points", { points: "1/" }],
  ["relTol", { relTol: "tight" }],
  ["maxIntervals", { maxIntervals: "1e7" }],
])("lays a mistake in %s at that field", (field, fields) => {
  expect(ask(fields)).toMatchObject({ kind: "mistake", field });
});

it.each(["0", "2.5", "100001", "1e8"])(
  "states the real range when the most intervals are %s",
  (maxIntervals) => {
    expect(ask({ maxIntervals })).toMatchObject({ reason: expect.stringMatching(/from 1 to 100000\.$/) });
  },
);

it.each(["1", "100000"])("takes %s as the most intervals", (maxIntervals) => {
  expect(integralOf({ maxIntervals })).toBeCloseTo(1 / 2, 12);
});

describe("advice", () => {
  it.each<[Partial<Form>, number, RegExp]>([
    [
      { formula: "1/x" },
      1,
      /raise "Most intervals", put that place in "Break points", or see what quad finds$/,
    ],
    [
      { formula: "1/x", weight: "cos", maxIntervals: "5" },
      1,
      /raise "Most intervals", or see what quad finds$/,
    ],
    [{ formula: "0" }, 0, /in "Break points", and if it underflows, add a constant to its exponent$/],
    [{ formula: "1/x", a: "-1" }, 0, /out of the formula and choose the weight 1\/\(x − pole\)$/],
    [{ formula: "sin(1e7x)", maxIntervals: "20" }, 0, /choose the weight sin ωx or cos ωx/],
  ])("on %j names the fields", (fields, routine, advice) => {
    expect(compare(fields).outcomes[routine].message).toMatch(advice);
  });

  it.each<[Partial<Form>, string[], number]>([
    [{ formula: "k*x" }, ["k"], 1 / 2],
    [{ formula: "A exp(-k*t)" }, ["A", "k"], 1 - 1 / Math.E],
    [{ formula: "c*z dz" }, ["c"], 1 / 2],
    [{ b: "2L" }, ["L"], 2],
    [{ formula: String.raw`\int_0^L x\,dx` }, ["L"], 1 / 2],
  ])("on %j offers the parameters that cure it", (fields, undeclared, exact) => {
    expect(ask(fields)).toMatchObject({ reason: expect.stringContaining("as a parameter"), undeclared });
    expect(integralOf({ ...fields, parameters: undeclared.map(newParameter) })).toBeCloseTo(exact, 7);
  });

  it("does not guess which of two unusual names is the variable", () => {
    expect(ask({ formula: "p*q" })).toMatchObject({ undeclared: [] });
  });
});

it.each(TRAPS)("draws both pictures of $name to the same vertical scales", ({ form }) => {
  const [robust, classical] = compare(form).outcomes.map(({ picture }) => {
    const axes = parseHTML(picture).document.querySelectorAll('[aria-label="y-axis tick label"]');
    return [...axes].map((axis) => axis.textContent);
  });
  expect(robust).toHaveLength(2);
  expect(classical).toEqual(robust);
});

it("draws a chosen window afresh, where a peak too narrow for the whole range has a shape", () => {
  const form = { ...BLANK, formula: "1 + 99 exp(-1e10 (x-0.6)^2)", a: "0", b: "1" };
  const zoomed = answer({ form, width: 500, window: [0.59997, 0.60003] }) as Comparison;
  const curve = parseHTML(zoomed.outcomes[1].picture).document.querySelector('[aria-label="line"] path');
  const heights = new Set(curve?.getAttribute("d")?.match(/,\d+/g));
  expect(heights.size).toBeGreaterThan(100);
  expect(zoomed.outcomes[1].inView).toBe(0);
});

describe("an equation", () => {
  const tex = String.raw;

  it.each<[string, Form["parameters"], number]>([
    [tex`\[ V = 2\pi\int_0^1 x\,dx = \pi. \]`, [], Math.PI],
    [
      tex`\frac{\Gamma(k)\int_0^k x\,dx}{\int_0^1 x^2\,dx}`,
      [parameter("k", "3"), parameter("unused", "1")],
      27,
    ],
    [tex`\sum_{n=1}^2 \int_0^n \sum_{j=1}^N x^j dx`, [parameter("N", "2")], 5.5],
    [
      tex`10^5 (\int_0^1 |x - \tfrac13|^{3/2}\,dx - 0.1708)`,
      [],
      4e4 * ((1 / 3) ** 2.5 + (2 / 3) ** 2.5) - 17080,
    ],
  ])("%s has the same value on the page and in its code", async (formula, parameters, exact) => {
    const { whole } = compare({ formula, parameters });
    expect(Number(whole?.value) / exact).toBeCloseTo(1, 7);
    const [[value, ...statuses]] = await runScript(whole?.code ?? "");
    expect(Math.abs(Number(value) - Number(whole?.value))).toBeLessThanOrEqual(2 * Number(whole?.error));
    expect(statuses).toEqual(whole?.integrals.map(() => "ok"));
  });

  it("shows the integral that is asked for", () => {
    const form = { ...BLANK, formula: "∫_0^1 x dx - ∫_2^4 x dx = 1" };
    const { whole, outcomes, range, headline } = answer({ form, width: 500, shown: 1 }) as Comparison;
    expect([whole?.value, outcomes[0].value].map(Number)).toEqual([-5.5, 6]);
    expect(range).toEqual([2, 4]);
    expect(headline).toMatch(/^A claim differs\. On integral 2:/);
  });

  it("offers every parameter that it lacks", () => {
    expect(ask({ formula: tex`A\int_0^L \sum_{j=1}^N e^{-jkx}\,dx` })).toMatchObject({
      undeclared: ["A", "N", "k", "L"],
    });
  });

  it("checks a claim in several variables", () => {
    const { whole } = compare({ formula: tex`\int_0^\pi dx = \iint_{\mathbb{R}^2} e^{-x^2-y^2}\,dx\,dy` });
    expect(whole?.claims).toMatchObject([{ verdict: "agrees" }]);
  });
});

describe("in several variables", () => {
  it.each([
    [SEVERAL[0], 1 / 8, ["x from 0 to 1", "y from 0 to x"]],
    [SEVERAL[1], Math.PI * (1 - 1 / Math.E), ["x from -1 to 1", "y from -sqrt(1 - x^2) to sqrt(1 - x^2)"]],
  ])("an example has its value, its region and a picture (%#)", ({ form }, exact, region) => {
    const { outcome } = answer({ form, width: 500 }) as OverRegion;
    expect(Number(outcome.value)).toBeCloseTo(exact, 7);
    expect(outcome).toMatchObject({ status: "ok", region, picture: expect.stringContaining("<svg") });
  });

  it("offers the parameters that the formula and the limits lack", () => {
    expect(ask({ formula: "k x y", over: ranges("x=0:L", "y=0:x") })).toMatchObject({
      undeclared: ["k", "L"],
    });
  });

  it("names the field in its advice", () => {
    const { outcome } = ask({
      formula: "sin(90 x y)",
      over: ranges("x=0:9", "y=0:9"),
      maxEvaluations: "2000",
    }) as OverRegion;
    expect(outcome.message).toContain('raise "Most evaluations"');
  });
});
