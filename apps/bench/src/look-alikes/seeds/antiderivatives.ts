import { closedForm, times } from "../estimate.js";
import type { Antiderivative } from "./seed.js";

/** Of c xᵖ. */
export function power(p: number, c = 1): (x: number) => number {
  return (x) => c * (p === -1 ? Math.log(x) : x ** (p + 1) / (p + 1));
}

/** The derivatives at 0, which repeat. */
export const DERIVATIVES = { cos: [1, 0, -1, 0], sin: [0, 1, 0, -1], exp: [1] };

const TAYLOR_TERMS = 36;
/** Up to here the terms that are left out are below rounding. */
const TAYLOR_REACH = 4;

/** Of g(x) / xᵖ, term by term, after dropping the terms of g below the degree `lowest`. */
export function taylor(g: keyof typeof DERIVATIVES, p: number, lowest = 0): (x: number) => number[] {
  return (x) => {
    if (x > TAYLOR_REACH) return [Number.NaN];
    const terms: number[] = [];
    for (let k = 0, factorial = 1; k < TAYLOR_TERMS; factorial *= ++k) {
      const derivative = DERIVATIVES[g][k % DERIVATIVES[g].length];
      if (k >= lowest && derivative !== 0) terms.push(power(k - p, derivative / factorial)(x));
    }
    return terms;
  };
}

export function scaled(factor: number, antiderivative: Antiderivative): Antiderivative {
  return (x) => [antiderivative(x)].flat().map((term) => times(factor, closedForm(term)));
}

export function added(...antiderivatives: Antiderivative[]): Antiderivative {
  return (x) => antiderivatives.flatMap((antiderivative) => antiderivative(x));
}
