import { BareCall } from "./bare-call.js";

/**
 * One call of a routine: it checks the integrand and the common options, takes the samples, and
 * delivers the result. A front-end built on it behaves like the others.
 */
export class Call extends BareCall {
  /** The exponent of a weight at a limit, which is integrable above −1. */
  exponent(name: string, value: unknown): number {
    const exponent = this.finite(name, value);
    if (exponent > -1) return exponent;
    throw this.mistake(name, "above -1, or the integral diverges", value, true);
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
    const given = value as ArrayLike<unknown>;
    const inside: number[] = [];
    for (let i = 0; i < given.length; i++) {
      // Making a name costs more than all the rest, so only a suspect gets one.
      const point = Number.isFinite(given[i]) ? (given[i] as number) : this.number(`points[${i}]`, given[i]);
      if (Math.min(a, b) < point && point < Math.max(a, b)) inside.push(point);
    }
    return inside.sort((x, y) => x - y).filter((point, i) => i === 0 || point !== inside[i - 1]);
  }
}
