import type { Rule } from "@quadkit/rules";
import type { FusedRules } from "./abilities.js";
import type { Panel } from "./panel.js";
import type { Interval, Status } from "./result.js";

/** The state of an integration, as stopping tests see it. */
export interface Progress {
  readonly value: number;
  readonly error: number;
  /** The error that the caller's tolerances allow at this value. */
  readonly tolerance: number;
  /** The estimate of ∫ |f|. */
  readonly magnitude: number;
  readonly intervals: number;
  /** How many splits changed neither the value nor the error: a sign of rounding. */
  readonly stalls: number;
  /** How many splits, from the tenth on, raised the error: another sign. */
  readonly setbacks: number;
}

/**
 * An adaptive method that splits the interval of largest error in two. Only `rule` is required;
 * alone, it gives `qag`.
 */
export interface Scheme {
  rule: Rule<Panel>;
  /**
   * Does the work of `rule` on some intervals through an integrand's own rules, if it has them.
   * Returns the number of evaluations.
   */
  fuse?(intervals: readonly Panel[], rules: FusedRules): number;
  /** Where to split the range at the start. Repeats, and points not strictly inside, are dropped. */
  points?: ArrayLike<number> | undefined;
  /**
   * Where to split an interval; the default is the midpoint. `"whole"` measures it again undivided, one
   * `depth` further down, for a rule that raises its order with the depth.
   */
  split?(interval: Panel): number | "whole";
  /**
   * Whether a result that meets the tolerance before any split may stand.
   * By default it may unless its error estimate is `crude`.
   */
  trustStart?(progress: Progress): boolean;
  /**
   * The stopping test after each split that leaves the tolerance unmet.
   * By default 6 stalls (10 with extrapolation) or 20 setbacks are `roundoff`.
   */
  stop?(progress: Progress): Status | undefined;
  /**
   * Whether to extrapolate, by Wynn's ε, the sums at successive depths of bisection.
   * `fromDepth` leaves out the depths before it, for a rule that changes its form there.
   */
  extrapolate?: boolean | { fromDepth: number } | undefined;
  /** The intervals to report, from left to right, for a rule that works in a variable of its own. */
  report?(panels: readonly Panel[]): Interval[];
}
