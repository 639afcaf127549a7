import type { Estimate } from "@quadkit/rules";

/**
 * The key under which a function carries its {@link Abilities}. It is the same in every copy of the library.
 *
 * @example
 * const sample = (xs: Float64Array, ys: Float64Array, count: number) => {
 *   for (let i = 0; i < count; i++) ys[i] = xs[i] * xs[i];
 *   return count;
 * };
 * const square = Object.assign((x: number) => x * x, { [ABILITIES]: { sample } });
 * qags(square, 0, 3).value; // 9.00000000…
 */
export const ABILITIES: unique symbol = /* @__PURE__ */ Symbol.for("quadkit.abilities");

/**
 * What an integrand offers beyond being called as `(x) => number`. Every routine looks for it, and uses the parts
 * that it can. Each part must agree with the function itself, to rounding.
 */
export interface Abilities {
  /**
   * How many variables it has. A routine for one variable refuses more.
   * @defaultValue 1
   */
  readonly dimension?: number;
  /**
   * Sets `ys[i]` to f(`xs[i]`) for i below `count`, and returns how many it has set.
   * The routine calls the function for any that remain.
   */
  sample?(xs: Float64Array, ys: Float64Array, count: number): number;
  /** Whole rules that it applies to itself, with no samples passing through the routine. */
  readonly rules?: FusedRules;
}

/** Rules that place their nodes, evaluate the integrand and form their sums in one step. */
export interface FusedRules {
  /** Fills in `interval` as `kronrod21` would. */
  kronrod21(interval: Estimate): void;
  /** Fills in `interval` as `kronrod15` would, for f times a `weight` at each node if there is one. */
  kronrod15(interval: Estimate, weight?: Float64Array): void;
  /**
   * Six sums over the coefficients c of `chebyshevSeries` and 25 moments m, in an array that is reused:
   * Σ c m over even and over odd k at degree 24, the same two at degree 12, then Σ |c| and Σ |c m| at degree 24.
   */
  chebyshev(interval: Estimate, moments: Float64Array): Float64Array;
}
