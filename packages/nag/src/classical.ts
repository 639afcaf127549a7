import type { qags } from "@quadkit/qags";

export type Result = ReturnType<typeof qags>;
export type Status = Result["status"];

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
const MOST_INTERVALS = 10_000_000;

/** The options of a classical routine, where `room` may be fractional or larger than any real workspace. */
export function classicalOptions(epsabs: number, epsrel: number, room: number) {
  return { absTol: epsabs, relTol: epsrel, maxIntervals: Math.min(Math.floor(room), MOST_INTERVALS) };
}

/** Whether `size` is a number of at least `least`. */
export function isAtLeast(size: unknown, least: number): boolean {
  return typeof size === "number" && size >= least;
}
