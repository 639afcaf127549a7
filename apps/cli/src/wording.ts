import {
  type Field,
  type MultipleText,
  type ProblemError,
  type ProblemText,
  rewordAdvice,
  rewordCure,
  type TableText,
  type Wording,
} from "@quadkit/workbench";

export type IntegralText = ProblemText | MultipleText | TableText;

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
export const REPEAT_OVER = "--over: Repeat it for each variable, as in --over x=0:1 --over y=0:x.";

/** The message of a success with nothing to add. */
export const PLAIN_SUCCESS = "the tolerance is met";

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
  over: "--over",
  maxEvaluations: "--max-evaluations",
  seed: "--seed",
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

/** The flag that commander hands over under `name`. */
export const flagOf = (name: string): string =>
  `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

/** Turns the library's advice into flags. */
export function inFlags(message: string, problem: IntegralText): string {
  if ("data" in problem) return rewordAdvice(message, "auto", IN_FLAGS);
  if (!("over" in problem)) return rewordAdvice(message, problem.method ?? "auto", IN_FLAGS);
  return rewordAdvice(message, "auto", IN_FLAGS).replace(/\bmaxEvaluations\b/g, FLAGS.maxEvaluations);
}

/** Names the argument that is wrong, then says why. */
export function explainMistake({ field, message, cause }: ProblemError, problem: IntegralText): string {
  if (field === "method" && cause instanceof RangeError) return inFlags(message, problem);
  const weight = "over" in problem ? undefined : problem.weight;
  const flag = field === "omega" ? `--${weight?.kind}` : FLAGS[field];
  return `${flag}: ${rewordCure(message, IN_FLAGS)}`;
}
