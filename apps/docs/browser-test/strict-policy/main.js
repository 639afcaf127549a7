// This runs as the page's own script, since code that a test injects is exempt from the policy.
import { d01aq, fourierTransform, gaussLegendre, qags, qawc, qfour, quad, quadAsync } from "quadkit";
import { compile } from "quadkit/compile";
import { parseFormula } from "quadkit/formula";

function attempt(makeCode) {
  try {
    return makeCode();
  } catch (error) {
    return error.name;
  }
}

const bell = parseFormula("e^-x²").vectorized();
const formula = compile("x^k exp(-x)", { parameters: { k: 3 } });
const closure = compile((x) => Math.log(x));

document.querySelector("output").textContent = JSON.stringify({
  // biome-ignore lint/security/noGlobalEval: shows that the policy forbids it
  codeFromText: [attempt(() => globalThis.eval("1")), attempt(() => new Function("return 1")())],
  values: [
    quad(bell, -Infinity, Infinity, { vectorized: true }).value,
    qags(parseFormula("gamma(x+1)/gamma(x)").scalar(), 1, 3).value,
    (await quadAsync(async (x) => Math.log(x), 0, 1)).value,
    fourierTransform((x) => Math.exp(-x), 0, Infinity).at(2).cos,
    d01aq(() => 1, 0, 3, 1, 0, 1e-9).result,
    gaussLegendre(2).nodes[1],
  ],
  backends: [formula.backend, closure.backend],
  compiled: [
    quad(formula, 0, Infinity),
    qags(formula.with({ k: 1 }), 0, 1),
    qfour(formula.with({ k: 0 }), 0, 50, { kind: "cos", omega: 2 }),
    qawc(compile("x^2"), 0, 3, { pole: 1 }),
    qags(closure, 0, 1),
  ].map(({ value, status, evaluations }) => ({ value, status, evaluations })),
});
