import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseConstant, parseConstantList, parseFormula } from "../src/index";

const { PI, exp, log, sin, cos, sqrt } = Math;

/** Computed with mpmath at 40 digits. */
const SPECIAL_VALUES: [name: string, x: number, value: number][] = [
  ["gamma", 0.5, 1.772453850905516],
  ["gamma", -2.5, -0.9453087204829419],
  ["gamma", 10.3, 716430.6890623764],
  ["gamma", 170.5, 5.56209241456e305],
  ["lgamma", 0.1, 2.252712651734206],
  ["lgamma", -2.5, -0.056243716497674054],
  ["lgamma", 1000, 5905.220423209181],
  ["erf", 1e-10, 1.1283791670955126e-10],
  ["erf", -0.7, -0.6778011938374184],
  ["erf", 3, 0.9999779095030014],
  ["erfc", -1, 1.8427007929497148],
  ["erfc", 0.3, 0.6713732405408726],
  ["erfc", 25, 8.300172571196523e-274],
  ["J0", 0.5, 0.9384698072408129],
  ["J0", -7, 0.3000792705195556],
  ["J0", 10, -0.24593576445134835],
  ["J0", 1000, 0.024786686152420176],
  ["J1", 0.5, 0.2422684576748739],
  ["J1", -0.5, -0.2422684576748739],
  ["J1", -6, 0.27668385812756563],
  ["J1", -10, -0.04347274616886144],
  ["J1", 10, 0.04347274616886144],
  ["J1", 1000, 0.004728311907089524],
];

const MEANINGS: [text: string, meaning: (x: number) => number][] = [
  ["x*sin(30x)/sqrt(1-(x/(2pi))^2)", (x) => (x * sin(30 * x)) / sqrt(1 - (x / (2 * PI)) ** 2)],
  ["1/(x^2+0.01^2)", (x) => 1 / (x ** 2 + 0.01 ** 2)],
  ["-x^2", (x) => -(x ** 2)],
  ["-x**2", (x) => -(x ** 2)],
  ["2^x^2", (x) => 2 ** (x ** 2)],
  ["x.^2./3.*x", (x) => (x ** 2 / 3) * x],
  ["x²", (x) => x ** 2],
  ["x⁻¹", (x) => x ** -1],
  ["x¹⁰", (x) => x ** 10],
  ["2x(x+1)^2", (x) => 2 * x * (x + 1) ** 2],
  ["(x+1)(x-1)", (x) => (x + 1) * (x - 1)],
  ["2x/3", (x) => (2 * x) / 3],
  ["(1/2)x", (x) => x / 2],
  ["x^2(x+1)", (x) => x ** 2 * (x + 1)],
  ["x^2sin(x)", (x) => x ** 2 * sin(x)],
  ["x^2e^-x", (x) => x ** 2 * exp(-x)],
  ["x^pi (3-x)^e", (x) => x ** PI * (3 - x) ** Math.E],
  ["e^-x^2", (x) => exp(-(x ** 2))],
  ["e^-x²", (x) => exp(-(x ** 2))],
  ["e^-x sin(x)", (x) => exp(-x) * sin(x)],
  ["e^x/2", (x) => exp(x) / 2],
  ["2e^x", (x) => 2 * exp(x)],
  ["2exp(x)", (x) => 2 * exp(x)],
  ["2e-x", (x) => 2 * Math.E - x],
  ["1E-3x + 1e−2 + .5 + 2.", (x) => 0.001 * x + 0.01 + 0.5 + 2],
  ["3 × x − 1 ÷ x · 2", (x) => 3 * x - (1 / x) * 2],
  ["\ufeffx\u00a0+\u202f1\u200b\n", (x) => x + 1],
  ["sin(2πx)", (x) => sin(2 * PI * x)],
  ["2√x + 1", (x) => 2 * sqrt(x) + 1],
  ["1/√(2π) * √x/2", (x) => ((1 / sqrt(2 * PI)) * sqrt(x)) / 2],
  ["√(2)x", (x) => Math.SQRT2 * x],
  ["ln(t) + LOG(t)", (x) => 2 * log(x)],
  ["SIN(θ)Cos(θ)", (x) => sin(x) * cos(x)],
  ["sin(x)^2", (x) => sin(x) ** 2],
  ["（𝑥＋1）*log₂(x)", (x) => (x + 1) * Math.log2(x)],
  ["Math.exp(x) * Math.PI + Math.LN2", (x) => exp(x) * PI + Math.LN2],
  ["np.exp(-time) * np.pi + math.e", (x) => exp(-x) * PI + Math.E],
  ["arcsin(x/4) + pow(x,2)", (x) => Math.asin(x / 4) + x ** 2],
  ["atan2(x, 2) + sech(x) + cot(x)", (x) => Math.atan2(x, 2) + 1 / Math.cosh(x) + 1 / Math.tan(x)],
  ["max(1, 2, x)", (x) => Math.max(2, x)],
  ["mod(-x, 4)", (x) => 4 - x],
  ["exp(-E)", (x) => exp(-x)],
  ["constructor + 1", (x) => x + 1],
  ["x > 1 ? log(x - 1) : 0", (x) => (x > 1 ? log(x - 1) : 0)],
  ["x>1?x>2?.5:2:3", (x) => (x > 2 ? 0.5 : x > 1 ? 2 : 3)],
  ["1 ≤ x < 2", (x) => Number(x >= 1 && x < 2)],
  ["x < 1 or x > 2 and x > 9", (x) => Number(x < 1)],
  ["(x < 1 || x > 2 && x ≠ 9) * 5", (x) => (x < 1 || x > 2 ? 5 : 0)],
  ["7", () => 7],
];

describe("parseFormula", () => {
  test.each(MEANINGS)("reads %s", (text, meaning) => {
    const points = [0.3, 1.25, 2.75];
    expect(points.map(parseFormula(text).scalar())).toEqual(points.map(meaning));
  });

  test.each(SPECIAL_VALUES)("gives %s(%d) to nearly full precision", (name, x, value) => {
    expect(Math.abs(parseFormula(`${name}(x)`).scalar()(x) / value - 1)).toBeLessThan(1e-14);
  });

  test("names its variable and the parameters that it uses", () => {
    const parameters = ["a", "b", "unused"];
    expect(parseFormula("b t + a b", { parameters })).toMatchObject({
      variable: "t",
      parameters: ["b", "a"],
    });
    expect(parseFormula("2a", { parameters }).variable).toBeUndefined();
  });

  test("keeps each binding of its parameters apart", () => {
    const formula = parseFormula("k(x+1)", { parameters: ["k"] });
    const values = { k: 2 };
    const first = formula.scalar(values);
    values.k = 3;
    expect([formula.scalar(values)(1), first(1)]).toEqual([6, 4]);
  });

  test("finds a parameter under any spelling, and lets one be called gamma", () => {
    const formula = parseFormula("ω0 + gamma*x", { parameters: ["ω₀", "gamma"] });
    expect(formula.scalar({ "ω₀": 1, gamma: 2 })(3)).toBe(7);
  });

  test.each(["k", "toString"])("refuses to bind without a value for %s", (name) => {
    expect(() => parseFormula(name, { parameters: [name] }).scalar()).toThrow(
      `parameter ${name} must be a number`,
    );
  });

  test("fills any number of points, call after call", () => {
    const f = parseFormula("x*x + 2*3").vectorized();
    fc.assert(
      fc.property(fc.float64Array({ maxLength: 200, size: "max" }), (xs) => {
        const ys = new Float64Array(xs.length);
        f(xs, ys);
        expect(ys).toEqual(xs.map((x) => x * x + 6));
      }),
    );
  });
});

describe("constants", () => {
  test.each([
    ["2pi", 2 * PI],
    ["-pi/2", -PI / 2],
    ["inf", Infinity],
    ["-inf", -Infinity],
    ["−∞", -Infinity],
    ["+Infinity", Infinity],
    ["np.inf", Infinity],
    ["Γ(5)", 24],
  ])("%s is %d", (text, value) => {
    expect(parseConstant(text).value()).toBe(value);
  });

  test.each([
    ["1,5", [1, 5]],
    ["-1, max(2, 3), k/2", [-1, 3, 4]],
    ["0,0.5,1", [0, 0.5, 1]],
    [" ", []],
  ])("the list %j is %j", (text, values) => {
    expect(parseConstantList(text, { parameters: ["k"] }).map((item) => item.value({ k: 8 }))).toEqual(
      values,
    );
  });

  test("every finite double is read back exactly", () => {
    fc.assert(fc.property(fc.double({ noNaN: true }), (x) => parseConstant(String(x)).value() === x));
  });
});
