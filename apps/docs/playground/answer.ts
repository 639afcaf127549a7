import {
  classicalMethod,
  formatError,
  formatValue,
  type Problem,
  ProblemError,
  readProblem,
  rewordAdvice,
  solve,
} from "@quadkit/workbench";
import { drawIntegrals } from "@quadkit/workbench/picture";
import { parseHTML } from "linkedom/worker";
import type { Result } from "quadkit";
import { routineName, writeCode } from "./code.js";
import { type Form, toProblemText } from "./form.js";
import { toMistake } from "./mistake.js";
import type { Answer, Comparison, Outcome, Question } from "./protocol.js";
import { IN_FIELDS } from "./wording.js";

/** The library allows more, but a link should not be able to exhaust the memory of a phone. */
const MOST_INTERVALS = 100_000;

/** A worker has no document of its own. */
const { document } = parseHTML("<html></html>");

/** Does all the work for one question, the drawing included, so that none is left for the page. */
export function answer(question: Question): Answer {
  try {
    return compare(question);
  } catch (error) {
    if (error instanceof ProblemError) return toMistake(error);
    throw error;
  }
}

function compare(question: Question): Comparison {
  const problem = readProblem(toProblemText(question.form));
  if ((problem.tolerances.maxIntervals ?? 0) > MOST_INTERVALS) {
    throw new ProblemError("maxIntervals", `The playground allows at most ${MOST_INTERVALS}.`);
  }
  const method = classicalMethod(problem);
  const problems = method ? [problem, { ...problem, method }] : [problem];
  const results = problems.map(solve);
  const solved = problems.map((each, i) => ({ problem: each, result: results[i] }));
  const pictures = drawIntegrals(solved, { document, width: question.width });
  return {
    kind: "comparison",
    outcomes: problems.map((each, i) => describe(each, results[i], pictures[i], question.form)),
    verdict: method ? judge(results[0], results[1], method) : "No classical routine takes this problem.",
    backend: problem.integrand.backend,
  };
}

function describe(problem: Problem, result: Result, picture: SVGSVGElement, form: Form): Outcome {
  picture.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  return {
    routine: routineName(problem),
    value: formatValue(result),
    error: formatError(result.error),
    status: result.status,
    message: rewordAdvice(result.message, problem.method, IN_FIELDS),
    evaluations: result.evaluations,
    intervals: result.intervals.length,
    picture: picture.outerHTML,
    code: writeCode(problem, form),
  };
}

function judge(robust: Result, classical: Result, name: string): string {
  if (robust.status !== "ok") {
    return classical.status === "ok"
      ? `${name} says ok, but quad reports a failure.`
      : "Neither routine met the tolerance.";
  }
  if (classical.status !== "ok") return `quad met the tolerance, and ${name} did not.`;
  const gap = Math.abs(robust.value - classical.value);
  const rounding = 4 * Number.EPSILON * Math.abs(robust.value);
  return gap <= robust.error + classical.error + rounding
    ? `quad and ${name} agree within their errors.`
    : `Both say ok, but they differ by ${gap.toPrecision(3)}, which is more than their errors allow.`;
}
