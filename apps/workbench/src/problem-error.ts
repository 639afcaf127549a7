import { FormulaError } from "@quadkit/formula";
import type { MultipleText } from "./multiple/problem.js";
import type { ProblemText } from "./problem.js";

/** One thing that a person can type. */
export type Field =
  | Exclude<keyof ProblemText | keyof MultipleText, "weight" | "normal">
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

  constructor(
    readonly field: Field,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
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
