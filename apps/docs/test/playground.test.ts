import { parseHTML } from "linkedom";
import { describe, expect, it } from "vitest";
import { answer } from "../playground/answer.js";
import { BLANK, type Form, fromFragment, toFragment } from "../playground/form.js";
import { PUBLISHED, TRAPS } from "../playground/presets.js";
import type { Comparison } from "../playground/protocol.js";
import { runScript } from "./samples/script.js";

const ask = (fields: Partial<Form>) =>
  answer({ form: { ...BLANK, formula: "x", a: "0", b: "1", ...fields }, width: 500 });

function compare(fields: Partial<Form>): Comparison {
  const given = ask(fields);
  if (given.kind === "mistake") throw new Error(given.reason);
  return given;
}

describe("the presets", () => {
  it("give the published figures", () => {
    expect(PUBLISHED.map(({ form }) => compare(form).outcomes[1])).toMatchObject([
      { routine: "qags", value: "-2.54326", error: "1.28e-5", evaluations: 777, intervals: 19 },
      { routine: "qfour", value: "-0.12814", error: "3.58e-6", evaluations: 275, intervals: 8 },
      { routine: "qawc", value: "-628.46", error: "1.32e-2", evaluations: 255, intervals: 8 },
    ]);
    for (const { form } of PUBLISHED) {
      expect(compare(form)).toMatchObject({
        verdict: expect.stringContaining("agree within"),
        backend: "simd",
      });
    }
  });

  const EXACT: Record<string, number | "divergent"> = {
    "Bell curve on a wide range": Math.sqrt(Math.PI),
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
    if (exact === "divergent") {
      expect(robust.status).toBe("divergent");
      expect(verdict).toContain("quad reports a failure");
    } else {
      expect(Number(robust.value)).toBeCloseTo(exact, 7);
      expect(Math.abs(Number(classical.value) - exact)).toBeGreaterThan(1e-6);
      expect(verdict).toContain("they differ");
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

it("shows quad alone where no classical routine takes the problem", () => {
  const { outcomes } = compare({ formula: "e^-x", b: "inf", points: "1" });
  expect(outcomes.map(({ routine }) => routine)).toEqual(["quad"]);
});

it.each<[string, Partial<Form>]>([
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

  it.each<[Partial<Form>, string]>([
    [{ formula: "k*x" }, "Replace the other with its value"],
    [{ formula: "exp(-kt)" }, "Write k*t and replace k with its value"],
    [{ b: "L" }, "replace it with its value"],
  ])("on %j asks for no parameter", (fields, cure) => {
    expect(ask(fields)).toMatchObject({ reason: expect.stringContaining(cure) });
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

describe("the URL", () => {
  it("gives back the form that was put in", () => {
    const form: Form = { ...BLANK, formula: "x + 1 && π # %", weight: "algebraic", alpha: "", log: "both" };
    expect(fromFragment(toFragment(form))).toEqual(form);
  });

  it("yields only known names and choices", () => {
    expect(fromFragment("#formula=x&weight=constructor&log=__proto__&extra=1")).toEqual({
      ...BLANK,
      formula: "x",
    });
    expect(fromFragment("#VPContent")).toBeUndefined();
  });
});
