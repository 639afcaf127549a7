import { add, type DoubleDouble, divide, exact, multiply, subtract } from "./double-double.js";
import { gaussRule } from "./gauss-rule.js";
import type { KronrodTable } from "./kronrod-rule.js";
import { legendreRecurrence, type Recurrence } from "./recurrences.js";

/**
 * The recurrence whose Gauss rule of 2n + 1 nodes is the Kronrod extension of the n-node Gauss rule of an
 * even weight on [−1, 1] (Laurie, 1997).
 *
 * Its coefficients agree with the weight's own up to about 3n/2. The rest follow from one condition: the
 * last n rows of its Jacobi matrix have the same eigenvalues as the first n. Let p[l] and q[k] be the monic
 * polynomials of those leading and trailing blocks, and σ(k, l) their inner product under the trailing
 * block's measure. Then σ(k, l) = 0 for l < k, for l = n and for odd k + l, and the recurrences give
 *
 *     σ(k, l + 1) − σ(k + 1, l) = trailing[k] σ(k − 1, l) − leading[l] σ(k, l − 1),
 *
 * which fills in one antidiagonal k + l = 2m after another, from whichever end is known to be 0.
 */
function kronrodRecurrence(weight: Recurrence, n: number): Recurrence {
  // On [−2, 2] the coefficients tend to 1 rather than 1/4, so that their products do not underflow.
  const stretch = exact(4);
  const zero = exact(0);
  const stretched = (k: number) => multiply(stretch, weight.b(k));
  const leading = Array.from({ length: n }, (_, l) => (l === 0 ? zero : stretched(l)));
  const trailing = Array.from({ length: Math.ceil(n / 2) }, (_, k) => stretched(n + 1 + k));

  let previous = [exact(1)];
  for (let m = 1; m < n; m++) {
    const current = new Array<DoubleDouble>(m + 1).fill(zero);
    const increment = (k: number) =>
      subtract(
        multiply(trailing[k], k > 0 ? previous[k - 1] : zero),
        multiply(leading[2 * m - 1 - k], previous[k]),
      );
    if (2 * m < n) {
      current[m] = multiply(trailing[m], previous[m - 1]);
      for (let k = m - 1; k >= 0; k--) current[k] = add(current[k + 1], increment(k));
    } else {
      for (let k = 2 * m - n; k < m; k++) current[k + 1] = subtract(current[k], increment(k));
      trailing[m] = divide(current[m], previous[m - 1]);
    }
    previous = current;
  }
  return { ...weight, b: (k) => (k <= n ? weight.b(k) : divide(trailing[k - n - 1], stretch)) };
}

/** The table of the Kronrod extension of the n-node Gauss–Legendre rule. */
export function computeKronrodTable(n: number): KronrodTable {
  const legendre = legendreRecurrence();
  const gauss = gaussRule(legendre, n);
  const kronrod = gaussRule(kronrodRecurrence(legendre, n), 2 * n + 1);
  const leftHalf = (at: (i: number) => number) => Array.from({ length: n + 1 }, (_, i) => at(i));
  return {
    nodes: leftHalf((i) => kronrod.nodes[i]),
    weights: leftHalf((i) => kronrod.weights[i]),
    gaussWeights: leftHalf((i) => (i % 2 === 1 ? gauss.weights[(i - 1) / 2] : 0)),
  };
}
