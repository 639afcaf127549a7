/** An interval, and what a rule has found out about the integral over it. */
export interface Estimate {
  /** The left end. */
  readonly a: number;
  /** The right end. */
  readonly b: number;
  /** The estimate of ∫ f. */
  value: number;
  /** The estimate of the absolute error in `value`. */
  error: number;
  /** The estimate of ∫ |f|, which sets the rounding level. A rule may leave it at 0. */
  magnitude: number;
  /** True when `error` is only a rough bound, so that its failure to fall is no sign of rounding. */
  crude: boolean;
}

/**
 * A quadrature rule with an error estimate. It says where to sample and, separately, what the samples
 * imply. It never calls the integrand, so one rule serves scalar, vectorized and asynchronous callers.
 */
export interface Rule<E extends Estimate = Estimate> {
  /** The most samples that it takes on one interval. */
  readonly size: number;
  /** Writes the abscissae for `interval` into `xs` from `offset` on, and returns how many there are. */
  locate(interval: E, xs: Float64Array, offset: number): number;
  /** Fills in `interval` from the samples that stand in `ys` from `offset` on. It may overwrite them. */
  estimate(interval: E, ys: Float64Array, offset: number): void;
}
