import type { Form } from "../form.js";
import type { Recipe } from "../protocol.js";

export interface SweepQuestion {
  readonly kind: "sweep";
  readonly form: Form;
  /** Tells one sweep from another. The answer repeats it. */
  readonly key: string;
  /** Of the picture, in pixels. */
  readonly width: number;
}

/** A row that failed, ready to show. */
export interface Failure {
  readonly at: number;
  readonly status: string;
  readonly message: string;
}

/** The rows of a sweep so far, ready to show. */
export interface SweepOutcome extends Recipe {
  readonly kind: "sweep";
  readonly key: string;
  readonly isPartial: boolean;
  readonly name: string;
  readonly count: number;
  readonly done: number;
  readonly failed: number;
  /** In how many rows the claim of an equation differs. */
  readonly disputed: number;
  /** The first few. */
  readonly failures: readonly Failure[];
  /** SVG source. */
  readonly picture: string;
  /** As the command writes it. A blob passes to the page without being copied. */
  readonly csv: Blob;
}
