import {
  type Cure,
  classicalWording,
  type Diagnosis,
  type Result,
  reportIn,
  type Status,
} from "@quadkit/adaptive";

// How a sum of cycles can fail, though no cycle has.

export type Verdict = Pick<Result, "status" | "message" | "diagnosis">;

export const verdictOf = ({ status, message, diagnosis }: Verdict): Verdict =>
  diagnosis ? { status, message, diagnosis } : { status, message };

const failure = (status: Status, diagnosis: Diagnosis): Verdict =>
  reportIn(classicalWording(), status, diagnosis);
const tryQuad = (): Cure => ({ kind: "other-routine", routines: ["quad"] });

export const lostInRounding = (a: number): Verdict =>
  failure("roundoff", { cause: "empty-range", where: a, cures: [{ kind: "move-to-zero", at: a }] });

export const overflow = (count: number): Verdict =>
  failure("non-finite", { cause: "overflow", count, cures: [{ kind: "scale-down" }] });

export const cancellation = (): Verdict =>
  failure("roundoff", { cause: "cancelling-integral", cures: [{ kind: "give-abs-tol" }] });

export const stalled = (count: number, end: number): Verdict =>
  failure("extrapolation-roundoff", {
    cause: "stalled-extrapolation",
    where: end,
    count,
    cures: [{ kind: "loosen-rel-tol" }, tryQuad()],
  });

export const outOfCycles = (count: number, end: number): Verdict =>
  failure("limit-reached", {
    cause: "out-of-cycles",
    where: end,
    count,
    cures: [{ kind: "raise-max-cycles" }, tryQuad()],
  });
