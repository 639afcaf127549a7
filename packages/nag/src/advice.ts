import type { Result } from "@quadkit/adaptive";
import { MOST_INTERVALS } from "./classical.js";
import type { Routine } from "./routines.js";

/**
 * The message of a failure, with advice that a caller of this routine can follow.
 *
 * @param sizes The arguments that limit the intervals in this call.
 */
export function explain(routine: Routine, { status, message, intervals }: Result, sizes: string): string {
  const name = routine.weighted ? "g" : "f";
  const [diagnosis] = message.replace(/\bf\b/, name).split("; ");
  const tryQuad = `try ${routine.forInfiniteRange}`;
  const split = "split the range there";
  const advise = (...steps: string[]): string =>
    `${diagnosis}; ${steps.length > 1 ? `${steps.slice(0, -1).join(", ")}, or ` : ""}${steps.at(-1)}`;

  switch (status) {
    case "limit-reached":
      return advise(...(intervals.length < MOST_INTERVALS ? [`raise ${sizes}`] : []), split, tryQuad);
    case "roundoff":
      return advise("loosen epsrel", "raise epsabs if the integral may be zero");
    case "bad-integrand":
      return advise(split, tryQuad);
    case "extrapolation-roundoff":
      return advise("loosen epsrel", tryQuad);
    case "divergent":
      return advise(`check ${name} there`, tryQuad);
    default:
      // An overflow has no place to point to, and its advice names no argument.
      return diagnosis.includes(" at x = ") ? advise("give it a value there", split, tryQuad) : message;
  }
}
