import type { Diagnosis } from "quadkit";
import type { Method } from "./problem.js";
import { type Field, ProblemError } from "./problem-error.js";

/** The field of each argument that the library may refuse. */
const FIELDS: Readonly<Record<string, Field | undefined>> = {
  a: "a",
  b: "b",
  omega: "omega",
  "weight.omega": "omega",
  alpha: "alpha",
  "weight.alpha": "alpha",
  beta: "beta",
  "weight.beta": "beta",
  pole: "pole",
  "weight.pole": "pole",
  maxIntervals: "maxIntervals",
};

/** The diagnosis of a number that the library has refused, if that is what was thrown. */
export const refusalIn = (thrown: unknown): Diagnosis | undefined =>
  thrown instanceof RangeError && "diagnosis" in thrown ? (thrown.diagnosis as Diagnosis) : undefined;

/** Runs `call`, and lays a number that the library refuses at the door of its field, or else of the method. */
export function inLibrary<Value>(call: () => Value, method: Method = "auto"): Value {
  try {
    return call();
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    const { argument = "", expected, found } = refusalIn(cause) ?? {};
    const field = FIELDS[argument];
    if (!field) throw new ProblemError("method", cause.message, { cause });
    // A classical routine takes any finite frequency, unless the phase overflows.
    const phase = method === "qawf" ? "The phase over the cycles" : "The frequency times the range";
    const demand =
      field === "omega" && method !== "auto" ? `${phase} must be a finite number` : `It must be ${expected}`;
    throw new ProblemError(field, `${demand}, received ${found}.`, { cause });
  }
}
