import type { Tolerance } from "@quadkit/adaptive";
import type { Kernel } from "@quadkit/piecewise";
import type { Accuracy } from "./accuracy.js";
import type { Span } from "./cells/span.js";
import type { Norm } from "./norm.js";

/** An integral as the method sees it, whatever form the caller gave it. */
export interface Problem {
  /** The limits and the break points between them, ascending. */
  readonly stops: readonly number[];
  /** Places to look at on every scale. */
  readonly hints: readonly number[];
  /** Places to look at once, if the caller knows where f lives. There is then no search for more. */
  readonly witnesses: readonly number[] | undefined;
  /** The mesh to start from, in place of the usual layout. */
  readonly mesh?: readonly Span[] | undefined;
  /** Further places to look at once. */
  readonly places?: readonly number[] | undefined;
  /** At how many even points to look first. */
  readonly scan: number;
  /** −1 if the caller's limits descend, and else 1. */
  readonly sign: number;
  /** The number of components; `norm` is set if the caller gave a vector. */
  readonly width: number;
  readonly norm: Norm | undefined;
  readonly kernel: Kernel | undefined;
  readonly tolerance: Tolerance;
  readonly accuracy: Accuracy;
}
