import type { Problem } from "@quadkit/workbench";
import type { Status } from "quadkit";
import type { Form, TextField } from "./form.js";

/** What the page asks of the worker. */
export interface Question {
  readonly form: Form;
  /** Of each picture, in pixels. */
  readonly width: number;
}

/** What one routine found, ready to show. */
export interface Outcome {
  readonly routine: string;
  readonly value: string;
  readonly error: string;
  readonly status: Status;
  readonly message: string;
  readonly evaluations: number;
  readonly intervals: number;
  /** SVG source. */
  readonly picture: string;
  readonly code: string;
}

export interface Comparison {
  readonly kind: "comparison";
  /** That of `quad`, then that of the classical routine if one takes the problem. */
  readonly outcomes: readonly Outcome[];
  readonly verdict: string;
  /** What ran the formula. */
  readonly backend: Problem["integrand"]["backend"];
}

export interface Mistake {
  readonly kind: "mistake";
  /** Absent if no one field is to blame. */
  readonly field?: TextField;
  readonly reason: string;
  /** The text around the mistake, with a line of carets below it. */
  readonly excerpt?: string;
}

export type Answer = Comparison | Mistake;
