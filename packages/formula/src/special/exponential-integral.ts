const EULER_GAMMA = 0.5772156649015329;
/** From here the asymptotic series reaches rounding before it diverges. */
const ASYMPTOTIC = 42;

/** Ei(x), as a principal value for positive x. */
export function exponentialIntegral(x: number): number {
  if (x === Infinity) return x;
  if (x < -1) {
    // The series would cancel, so this is the continued fraction of E₁(−x), from its tail.
    let tail = 0;
    for (let k = Math.ceil(10 - 110 / x); k > 0; k--) tail = (k * k) / (2 * k + 1 - x - tail);
    return -Math.exp(x) / (1 - x - tail);
  }
  if (x > ASYMPTOTIC) {
    let sum = 1;
    for (let k = ASYMPTOTIC; k > 0; k--) sum = 1 + (sum * k) / x;
    return (Math.exp(x / 2) / x) * sum * Math.exp(x / 2);
  }
  let sum = 0;
  for (let k = Math.ceil(25 + 2.5 * x); k > 0; k--) sum = (x / k) * (1 / k + sum);
  return EULER_GAMMA + Math.log(Math.abs(x)) + sum;
}
