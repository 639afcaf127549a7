// log Γ in double-double, with the exp and log that it needs. A Gauss rule's weights are multiples of a
// ratio of gamma functions, and forming that from logarithms in plain doubles would cost several digits.

import { add, type DoubleDouble, divide, exact, multiply, subtract } from "./double-double.js";

export const LOG_2: DoubleDouble = { hi: Math.LN2, lo: 2.3190468138462996e-17 };

const LOG_SQRT_2PI: DoubleDouble = { hi: 0.9189385332046728, lo: -3.8782941580672414e-17 };

/** The Taylor series of exp reaches 32 digits with this many terms on |x| ≤ (log 2) / 2. */
const EXP_TERMS = 22;

/** From here on Stirling's series, cut off as below, is good to 21 decimals. */
const STIRLING_START = 20;

export function exp(x: DoubleDouble): DoubleDouble {
  const doublings = Math.round(x.hi / Math.LN2);
  const reduced = subtract(x, multiply(exact(doublings), LOG_2));
  let series = exact(1);
  for (let k = EXP_TERMS; k > 0; k--) series = add(exact(1), divide(multiply(series, reduced), exact(k)));
  const scale = 2 ** doublings;
  return { hi: series.hi * scale, lo: series.lo * scale };
}

/** One step of Newton's method doubles the digits of `Math.log`. */
function log(x: DoubleDouble): DoubleDouble {
  const guess = Math.log(x.hi);
  return add(exact(guess, -1), multiply(x, exp(exact(-guess))));
}

/** log Γ(x) for x > 0. */
export function logGamma(x: DoubleDouble): DoubleDouble {
  // Γ(x) = Γ(z) / (x (x + 1) … (z − 1))
  let z = x;
  let rising = exact(1);
  for (; z.hi < STIRLING_START; z = add(z, exact(1))) rising = multiply(rising, z);

  // Σ B₂ₖ / (2k (2k − 1) z^(2k − 1)) over the Bernoulli numbers. Only its first term needs extra precision.
  const w = 1 / (z.hi * z.hi);
  const laterTerms =
    w * (-1 / 360 + w * (1 / 1260 + w * (-1 / 1680 + w * (1 / 1188 + w * (-691 / 360360 + w / 156)))));
  const series = divide(add(divide(exact(1), exact(12)), exact(laterTerms)), z);
  const leading = subtract(multiply(subtract(z, exact(0.5)), log(z)), z);
  return subtract(add(add(leading, LOG_SQRT_2PI), series), log(rising));
}
