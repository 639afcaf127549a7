import { add, divide, exact, multiply, sqrt } from "./double-double.js";
import { gaussNodes } from "./gauss-nodes.js";
import type { NodesAndWeights } from "./nodes-and-weights.js";
import type { Recurrence } from "./recurrences.js";

/** The n-node Gauss rule of a weight function, ascending. An even weight gives an exactly symmetric rule. */
export function gaussRule(recurrence: Recurrence, n: number): NodesAndWeights {
  for (let k = 0; k < n; k++) {
    if (recurrence.a(k).hi !== 0) return generalRule(recurrence, n);
  }
  return symmetricRule(recurrence, n);
}

function generalRule(recurrence: Recurrence, n: number): NodesAndWeights {
  const nodes = gaussNodes(recurrence, n);
  return {
    nodes: Float64Array.from(nodes, (node) => node.x.hi),
    weights: Float64Array.from(nodes, (node) => node.weight(recurrence.mass)),
  };
}

/**
 * For an even weight w(x) the polynomials of even degree, and those of odd degree divided by x, are
 * orthogonal polynomials in y = x², under the weights w and y w. Two steps of the recurrence make one of
 * theirs, so the squares of the nodes come from a rule of half the size, for a quarter of the work.
 */
function symmetricRule(recurrence: Recurrence, n: number): NodesAndWeights {
  const odd = n % 2;
  const pairs = (n - odd) / 2;
  const b = (k: number) => (k === 0 ? exact(0) : recurrence.b(k));
  const inSquares: Recurrence = {
    mass: odd ? multiply(recurrence.mass, b(1)) : recurrence.mass,
    a: (k) => add(b(2 * k + odd), b(2 * k + odd + 1)),
    b: (k) => multiply(b(2 * k + odd - 1), b(2 * k + odd)),
  };

  const nodes = new Float64Array(n);
  const weights = new Float64Array(n);
  if (odd) weights[pairs] = gaussNodes(recurrence, n, [0])[0].weight(recurrence.mass);
  gaussNodes(inSquares, pairs).forEach((square, i) => {
    const left = pairs - 1 - i;
    const right = n - 1 - left;
    nodes[right] = sqrt(square.x).hi;
    nodes[left] = -nodes[right];
    weights[left] = weights[right] =
      0.5 * square.weight(odd ? divide(inSquares.mass, square.x) : inSquares.mass);
  });
  return { nodes, weights };
}
