import { badArgument } from "./bad-argument.js";
import { received } from "./received.js";

/** Checks the arguments of one call. Each error names the routine, the argument and what was received. */
export class Arguments {
  constructor(readonly routine: string) {}

  /**
   * An error for `value`: a `RangeError` if it has the right type, and a `TypeError` if not.
   *
   * @param argument The one to blame, if `name` is something that follows from it, such as its length.
   */
  mistake(name: string, expected: string, value: unknown, rightType = false, argument = name): Error {
    return badArgument(
      new (rightType ? RangeError : TypeError)(
        `${this.routine}: ${name} must be ${expected}, ${received(value)}`,
      ),
      argument,
      argument === name ? expected : `such that ${name} is ${expected}`,
      typeof value === "number" ? { found: value } : {},
    );
  }

  /** Any number but NaN. */
  number(name: string, value: unknown): number {
    if (typeof value === "number" && !Number.isNaN(value)) return value;
    throw this.mistake(name, "a number", value, typeof value === "number");
  }

  finite(name: string, value: unknown, argument?: string): number {
    if (typeof value === "number" && Number.isFinite(value)) return value;
    throw this.mistake(name, "a finite number", value, typeof value === "number", argument);
  }

  /** A whole number from 1 to `most`. */
  count(name: string, value: unknown, most: number): number {
    if (typeof value === "number" && Number.isInteger(value) && value >= 1 && value <= most) return value;
    throw this.mistake(name, `a whole number from 1 to ${most}`, value, typeof value === "number");
  }

  choice<Choice>(name: string, value: unknown, choices: readonly Choice[]): Choice {
    for (let i = 0; i < choices.length; i++) if (choices[i] === value) return choices[i];
    throw this.mistake(
      name,
      choices.map((choice) => JSON.stringify(choice)).join(" or "),
      value,
      typeof value === typeof choices[0],
    );
  }
}
