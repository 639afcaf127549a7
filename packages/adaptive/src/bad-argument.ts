import type { Diagnosis } from "./diagnosis.js";

/** @internal Gives a `TypeError` or a `RangeError` the diagnosis that names its argument. */
export function badArgument(
  error: Error,
  argument: string,
  expected: string,
  details?: Pick<Diagnosis, "found" | "where" | "axis">,
): Error {
  // Not enumerable, so that the error prints and compares as a plain one does.
  return Object.defineProperty(error, "diagnosis", {
    value: { cause: "bad-argument", argument, expected, ...details, cures: [] } satisfies Diagnosis,
  });
}
