import { add, type DoubleDouble, divide, exact, multiply, sqrt, subtract } from "./double-double.js";
import { exp, LOG_2, logGamma } from "./log-gamma.js";

/** A weight function, known by its monic orthogonal polynomials: π[k+1] = (x − a(k)) π[k] − b(k) π[k−1]. */
export interface Recurrence {
  /** The integral of the weight function. */
  readonly mass: DoubleDouble;
  /** For k ≥ 0. It is 0 throughout when the weight function is even. */
  a(k: number): DoubleDouble;
  /** For k ≥ 1. It is positive. */
  b(k: number): DoubleDouble;
}

const PI: DoubleDouble = { hi: Math.PI, lo: 1.2246467991473532e-16 };

/** The weight 1 on [−1, 1]. */
export function legendreRecurrence(): Recurrence {
  return { mass: exact(2), a: () => exact(0), b: (k) => divide(exact(k * k), exact(4 * k * k - 1)) };
}

/** The weight (1 − x)^alpha (1 + x)^beta on [−1, 1]. */
export function jacobiRecurrence(alpha: number, beta: number): Recurrence {
  const difference = exact(beta, -alpha);
  /** alpha + beta + m, summed so that it keeps its digits when both exponents are close to −1. */
  const sumPlus = (m: number) => add(exact(alpha, m / 2), exact(beta, m / 2));
  // 2^(alpha + beta + 1) Γ(alpha + 1) Γ(beta + 1) / Γ(alpha + beta + 2)
  const logBeta = subtract(add(logGamma(exact(alpha, 1)), logGamma(exact(beta, 1))), logGamma(sumPlus(2)));
  return {
    mass: exp(add(multiply(sumPlus(1), LOG_2), logBeta)),
    // In the first term of each sequence one factor cancels, and would be 0/0 for some exponents.
    a(k) {
      const common = divide(difference, sumPlus(2 * k + 2));
      return k === 0 ? common : multiply(common, divide(sumPlus(0), sumPlus(2 * k)));
    },
    b(k) {
      const middle = sumPlus(2 * k);
      const common = divide(
        multiply(exact(4 * k), multiply(exact(k, alpha), exact(k, beta))),
        multiply(multiply(middle, middle), sumPlus(2 * k + 1)),
      );
      return k === 1 ? common : multiply(common, divide(sumPlus(k), sumPlus(2 * k - 1)));
    },
  };
}

/** The weight x^alpha e^−x on [0, ∞). */
export function laguerreRecurrence(alpha: number): Recurrence {
  return {
    mass: exp(logGamma(exact(alpha, 1))),
    a: (k) => exact(2 * k + 1, alpha),
    b: (k) => multiply(exact(k), exact(k, alpha)),
  };
}

/** The weight e^−x² on the whole line. */
export function hermiteRecurrence(): Recurrence {
  return { mass: sqrt(PI), a: () => exact(0), b: (k) => exact(k / 2) };
}
