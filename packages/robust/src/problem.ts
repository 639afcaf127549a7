import type { Goal } from "@quadkit/adaptive";
import type { Kernel } from "@quadkit/piecewise";
import type { Norm } from "./norm.js";

/** An integral as the method sees it, whatever form the caller gave it. */
export interface Problem {
  /** The limits and the break points between them, ascending. */
  readonly stops: readonly number[];
  /** Places to look at on every scale. */
  readonly hints: readonly number[];
  /** Places to look at once, if the caller knows where f lives. There is then no search where f is 0. */
  readonly witnesses: readonly number[] | undefined;
  /** At how many even points to look first. */
  readonly scan: number;
  /** −1 if the caller's limits descend, and else 1. */
  readonly sign: number;
  /** The number of components; `norm` is set if the caller gave a vector. */
  readonly width: number;
  readonly norm: Norm | undefined;
  readonly kernel: Kernel | undefined;
  readonly goal: Goal;
  /** Whether the caller left `absTol` to be the rounding level of ∫ |f|. */
  readonly roundingSuffices: boolean;
  /** Whether this is a part of the work of a remedy, whose ends are no ends of f. */
  readonly nested: boolean;
  /** What must be accurate: only the integral, or f at every point, or that and its integral up to every point. */
  readonly use: "integral" | "weighted" | "running";
}
