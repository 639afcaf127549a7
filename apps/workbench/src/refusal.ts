import { type Field, ProblemError } from "./problem-error.js";

/** How the library begins its refusal of one input, after the routine's name, and how we begin it. */
const SUBJECTS: readonly (readonly [subject: RegExp, field: Field, words: string])[] = [
  [/^(weight\.)?omega(?= must)/, "omega", "It"],
  [/^omega(?= times)/, "omega", "The frequency"],
  [/^the phase over maxCycles cycles/, "omega", "The phase over the cycles"],
  [/^(weight\.)?alpha(?= must)/, "alpha", "It"],
  [/^(weight\.)?beta(?= must)/, "beta", "It"],
  [/^(weight\.)?pole(?= must)/, "pole", "It"],
  [/^maxIntervals(?= must)/, "maxIntervals", "It"],
];

/** Runs `call`, and lays a number that the library refuses at the door of its field, or else of the method. */
export function inLibrary<Value>(call: () => Value): Value {
  try {
    return call();
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    const complaint = cause.message.replace(/^[\w.]+: /, "");
    const known = SUBJECTS.find(([subject]) => subject.test(complaint));
    if (!known) throw new ProblemError("method", cause.message, { cause });
    const [subject, field, words] = known;
    throw new ProblemError(field, `${complaint.replace(subject, words)}.`, { cause });
  }
}
