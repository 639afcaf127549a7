import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FormulaError, parseConstant, parseConstantList, parseFormula } from "../src/index";

function refusal(action: () => unknown): FormulaError {
  try {
    action();
  } catch (error) {
    if (error instanceof FormulaError) return error;
    throw error;
  }
  throw new Error("The text was accepted");
}

/** Each text has the place of its mistake between « and ». */
function expectRefusal(parse: (text: string) => unknown, marked: string, cure: string): void {
  const { text, start, end, reason } = refusal(() => parse(marked.replace(/[«»]/g, "")));
  expect(`${text.slice(0, start)}«${text.slice(start, end)}»${text.slice(end)}`).toBe(marked);
  expect(reason).toContain(cure);
}

const withParameters = (text: string) => parseFormula(text, { parameters: ["k", "gamma"] });

describe("an ambiguous formula is refused with both readings", () => {
  test.each([
    ["«1/2x»", "(1/2)*x", "1/(2*x)"],
    ["1+«x/2π»", "(x/2)*π", "x/(2*π)"],
    ["«1/x(x+1)»", "(1/x)*(x+1)", "1/(x*(x+1))"],
    ["«e^2x»", "(e^2)*x", "e^(2*x)"],
    ["«3e^-k x»", "3(e^-k)*x", "3e^(-k*x)"],
    ["«e^-k(x+1)»", "(e^-k)*(x+1)", "e^(-k*(x+1))"],
    ["«x^2k»", "(x^2)*k", "x^(2*k)"],
    ["«x^k(1-x)»", "(x^k)*(1-x)", "x^(k*(1-x))"],
    ["«√2x»", "(√2)*x", "√(2*x)"],
    ["«√(x-1)²»", "sqrt((x-1)²)", "sqrt((x-1))²"],
    ["«sin x/2»", "sin(x)/2", "sin(x/2)"],
    ["«sin 2*x»", "sin(2)*x", "sin(2*x)"],
    ["«sin 1/x»", "sin(1)/x", "sin(1/x)"],
    ["«ln x (1-x)»", "ln(x)*(1-x)", "ln(x*(1-x))"],
    ["«cos x k»", "cos(x)*k", "cos(x*k)"],
    ["«2\\frac{1}{2}»x", "2*\\frac{1}{2}", "(2+\\frac{1}{2})"],
    ["«x^1/2»", "(x^1)/2", "x^(1/2)"],
  ])("%s", (marked, first, second) => {
    expectRefusal(withParameters, marked, `${first} or ${second}`);
    const [a, b] = [first, second].map((text) => withParameters(text).scalar({ k: 3 })(0.7));
    expect(a).not.toBe(b);
  });
});

describe("a mistake is pointed at, with its cure", () => {
  test.each([
    ["«»", "empty"],
    ["1«,»5", "1.5"],
    ["x*(1«,»000)", "1000"],
    ["«xsinx»", "Write x*sin(x), or"],
    ["«xlnx»", "Write x*ln(x), or"],
    ["2«sinxcosx»", "Write sin(x)*cos(x), or"],
    ["«coswt»", "Write cos(w*t), or"],
    ["«e2x»", "^ for each power"],
    ["«xex» dx", "^ for each power"],
    ["«ex» dx", "e^x or e*x"],
    ["«sin2x»", "sin(2x) or sin(x)^2"],
    ["sin(30«deg»)", "30°"],
    ["«log(2, x)»", "log(x)/log(2) for base 2"],
    ["«besselJ(x, 2)»", "besselj(2, x) if the order is 2"],
    ["«gammainc»(x, 2)", "gammap(a, x)"],
    ["«erfi»(x)", "Write it with others"],
    ["«sind»(x)", "x°"],
    ["«round(x, 2)»", "round(100x)/100"],
    ["ln^«-1» x", "inverse"],
    ["«[x]»", "floor(x)"],
    ["«|2|x|»-1|", "two ways"],
    ["(x<1)«|(x>2)|»(x>3)", '"or"'],
    ["x «&» 1", "only joins conditions"],
    ["x!«!»", "double factorial"],
    ["«dx»/x + x", "whole integrand"],
    ["\\frac{x}{«\\mathrm{d}x»}", "whole integrand"],
    ["k^2 «dk»", "it is a parameter"],
    ["«x» dt", "makes t the variable"],
    ["x dx «dy»", "two differentials"],
    ["x «\\pm» 1", "Choose one"],
    ["«sinx»", "sin(x)"],
    ["sin(«pix»)", "pi*x"],
    ["exp(-«kx»)", "k*x"],
    ["e^(«ix»)", "no complex numbers"],
    ["exp(«iωt»)", "i*ω*t, but"],
    ["exp(-«ax»)", "Write a*x and set a as a parameter"],
    ["sin(«wt»)", "Write w*t and set w as a parameter"],
    ["sin(2«pift»)", "Write pi*f*t and set f as"],
    ["2«xy»", "Write x*y and set y as"],
    ["«abx»", "set each of a and b as"],
    ["«xx»", "Write x*x, or"],
    ["e^(-«x2»)", "Write x^2, or x_2"],
    ["x + «x3»", "Write x^3"],
    ["exp(-«kx2»)", "Write k*x^2, or"],
    ["«sinc»(x)", "sin(x)/x"],
    ["«lambda x:» x**2", "only the body"],
    ["«x =>» x*x", "only the body"],
    ["«(t) =>» t", "only the body"],
    ["«xsin»(x)", "x*sin"],
    ["𝑥² × π − «y»", '"x" and "y"'],
    ["E^2 «x»", "Write e"],
    ["\\sin^«22»x", "where the argument begins"],
    ["log «10» x", "log_10(x) or log(10*x)"],
    ["2*«sqtr»(x)", "Did you mean sqrt?"],
    ["«np.expp»(x)", "Did you mean exp?"],
    ["«f»(2)", "f*(…)"],
    ["«gamma»(x)", "both a parameter and a function"],
    ["sin«(»(x+1)", "never closed"],
    ["x+1«)»", "never opened"],
    ["x«**»", "missing after"],
    ["x+«×»2", "missing before"],
    ["sin(«)»", "missing before"],
    ["x > 0 «?» 1", 'no ":"'],
    ["1«:»3", 'no "?"'],
    ["«sin(1,5)»", "1.5"],
    ["«pow(x)»", "takes 2 arguments"],
    ["«max(x)»", "2 or more"],
    ["1 «000»", "one number"],
    ["x «2»", "^ for a power"],
    ["x+1\n«x»", "two lines"],
    ["x²«^»3", "(x^2)^3"],
    ["«0»x10", "decimal"],
    ["«3»x10^8", "3*10^8"],
    ["«1.0»d-3", "1.5e-3"],
    ["«1»e -3", "no spaces"],
    ["«10₂»", "subscript"],
    ["1«_»000", "no separators"],
    ["«1e999»", "too large"],
    ["2«½»", "(1/2)"],
    ["sin(30«º»)", "radians"],
    ["«NaN»", "cannot be used"],
    ["x«😀»", "U+1F600"],
    ["«0<(0<x<1)<2»", '"and"'],
  ])("%j", (marked, cure) => expectRefusal(withParameters, marked, cure));

  test.each([
    ["2«x»", "constant"],
    ["1«,»5", "1.5"],
    ["«sqrt(-1)»", "no real value"],
  ])("in the constant %s", (marked, cure) =>
    expectRefusal((text) => parseConstant(text).value(), marked, cure),
  );

  test.each([
    ["1, 2, «y»", "constant"],
    ["0.2 «0.3»", "with commas"],
    ["1,«,»2", "missing"],
    ["1, 2«,»", "missing"],
    ["0«,»05", "point"],
    ["0«,»5, 1,5", "point"],
  ])("in the list %s", (marked, cure) => expectRefusal(parseConstantList, marked, cure));

  test.each([
    ["«pi»", "already has a meaning"],
    ["«2k»", "a letter"],
    ["«a.b»", "a letter"],
  ])("in the parameter name %s", (marked, cure) => {
    expectRefusal((name) => parseFormula("1", { parameters: [name] }), marked, cure);
  });

  test("the message underlines the place in a short, printable excerpt", () => {
    expect(refusal(() => parseFormula("𝑥\t+ sinn(x)")).message).toBe(
      'Unknown function "sinn". Did you mean sin?\n  𝑥 + sinn(x)\n      ^^^^',
    );
    const { message } = refusal(() => parseFormula(`${"x+".repeat(400)}\u001b${"+x".repeat(400)}`));
    expect(message).not.toContain("\u001b");
    expect(message.length).toBeLessThan(200);
  });
});

test.each([
  "xi",
  "theta",
  "time",
  "t0",
  "x_1",
  "x_2",
  "x₂",
  "Δt",
  "lat",
  "height",
  "foo",
  "lambda",
  "beta",
  "zeta",
  "Ci",
  "y0",
  "K_1",
  "logit",
  "secant",
  "expect",
  "tabs",
  "log_2",
  "model",
  "eye",
  "dist",
  "width",
])("%s is not taken for a mistake", (name) => expect(parseFormula(`2 ${name}`).scalar()(3)).toBe(6));

test("a parameter may have a name that the variable may not", () => {
  expect(parseFormula("kt x2 x", { parameters: ["kt", "x2"] }).scalar({ kt: 2, x2: 3 })(5)).toBe(30);
});

describe("nothing but arithmetic is accepted", () => {
  test.each([
    "x.constructor",
    "constructor(1)",
    "Math.constructor(1)",
    "Math.random(1)",
    "__proto__",
    "toString(x)",
    "evaluate(x)",
    "x = 1",
    "f(x) = x",
    "x[1]",
    "x?.a",
    '"x"',
    "[1, 2]",
    "{a: 1}",
    "1; 2",
    "2 cm to m",
    "50%",
    "x # note",
    "x << 1",
    "x ?? 1",
  ])("%s", (text) => expect(() => parseFormula(text)).toThrow(FormulaError));

  test("any jumble gives a number or a FormulaError with a place inside the text", () => {
    const pieces = [
      ..."xxx12ek()()+-*/^√²⁻⁽?:<,. ",
      "sin(",
      "max(",
      " and ",
      "==",
      "mod",
      "to",
      "pi",
      ..."|![]{}_d",
      "sin ",
      "dx",
      "\\frac",
      "\\sqrt",
      "J_",
      "log_",
      " if ",
      " else ",
    ];
    const jumble = fc.array(fc.constantFrom(...pieces), { maxLength: 9 }).map((parts) => parts.join(""));
    fc.assert(
      fc.property(fc.oneof(jumble, jumble, fc.string({ unit: "binary" })), (text) => {
        try {
          return typeof withParameters(text).scalar({ k: 2 })(1) === "number";
        } catch (error) {
          if (!(error instanceof FormulaError)) throw error;
          return 0 <= error.start && error.start <= error.end && error.end <= text.length;
        }
      }),
      { numRuns: 5000 },
    );
  });
});

describe("limits", () => {
  const nested = (depth: number) => `${"abs(".repeat(depth)}x${")".repeat(depth)}`;

  test.each([
    ["length", "x".padEnd(10_001), "limit is 10000"],
    ["tokens", `${"-".repeat(500)}x`, "limit is 500"],
    ["nesting", nested(65), "limit is 64"],
  ])("too much %s is refused", (_, text, reason) => {
    expect(refusal(() => parseFormula(text)).reason).toContain(reason);
  });

  test.each([
    ["signs", `${"-".repeat(499)}x`, -1],
    ["roots", `${"√".repeat(499)}x`, 1],
    ["terms", `${"x+".repeat(249)}x`, 250],
    ["implied factors", "x ".repeat(500), 1],
    ["powers", `${"x^".repeat(249)}x`, 1],
    ["conditions", `${"0?0:".repeat(124)}x`, 1],
    ["brackets", nested(64), 1],
  ])("the longest run of %s fits the stack", (_, text, value) => {
    const formula = parseFormula(text);
    expect(formula.scalar()(1)).toBe(value);
    expect(formula.toJavaScript().expression).toContain("x");
  });
});

test.each([
  ["exp(-ax)", {}, { what: "a", after: ", or choose another name." }],
  ["x*k", {}, { what: "the other", opensSentence: true }],
  ["x*k", { variables: ["x"] }, { what: "it", name: "k" }],
  ["x*k dx", {}, { what: "k", name: "k" }],
  ["sinn(x)", {}, undefined],
])("gives as data the cure of declaring a parameter, for %s with %o", (text, options, cure) => {
  expect.assertions(2);
  try {
    parseFormula(text, options);
  } catch (error) {
    expect(error.parameterCure).toEqual(cure && expect.objectContaining(cure));
    expect(error.message).toBe(`${error.reason}\n${error.excerpt}`);
  }
});
