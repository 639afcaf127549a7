import { Call, type Result, type Scheme, type Status, subdivide } from "@quadkit/adaptive";
import type { Routine } from "./routines.js";

/** QUADPACK's `ier`. It has no code for a sample that is not finite; "bad integrand" is the nearest. */
export const IER = {
  ok: 0,
  "limit-reached": 1,
  roundoff: 2,
  "bad-integrand": 3,
  "non-finite": 3,
  "extrapolation-roundoff": 4,
  divergent: 5,
} as const satisfies Record<Status, number>;

/** The most that the classical routines accept. */
export const MOST_INTERVALS = 10_000_000;

/** The arguments that every routine takes. */
export interface Problem {
  readonly f: (...args: never[]) => unknown;
  readonly a: number;
  readonly b: number;
  readonly epsabs: number;
  readonly epsrel: number;
}

/**
 * Runs a classical method in a call of the routine's own, so that a mistake is reported in the caller's names.
 * `room` may be fractional, or larger than any real workspace.
 */
export function solve(
  routine: Routine,
  { f, a, b, epsabs, epsrel }: Problem,
  room: number,
  schemeOf: (call: Call) => Scheme,
): Result {
  if (!isTolerance(epsabs) || !isTolerance(epsrel)) {
    const [name, value] = isTolerance(epsabs) ? ["epsrel", epsrel] : ["epsabs", epsabs];
    new Call(routine, f).finite(name, value);
  }
  const call = new Call(routine, f, {
    absTol: epsabs,
    relTol: epsrel,
    maxIntervals: Math.min(Math.floor(room), MOST_INTERVALS),
    vectorized: routine.vectorized,
  });
  call.finiteRange(a, b);
  return subdivide(call, a, b, schemeOf(call));
}

/** One that is left out takes the default of the classical routines. */
const isTolerance = (value: number | undefined): boolean => value === undefined || Number.isFinite(value);

/** Whether `size` is a number of at least `least`. */
export function isAtLeast(size: unknown, least: number): boolean {
  return typeof size === "number" && size >= least;
}
