/** What went wrong. The manual's page on reading a failure explains each. A later release may add more. */
export type Cause =
  // With the status `limit-reached`
  | "out-of-intervals"
  | "unresolved-detail"
  | "out-of-memory"
  | "too-few-intervals"
  | "too-many-waves"
  | "too-many-peaks"
  | "unsettled-wave"
  | "changing-wave"
  | "pulse-train"
  | "out-of-evaluations"
  | "out-of-cycles"
  // With `roundoff`
  | "rounding"
  | "cancelling-integral"
  | "cancelling-formula"
  | "noise"
  | "only-noise"
  | "underflow"
  | "slow-convergence"
  | "endless-wave"
  | "empty-range"
  | "large-logarithm"
  | "no-derivative"
  | "inexact-slices"
  // With `extrapolation-roundoff`
  | "stalled-extrapolation"
  // With `bad-integrand`
  | "finer-than-doubles"
  | "narrow-peak"
  | "singular-point"
  | "thin-feature"
  // With `divergent`
  | "power-law"
  | "slow-or-divergent"
  | "slow-into-noise"
  | "undamped-wave"
  | "unbounded-growth"
  | "jump-at-pole"
  | "steep-boundary"
  | "no-decay"
  | "order-dependent"
  // With `non-finite`
  | "no-value"
  | "overflow"
  // With `ok`, as a caveat
  | "only-zeros"
  | "rounding-level"
  | "statistical"
  // On a `TypeError` or a `RangeError`
  | "bad-argument";

/** Something to try. `to` is the value to give an option, and `at` a place. A later release may add more kinds. */
export type Cure =
  | { readonly kind: "raise-max-intervals"; readonly to?: number }
  | { readonly kind: "raise-max-evaluations" }
  | { readonly kind: "raise-max-cycles" }
  | { readonly kind: "loosen-rel-tol"; readonly to?: number }
  | { readonly kind: "give-abs-tol"; readonly to?: number }
  | { readonly kind: "add-points" }
  | { readonly kind: "point-at-peak" }
  | { readonly kind: "split-range" }
  | { readonly kind: "sine-weight" }
  | { readonly kind: "cauchy-weight"; readonly at: number }
  | { readonly kind: "algebraic-weight" }
  | { readonly kind: "integrate-in-parts" }
  | { readonly kind: "narrow-range" }
  | { readonly kind: "move-to-zero"; readonly at: number | readonly number[] }
  | { readonly kind: "change-variable" }
  | { readonly kind: "follow-with-limits" }
  | { readonly kind: "give-value" }
  | { readonly kind: "avoid-cancellation" }
  | { readonly kind: "separate-drift" }
  | { readonly kind: "scale-up" }
  | { readonly kind: "scale-down" }
  | { readonly kind: "take-logarithm" }
  | { readonly kind: "drop-constants" }
  | { readonly kind: "other-routine"; readonly routines: readonly string[] }
  | { readonly kind: "nest-quad" }
  | { readonly kind: "check-formula" };

/** A failure as data. Its `message` says the same in words. */
export interface Diagnosis {
  readonly cause: Cause;
  /** Where the trouble is: an x, which may be infinite, or the coordinates of a point. */
  readonly where?: number | readonly number[];
  /** The ends of the trouble, if it fills a stretch around `where`. */
  readonly stretch?: readonly [from: number | readonly number[], to: number | readonly number[]];
  /** What to try, the likeliest first. It has only what the routine that was called can do. */
  readonly cures: readonly Cure[];
  /** How many were used of whatever ran out. */
  readonly count?: number;
  /** For `power-law`: f goes like this power of the distance from `where`, or of x toward infinity. */
  readonly exponent?: number;
  /** The number at fault: for `no-value`, NaN, an infinity or the 0 of an overflow; for `bad-argument`, what was received. */
  readonly found?: number;
  /** For `quadPath`: the trouble lies between this vertex and the next. */
  readonly segment?: number;
  /** For `cubature`: the variable along which the trouble was met. `where` then has no coordinates beyond it. */
  readonly axis?: number;
  /** For `slow-or-divergent` in `cubature`: what kept the error along `axis` as large as the integral. */
  readonly symptom?: Cause;
  /** For `bad-argument`: the name of the argument or option, such as `"b"`, `"weight.omega"` or `"integrand"`. */
  readonly argument?: string;
  /** For `bad-argument`: what it must be, in words. */
  readonly expected?: string;
}
