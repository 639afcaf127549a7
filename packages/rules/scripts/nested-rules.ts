import { abs, divide, type Fixed, multiply, ONE, toDouble } from "./fixed-point.js";
import { deflate, moment, type Polynomial, product, valueAt, zeros } from "./polynomial.js";

export interface RoundedRule {
  readonly nodes: number[];
  readonly weights: number[];
}

/** Gaussian elimination with partial pivoting, in place. Each row ends with its right-hand side. */
export function solve(rows: Fixed[][]): Fixed[] {
  const n = rows.length;
  for (let column = 0; column < n; column++) {
    for (let i = column + 1; i < n; i++) {
      if (abs(rows[i][column]) > abs(rows[column][column])) [rows[i], rows[column]] = [rows[column], rows[i]];
    }
    const pivot = rows[column];
    for (const row of rows) {
      if (row === pivot) continue;
      const factor = divide(row[column], pivot[column]);
      for (let j = column; j <= n; j++) row[j] -= multiply(factor, pivot[j]);
    }
  }
  return rows.map((row, i) => divide(row[n], row[i]));
}

/**
 * The monic polynomial of the given degree that is orthogonal to all lower degrees under the weight
 * `existing`. Its zeros are the best nodes to add to those of `existing`.
 */
function extension(existing: Polynomial, degree: number): Polynomial {
  const moments = Array.from({ length: 2 * degree }, (_, power) => moment(existing, power));
  const rows = Array.from({ length: degree }, (_, i) => [
    ...moments.slice(i, i + degree),
    -moments[i + degree],
  ]);
  return [...solve(rows), ONE];
}

/** The integral of the Lagrange basis polynomial that belongs to `node`. */
function weightAt(node: Fixed, nodePolynomial: Polynomial): Fixed {
  const basis = deflate(nodePolynomial, node);
  return divide(moment(basis, 0), valueAt(basis, node));
}

/**
 * Rules of the given sizes, each the optimal extension of the one before: Gauss, Kronrod, then Patterson.
 * A rule lists the nodes that it inherits first, then its own in ascending order.
 */
export function nestedRules(sizes: readonly number[]): RoundedRule[] {
  const nodes: Fixed[] = [];
  let nodePolynomial: Polynomial = [ONE];
  return sizes.map((size) => {
    const added = extension(nodePolynomial, size - nodes.length);
    nodes.push(...zeros(added));
    nodePolynomial = product(nodePolynomial, added);
    return {
      nodes: nodes.map(toDouble),
      weights: nodes.map((node) => toDouble(weightAt(node, nodePolynomial))),
    };
  });
}
