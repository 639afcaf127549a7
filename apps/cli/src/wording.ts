import {
  type Field,
  type ProblemError,
  type ProblemText,
  rewordAdvice,
  rewordCure,
  type Wording,
} from "@quadkit/workbench";

/** A mistake that is already in the command's own words. */
export class UsageError extends Error {}

/** A thread that was computing rows has failed, and they are lost. */
export class WorkerError extends Error {
  constructor(cause: unknown) {
    const reason = cause instanceof Error ? cause.message : cause;
    super(`the sweep is incomplete, because a worker thread failed: ${reason}`, { cause });
  }
}

export const REPEAT_SET = "--set: Repeat it for each parameter, as in --set a=1 --set b=2.";

const FLAGS: Record<Exclude<Field, "omega">, string> = {
  formula: "FORMULA",
  a: "limit A",
  b: "limit B",
  pole: "--pole",
  alpha: "--alpha",
  beta: "--beta",
  points: "--points",
  scan: "--scan",
  method: "--method",
  relTol: "--rel-tol",
  absTol: "--abs-tol",
  maxIntervals: "--max-intervals",
  parameters: "--set",
  sweep: "--sweep",
};

const IN_FLAGS: Wording = {
  relTol: FLAGS.relTol,
  absTol: FLAGS.absTol,
  maxIntervals: FLAGS.maxIntervals,
  inPoints: "in --points",
  addPoints: "give --points there",
  addPointsWithQagp: "use --method qagp with --points there",
  passSine: "take the sine or cosine out of the formula and give its frequency as --sin or --cos",
  passPole: "take the factor 1/(x - C) out of the formula and give C as --pole",
  asEndWeight: "as --alpha or --beta",
  tryQuad: "try --method auto",
  tryQagsOrQuad: "try --method qags or auto",
  setParameter: (what) => `set ${what} with --set NAME=VALUE`,
};

/** Turns the library's advice into flags. */
export function inFlags(message: string, { method = "auto" }: ProblemText): string {
  return rewordAdvice(message, method, IN_FLAGS);
}

/** Names the argument that is wrong, then says why. */
export function explainMistake({ field, message, cause }: ProblemError, problem: ProblemText): string {
  if (field === "method" && cause instanceof RangeError) return inFlags(message, problem);
  const flag = field === "omega" ? `--${problem.weight?.kind}` : FLAGS[field];
  return `${flag}: ${rewordCure(message, IN_FLAGS)}`;
}
