import type { Estimate } from "./estimate.js";

/** The points on either side of `at` whose distance from it is between `near` and `far`. */
export interface Zone {
  readonly at: number;
  readonly near: number;
  readonly far: number;
  /** The bound past which a formula that cancels is mostly noise. */
  readonly noisy?: "near" | "far";
  /** The power of the distance by which the noise, relative to f, grows toward that bound; 1 by default. */
  readonly noisePower?: number;
}

/** What a run saw. */
export interface Samples {
  readonly xs: readonly number[];
  /** A body shows in a sample if it is more than this share of what it is compared with. */
  readonly faintest: number;
}

/** An integrand that knows its integral over any part of its range. */
export interface Shape {
  /** A JavaScript expression in x, with the names of `Math` in scope. */
  readonly f: string;
  readonly a: number;
  readonly b: number;
  /** A finite stretch that is typical of f. It sets the size of a shift, and is what a train repeats. */
  readonly body: readonly [number, number];
  /** Where f changes, and so where rounding costs most. */
  readonly features: readonly Zone[];
  /** Where f stands clear of its own noise, so that a cut-off shows. Empty if only the whole integral is known. */
  readonly cuttable: readonly Zone[];
  /**
   * The integral over the part of [from, to] that is in the range. Given samples, it is that of the simpler function
   * which they show: one without the lone features that none of them touched.
   */
  integral(from: number, to: number, samples?: Samples): Estimate;
}

/** A number as an operand. */
export function operand(value: number): string {
  return value < 0 ? `(${value})` : `${value}`;
}

/** The expression with another in place of x. */
export function substituted(f: string, argument: string): string {
  return f.replace(/\bx\b/g, `(${argument})`);
}

export function minus(offset: number): string {
  return offset === 0 ? "x" : offset < 0 ? `x + ${-offset}` : `x - ${offset}`;
}

/** The expression between two places, and 0 elsewhere. */
export function confined(f: string, from: number, to: number): string {
  const tests = [from > -Infinity && `x > ${from}`, to < Infinity && `x < ${to}`].filter(Boolean);
  return tests.length > 0 ? `${tests.join(" && ")} ? ${f} : 0` : f;
}

export function width({ body }: Shape): number {
  return body[1] - body[0];
}
