import { received } from "./received.js";

/** Checks the arguments of one call. Each error names the routine, the argument and what was received. */
export class Arguments {
  constructor(readonly routine: string) {}

  /** An error for `value`: a `RangeError` if it has the right type, and a `TypeError` if not. */
  mistake(name: string, expected: string, value: unknown, rightType = false): Error {
    const Kind = rightType ? RangeError : TypeError;
    return new Kind(`${this.routine}: ${name} must be ${expected}, ${received(value)}`);
  }

  /** Any number but NaN. */
  number(name: string, value: unknown): number {
    if (typeof value === "number" && !Number.isNaN(value)) return value;
    throw this.mistake(name, "a number", value, typeof value === "number");
  }

  finite(name: string, value: unknown): number {
    if (typeof value === "number" && Number.isFinite(value)) return value;
    throw this.mistake(name, "a finite number", value, typeof value === "number");
  }

  /** A whole number from 1 to `most`. */
  count(name: string, value: unknown, most: number): number {
    if (typeof value === "number" && Number.isInteger(value) && value >= 1 && value <= most) return value;
    throw this.mistake(name, `a whole number from 1 to ${most}`, value, typeof value === "number");
  }

  /** The exponent of a weight at a limit, which is integrable above −1. */
  exponent(name: string, value: unknown): number {
    const exponent = this.finite(name, value);
    if (exponent > -1) return exponent;
    throw this.mistake(name, "above -1, or the integral diverges", value, true);
  }

  choice<Choice>(name: string, value: unknown, choices: readonly Choice[]): Choice {
    for (let i = 0; i < choices.length; i++) if (choices[i] === value) return choices[i];
    const expected = choices.map((choice) => JSON.stringify(choice)).join(" or ");
    throw this.mistake(name, expected, value, typeof value === typeof choices[0]);
  }

  /** The pole of a principal value over the range from `a` to `b`. */
  pole(name: string, value: unknown, a: number, b: number): number {
    const pole = this.finite(name, value);
    if ((pole !== a && pole !== b) || a === b) return pole;
    throw this.mistake(name, "off the limits, where there is no principal value", value, true);
  }

  /** The distinct break points strictly between `a` and `b`, ascending. */
  points(value: unknown, a: number, b: number): number[] {
    if (!Array.isArray(value) && !ArrayBuffer.isView(value)) {
      throw this.mistake("points", "an array of numbers", value);
    }
    return Array.from(value as ArrayLike<unknown>, (point, i) => this.number(`points[${i}]`, point))
      .filter((point) => Math.min(a, b) < point && point < Math.max(a, b))
      .sort((x, y) => x - y)
      .filter((point, i, sorted) => i === 0 || point !== sorted[i - 1]);
  }
}
