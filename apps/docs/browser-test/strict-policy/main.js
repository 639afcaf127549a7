// This runs as the page's own script, since code that a test injects is exempt from the policy.
import { parseFormula } from "@quadkit/formula";
import { d01aq, fourierTransform, gaussLegendre, qags, quad, quadAsync } from "quadkit";

function attempt(makeCode) {
  try {
    return makeCode();
  } catch (error) {
    return error.name;
  }
}

const bell = parseFormula("e^-x²").vectorized();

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
});
