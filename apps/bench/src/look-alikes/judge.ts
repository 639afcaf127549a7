import type { Result } from "quadkit";
import { scalar } from "../integrands.js";
import { type Estimate, ZERO } from "./estimate.js";
import { roundingLevel } from "./rounding.js";
import type { Shape } from "./shape.js";

type Answer = Pick<Result, "status" | "value" | "error" | "message">;

/** `quad`, of any build. */
export type Solver = (
  f: (x: number) => number,
  a: number,
  b: number,
  options: { relTol: number; onFailure: "return" },
) => Answer;

/**
 * Right: `ok` and within the tolerance, or divergent and not `ok`. Flagged: convergent and not `ok`. Unseen: `ok`, and
 * right but for lone features that no sample touched. Wrong: the rest.
 */
export type Verdict = "right" | "flagged" | "unseen" | "wrong";

export interface Run {
  shape: Shape;
  relTol: number;
  truth: number;
  answer: Answer;
  evaluations: number;
  verdict: Verdict;
}

/** A fainter trace in a sample could come from the rounding of x. */
const FAINTEST = 1e-9;

export function judge(solver: Solver, shape: Shape, relTol: number): Run {
  const { a, b } = shape;
  const f = scalar(shape.f);
  const xs: number[] = [];
  const recording = (x: number): number => {
    xs.push(x);
    return f(x);
  };
  const answer = solver(recording, a, b, { relTol, onFailure: "return" });
  const truth = shape.integral(a, b);

  const matches = ({ value, rounding }: Estimate): boolean => {
    if (!Number.isFinite(value)) return false;
    const miss = Math.abs(answer.value - value) - rounding;
    const allowed = Math.max(relTol * Math.abs(value), 2 * Number.MIN_VALUE);
    return miss <= allowed || miss <= allowed + roundingLevel(shape);
  };
  const shown = (): Estimate =>
    xs.some((x) => Math.abs(f(x)) > 0)
      ? shape.integral(a, b, { xs, faintest: Math.max(relTol, FAINTEST) })
      : ZERO;
  const verdict = (): Verdict => {
    if (answer.status !== "ok") return Number.isFinite(truth.value) ? "flagged" : "right";
    return matches(truth) ? "right" : matches(shown()) ? "unseen" : "wrong";
  };
  return { shape, relTol, truth: truth.value, answer, evaluations: xs.length, verdict: verdict() };
}

export function isFalselyDivergent({ verdict, answer }: Run): boolean {
  return verdict === "flagged" && answer.status === "divergent";
}

/** The call, ready to paste, with what it should give and what it gave. */
export function describeRun({ shape: { f, a, b }, relTol, truth, answer, evaluations }: Run): string {
  const call = `quad((x) => ${f.replace(/\b[a-z]\w+\(/g, "Math.$&")}, ${a}, ${b}, { relTol: ${relTol} })`;
  const gave = `${answer.value} ± ${answer.error.toPrecision(2)} (${answer.status}, ${evaluations} evaluations)`;
  return `${call} // true ${Number.isFinite(truth) ? truth : "divergent"}, gave ${gave}`;
}
