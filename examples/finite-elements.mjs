// Solves −(k u′)′ = f on [0, 1] with u(0) = u(1) = 0 by linear finite elements.
import { gaussLegendre } from "@quadkit/rules";

const k = (x) => 1 + x;
const f = (x) => Math.PI ** 2 * (1 + x) * Math.sin(Math.PI * x) - Math.PI * Math.cos(Math.PI * x);
const exact = (x) => Math.sin(Math.PI * x);

const { nodes, weights } = gaussLegendre(3);

/** The solution at the ends of n equal elements. */
function solve(n) {
  const h = 1 / n;
  const stiffness = new Float64Array(n);
  const load = new Float64Array(n + 1);
  for (let element = 0; element < n; element++) {
    for (let q = 0; q < nodes.length; q++) {
      // The rule is for [−1, 1]; across the element the two hat functions are 1 − s and s.
      const s = (1 + nodes[q]) / 2;
      const x = (element + s) * h;
      const dx = (weights[q] * h) / 2;
      stiffness[element] += (k(x) / h ** 2) * dx;
      load[element] += f(x) * (1 - s) * dx;
      load[element + 1] += f(x) * s * dx;
    }
  }

  // The system is tridiagonal: eliminate downward, then substitute upward.
  const pivot = new Float64Array(n);
  for (let i = 1; i < n; i++) {
    const factor = i > 1 ? stiffness[i - 1] / pivot[i - 1] : 0;
    pivot[i] = stiffness[i - 1] * (1 - factor) + stiffness[i];
    load[i] += factor * load[i - 1];
  }
  const u = new Float64Array(n + 1);
  for (let i = n - 1; i > 0; i--) u[i] = (load[i] + stiffness[i] * u[i + 1]) / pivot[i];
  return u;
}

for (const n of [8, 16, 32, 64]) {
  const error = Math.max(...solve(n).map((u, i) => Math.abs(u - exact(i / n))));
  console.log(`${n} elements: largest error ${error.toExponential(2)}`);
}
