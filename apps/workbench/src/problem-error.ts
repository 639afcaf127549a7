import { FormulaError } from "@quadkit/formula";
import type { MultipleText } from "./multiple/problem.js";
import type { ProblemText } from "./problem.js";

/** One thing that a person can type. */
export type Field =
  | Exclude<keyof ProblemText | keyof MultipleText, "weight" | "normal" | "intervalCeiling">
  | "omega"
  | "pole"
  | "alpha"
  | "beta"
  | "sweep";

/**
 * What was typed is wrong. The message leaves the field unnamed, so that a command can put its flag in
 * front and a form can show it beside the input. For a mistake in a formula, `cause` is the `FormulaError`.
 */
export class ProblemError extends Error {
  override readonly name = "ProblemError";
  /** What the message opens with, to tell which of a field's several formulas is meant. */
  readonly context: string;
  /** The parameter, if the mistake is that nothing uses it. */
  readonly unused: string | undefined;

  constructor(
    readonly field: Field,
    message: string,
    { context = "", unused, ...options }: ErrorOptions & { context?: string; unused?: string } = {},
  ) {
    super(context + message, options);
    this.context = context;
    this.unused = unused;
  }
}

/** Runs `read`, and lays any mistake in a formula at the door of `field`. */
export function inField<Value>(field: Field, read: () => Value): Value {
  try {
    return read();
  } catch (cause) {
    throw cause instanceof FormulaError ? new ProblemError(field, cause.message, { cause }) : cause;
  }
}
