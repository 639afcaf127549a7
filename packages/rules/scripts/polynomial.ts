import { divide, type Fixed, multiply, ONE } from "./fixed-point.js";

/** The coefficients of 1, x, x², … */
export type Polynomial = readonly Fixed[];

export function product(p: Polynomial, q: Polynomial): Polynomial {
  const result = new Array<Fixed>(p.length + q.length - 1).fill(0n);
  for (let i = 0; i < p.length; i++) {
    for (let j = 0; j < q.length; j++) result[i + j] += multiply(p[i], q[j]);
  }
  return result;
}

export function valueAt(p: Polynomial, x: Fixed): Fixed {
  return p.reduceRight((sum, coefficient) => multiply(sum, x) + coefficient, 0n);
}

/** The quotient of p by (x − root). Its value at `root` is p′(root). */
export function deflate(p: Polynomial, root: Fixed): Polynomial {
  const quotient = p.slice(1);
  for (let k = quotient.length - 2; k >= 0; k--) quotient[k] += multiply(quotient[k + 1], root);
  return quotient;
}

/** ∫ x^power p(x) dx over [−1, 1]. */
export function moment(p: Polynomial, power: number): Fixed {
  return p.reduce((sum, c, k) => ((k + power) % 2 ? sum : sum + (2n * c) / BigInt(k + power + 1)), 0n);
}

/** The zeros, ascending, of a polynomial whose zeros are all real, simple and below 1. */
export function zeros(p: Polynomial): Fixed[] {
  const found: Fixed[] = [];
  let x = ONE;
  for (let rest = p; rest.length > 1; rest = deflate(rest, x)) {
    // From the right of all the zeros Newton's method only descends, until rounding stops it.
    for (;;) {
      const step = divide(valueAt(rest, x), valueAt(deflate(rest, x), x));
      if (step <= 0n) break;
      x -= step;
    }
    found.unshift(x);
  }
  return found;
}
