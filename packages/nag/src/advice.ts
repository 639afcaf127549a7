import { classicalWording, type Diagnosis, type Result, reportIn } from "@quadkit/adaptive";
import { MOST_INTERVALS } from "./classical.js";
import type { Routine } from "./routines.js";

export interface Explanation {
  readonly message: string;
  readonly diagnosis: Diagnosis;
}

/**
 * A failure with the cures that a caller of this routine can follow, in the names of its arguments.
 *
 * @param sizes The arguments that limit the intervals in this call.
 */
export function explain(routine: Routine, { status, diagnosis }: Result, sizes: string): Explanation {
  const classical = classicalWording(routine.weighted ? "g" : "f");
  const cures: typeof classical.cures = {
    ...classical.cures,
    "raise-max-intervals": (_, { count = 0 }) => (count < MOST_INTERVALS ? `raise ${sizes}` : undefined),
    "loosen-rel-tol": () => "loosen epsrel",
    "give-abs-tol": () => "raise epsabs if the integral may be zero",
    "other-routine": () => `try ${routine.forInfiniteRange}`,
  };
  return reportIn({ ...classical, cures }, status, diagnosis as Diagnosis) as Explanation;
}

/** A bad argument that NAG reports by a code, in place of an exception. */
export function refusal(argument: string, expected: string, received: unknown): Explanation {
  const message = `${argument} must be ${expected}, received ${received}`;
  return { message, diagnosis: { cause: "bad-argument", argument, expected, cures: [] } };
}
