import { advise, classicalMethod, formatError, formatValue, type Problem, solve } from "@quadkit/workbench";
import {
  drawIntegrals,
  evaluationPlaces,
  type Solved,
  type Span,
  startingWindow,
} from "@quadkit/workbench/picture";
import { routineName } from "./code/call.js";
import { writeCommand } from "./code/command.js";
import { writeScript } from "./code/script.js";
import type { InOne } from "./input.js";
import { check, describeProof, inLightOf } from "./proof.js";
import type { Brief, Comparison, Outcome, ProofOutcome, Question, Verdict } from "./protocol.js";
import { document, toSource } from "./svg.js";
import { judge } from "./verdict.js";
import { fitWindow } from "./view.js";
import { IN_FIELDS, statusInLightOf } from "./wording.js";

/** Marking more evaluations than this would take longer than is worth waiting for. */
const MOST_MARKED = 200_000;

/** Integrates by `quad` and by the classical routine, and gives a function that draws both in any window. */
export function compareRoutines(integral: InOne): (view: Pick<Question, "width" | "window">) => Comparison {
  const { text, problem } = integral;
  const method = classicalMethod(problem);
  const attempts = (method ? [problem, { ...problem, method }] : [problem]).map(attempt);
  const finding = check(text, problem, attempts[0].result);
  const verdict = inLightOf(finding, attempts, judge(attempts[0], attempts.at(1)));
  const proof = describeProof(finding);
  const described = attempts.map((each) => describe(each, integral));
  const start = startingWindow(attempts);
  const { a, b, integrand } = problem;
  const range: Span = a === b ? start : [Math.min(a, b), Math.max(a, b)];

  return ({ width, window: chosen }) => {
    const window = chosen ? fitWindow(chosen, range) : start;
    const pictures = drawIntegrals(attempts, { document, width, window });
    const outcomes = attempts.map(({ evaluated }, i) => ({
      ...described[i],
      inView: evaluated?.filter((x) => window[0] <= x && x <= window[1]).length,
      picture: toSource(pictures[i]),
    }));
    return {
      kind: "comparison",
      shown: 0,
      brief: briefOf(outcomes, verdict, proof),
      headline: verdict.headline,
      outcomes,
      verdict,
      proof,
      range,
      window,
      backend: integrand.backend,
    };
  };
}

function attempt(problem: Problem): Solved {
  const result = solve(problem);
  return {
    problem,
    result,
    evaluated: result.evaluations <= MOST_MARKED ? evaluationPlaces(problem) : undefined,
  };
}

function describe({ problem, result }: Solved, { text: typed, pasted }: InOne): Omit<Outcome, "picture"> {
  const { method } = problem;
  // Only quad scans.
  const text = method === "auto" ? typed : { ...typed, method, scan: undefined };
  return {
    routine: routineName(text),
    value: formatValue(result),
    error: formatError(result.error),
    status: result.status,
    message: advise(result, IN_FIELDS, method).message,
    evaluations: result.evaluations,
    intervals: result.intervals.length,
    code: writeScript(text),
    command: writeCommand({ text, pasted }),
  };
}

/** The value that the verdict says to believe, or else that of `quad` with what is wrong with it. */
function briefOf(outcomes: readonly Outcome[], { standings }: Verdict, { digits }: ProofOutcome): Brief {
  const believed = standings.indexOf("sound");
  if (believed < 0 && digits && standings[0] === "wrong")
    return { value: digits, remark: "by the proof", standing: "sound" };
  const index = Math.max(0, believed);
  const { value, error, status, routine } = outcomes[index];
  const remark = statusInLightOf(status, standings[index]);
  return {
    value,
    error,
    remark: index > 0 ? `${remark}, by ${routine}` : remark,
    standing: standings[index],
  };
}
