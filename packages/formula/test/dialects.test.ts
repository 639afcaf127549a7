import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FormulaError, parseFormula, splitIntegral, toNotation } from "../src/index";

const parameters = ["k", "omega0", "beta"];
const read = (text: string) => parseFormula(text, { parameters });

/** On each line, a text as it is pasted, then the same with every sign and bracket written. */
const PASTED = String.raw`
  x sin 2x                              ⇒ x*sin(2*x)
  2 sin x cos x                         ⇒ 2*sin(x)*cos(x)
  sin 2πx + 1                           ⇒ sin(2*pi*x)+1
  sin k x / x                           ⇒ sin(k*x)/x
  cos x e^-x                            ⇒ cos(x)*exp(-x)
  ln ln x                               ⇒ log(log(x))
  sin x^2                               ⇒ sin(x^2)
  sin²x + cos^2(x) + tan^k x            ⇒ sin(x)^2+cos(x)^2+tan(x)^k
  sin⁻¹ x                               ⇒ asin(x)
  ln|x| + 2|x - 1||x|                   ⇒ log(abs(x))+2*abs(x-1)*abs(x)
  ||x| - 1| + |1 - |x||                 ⇒ abs(abs(x)-1)+abs(1-abs(x))
  |x| < 1 || x > 2                      ⇒ abs(x)<1 or x>2
  x^k/k! + ⌊x⌋                          ⇒ x^k/factorial(k)+floor(x)
  [1 + x]^2                             ⇒ (1+x)^2
  cos(x°)                               ⇒ cos(x*pi/180)
  log(x, 2) + log_3 x + log_k(x)        ⇒ log2(x)+log(x)/log(3)+log(x)/log(k)
  acot x                                ⇒ atan(1/x)
  x + 1 dx                              ⇒ x+1
  x dx/(1 + x)                          ⇒ x/(1+x)
  xe^xdx                                ⇒ x*exp(x)
  xsinx dx                              ⇒ x*sin(x)
  dz^2 + 1/dz                           ⇒ x^2+1/x
  beta(x + 1) + beta(beta, x)           ⇒ beta*(x+1)+beta(beta,x)
  zeta(1 - zeta)                        ⇒ x*(1-x)
  Log[3, x] ArcTan[1, x] Sinc[x]        ⇒ log(x)/log(3)*atan2(x,1)*sincu(x)
  E^(-x^2) + E^-x                       ⇒ exp(-x^2)+exp(-x)
  \cos^2\frac x2                        ⇒ cos(x/2)^2
  Gamma[k, x] + BesselJ[2, x]           ⇒ uppergamma(k,x)+besselj(2,x)
  np.where((x>0) & (x<1), np.sinc(x), 0) ⇒ x>0 and x<1 ? sincpi(x) : 0
  x if x < 1 else 2                     ⇒ x<1 ? x : 2
  2*if(x < 1, x, PI())                  ⇒ 2*(x<1 ? x : pi)
  scipy.special.gammainc(k, x)          ⇒ gammap(k,x)
  J_0^2(x) + K_k(x) + Y1(x)             ⇒ besselj(0,x)^2+besselk(k,x)+bessely(1,x)
  $\frac{1}{2}x + \frac12 + \frac kx$   ⇒ 1/2*x+1/2+k/x
  \frac{x\,\mathrm{d}x}{1+x}            ⇒ x/(1+x)
  \frac{dx}{\sqrt[3]{x}}                ⇒ 1/cbrt(x)
  xe^{-kx}\cos\omega_0x                 ⇒ x*exp(-k*x)*cos(omega0*x)
  \sin^{2}{\left(x \right)}\, dx        ⇒ sin(x)^2
  \operatorname{erf}(x)\cdot\left|x\right| ⇒ erf(x)*abs(x)
  \sin\frac{\pi x}{2}\log_{10}x         ⇒ sin(pi*x/2)*log10(x)
  \beta\cos\theta\,d\theta              ⇒ beta*cos(x)
  xJ_{1/2}(x)\Gamma(x)                  ⇒ x*besselj(1/2,x)*gamma(x)
  \mathrm{e}^{x}\binom{k}{2}            ⇒ exp(x)*binomial(k,2)
  \left\{1+x\right\}^2\times10^{-3}     ⇒ (1+x)^2*10^-3`
  .trim()
  .split("\n")
  .map((line) => line.split("⇒").map((part) => part.trim()));

test.each(PASTED)("reads %s as %s", (text, meaning) => {
  expect(read(text).expression).toEqual(read(meaning).expression);
});

test.each([
  ["2 dz", "z"],
  ["k\\,d\\theta", "θ"],
  ["time^2 dtime", "time"],
  ["du", "u"],
])("the variable of %s is %s", (text, name) => {
  expect(read(text).variable).toBe(name);
});

describe("a whole integral", () => {
  test.each([
    ["\\int_0^\\infty x\\,dx", "0", "\\infty"],
    ["\\[\\displaystyle\\int\\limits^{2\\pi}_{-1} x\\,dx.\\]", "-1", "2\\pi"],
    ["\\int_0^\\frac{\\pi}{2}x dx", "0", "\\frac{\\pi}{2}"],
    ["\\int_a^bx dx", "a", "b"],
    ["∫₀¹⁰ x dx", "0", "10"],
    ["∫_(-1)^inf x dx", "-1", "inf"],
    ["Integrate[x, {x, 0, Max[1, 2]}]", "0", "Max[1, 2]"],
    ["integrate(x, (x, -oo, 1))", "-oo", "1"],
    ["integral of x dx from 0 to 2pi", "0", "2pi"],
  ])("%s runs from %s to %s", (text, from, to) => {
    const { formula = "", ranges } = splitIntegral(text) ?? {};
    expect(ranges).toEqual([{ from, to }]);
    expect(read(formula).expression).toEqual({ kind: "variable", index: 0 });
  });

  test.each([
    "\\int_0^1\\int_0^x xy\\,dy\\,dx",
    "Integrate[x y, {x, 0, 1}, {y, 0, x}]",
    "integrate(x*y, (y, 0, x), (x, 0, 1))",
  ])("%s has x outermost", (text) => {
    expect(splitIntegral(text)?.ranges).toEqual([
      { name: "x", from: "0", to: "1" },
      { name: "y", from: "0", to: "x" },
    ]);
  });

  test.each([
    "\\int x dx",
    "\\int_0^12x dx",
    "\\int_0^2\\pi x dx",
    "\\int_0^\\pi/2 x dx",
    "\\int_0^1\\int_0^1 x dx",
  ])("%s is refused", (text) => {
    expect(() => splitIntegral(text)).toThrow(FormulaError);
  });
});

describe("a formula that is written out", () => {
  const formulas = (signs: string[], functions: string[]) =>
    fc.letrec<{ text: string }>((tie) => ({
      text: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom("x", "k", "1", "2.5", "pi", "e", "beta"),
        fc.tuple(fc.constantFrom("-", ...functions), tie("text")).map(([f, a]) => `${f}(${a})`),
        fc
          .tuple(tie("text"), fc.constantFrom(...signs), tie("text"))
          .map(([a, sign, b]) => `(${a}) ${sign} (${b})`),
      ),
    })).text;
  const functions = ["sin", "exp", "abs", "sqrt", "factorial", "floor", "log", "erf", "J0"];

  test("is read back from its text as the same expression", () => {
    fc.assert(
      fc.property(formulas([..."+-*/^<", "==", "and", "or", "? x :"], functions), (text) => {
        const { expression } = read(text);
        expect(read(toNotation(expression, ["x"]).text).expression).toEqual(expression);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  test("is read back from its TeX with the same value", () => {
    const sample = (text: string) => read(`${text} dx`).scalar({ k: 0.3, beta: 1.7 })(0.6);
    fc.assert(
      fc.property(formulas([..."+-*/^"], functions), (text) => {
        const value = sample(text);
        fc.pre(Math.abs(value) < 1e3);
        expect(sample(toNotation(read(text).expression, ["x"]).tex)).toBeCloseTo(value, 8);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  test.each([
    ["theta", "\\theta"],
    ["ω₀", "\\omega_{0}"],
    ["a_b_c", "a_{\\mathit{b\\_c}}"],
    ["time", "\\mathit{time}"],
  ])("has %s in TeX as %s", (name, tex) => expect(toNotation({ kind: "parameter", name }).tex).toBe(tex));
});
