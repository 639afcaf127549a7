/** The most nodes of a computed rule. The work grows as their square, to about a second at the limit. */
export const MAX_NODES = 5000;

/** A value as an error message shows it. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (typeof value === "object" && value !== null) return Object.prototype.toString.call(value);
  return String(value);
}

/** Gives an error the diagnosis of a bad argument. Its type is in `@quadkit/adaptive`, which builds on this package. */
export function naming(error: Error, argument: string, expected: string): Error {
  const value = { cause: "bad-argument", argument, expected, cures: [] };
  return Object.defineProperty(error, "diagnosis", { value });
}

/** The error for a numeric argument: a `RangeError` for the wrong number, a `TypeError` for anything else. */
export function badNumber(name: string, expected: string, received: unknown): Error {
  const message = `${name} must be ${expected}; received ${describe(received)}`;
  return naming(
    typeof received === "number" ? new RangeError(message) : new TypeError(message),
    name,
    expected,
  );
}

export function requireFinite(name: string, value: number): void {
  if (!Number.isFinite(value)) throw badNumber(name, "a finite number", value);
}

export function requireInteger(name: string, value: number, least: number, most: number): void {
  if (!Number.isInteger(value) || value < least || value > most) {
    throw badNumber(name, `an integer from ${least} to ${most}`, value);
  }
}

/** A power x^value is integrable at 0 only for an exponent above −1. */
export function requireExponent(name: string, value: number): void {
  if (!Number.isFinite(value) || value <= -1) throw badNumber(name, "a finite number above -1", value);
}

export function requireFunction(name: string, value: unknown): void {
  if (typeof value !== "function") {
    throw naming(
      new TypeError(`${name} must be a function; received ${describe(value)}`),
      name,
      "a function",
    );
  }
}

export function requireFloat64Array(name: string, value: Float64Array): void {
  // Unlike instanceof, the tag also recognises an array from another realm, such as a frame.
  if (value?.[Symbol.toStringTag] !== "Float64Array") {
    const error = new TypeError(`${name} must be a Float64Array; received ${describe(value)}`);
    throw naming(error, name, "a Float64Array");
  }
}

/** f(x), refusing a result that a typed array would silently turn into a number. */
export function sample(f: (x: number) => number, x: number): number {
  const y = f(x);
  if (typeof y === "number") return y;
  const error = new TypeError(`f must return a number; received ${describe(y)} at x = ${x}`);
  throw naming(error, "integrand", "a function that gives numbers");
}
