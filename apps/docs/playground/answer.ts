import { ProblemError } from "@quadkit/workbench";
import { compareRoutines } from "./compare.js";
import { asWhole, solveWhole } from "./equation.js";
import type { Form } from "./form.js";
import { type Input, type Integral, isEquation, isInSeveral, readInput } from "./input.js";
import { toMistake } from "./mistake.js";
import { withinFormula } from "./pose.js";
import type { Answer, Comparison, OverRegion, Question, Reading } from "./protocol.js";
import { survey, toReading } from "./reading.js";
import { solveOverRegion } from "./region.js";
import { undeclaredNames } from "./undeclared.js";

/** A problem that has been solved, and has only to be drawn. */
type Solution = (view: Pick<Question, "width" | "window">) => Comparison | OverRegion;

/** Kept so that zooming only draws again. */
let latest: { readonly key: string; readonly input: Input; readonly solution: Solution } | undefined;

/** Does all the work for one question, the drawing included, so that none is left for the page. */
export function answer(question: Question, onRead?: (reading: Reading) => void): Answer {
  const { form, shown: chosen = 0 } = question;
  try {
    const key = keyOf(form, chosen);
    const kept = latest?.key === key ? latest : undefined;
    const input = kept?.input ?? readInput(form);
    const shown = isEquation(input) && chosen < input.problem.subject.parts.length ? chosen : 0;
    onRead?.(toReading(form, input, shown));
    latest = kept ?? { key, input, solution: withinFormula(input.pasted, () => solveInput(input, shown)) };
    return latest.solution(question);
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    return { ...toMistake(error), ...survey(form), undeclared: undeclaredNames(error, form) };
  }
}

/** The ends of a slider and the settings of a sweep leave the integral as it is. */
const keyOf = ({ parameters, ...rest }: Form, shown: number): string =>
  JSON.stringify([rest, parameters.map(({ name, value }) => [name, value]), shown]);

function solveInput(input: Input, shown: number): Solution {
  if (!isEquation(input)) return solveIntegral(input);
  const { whole, integral } = solveWhole(input, shown);
  const solution = solveIntegral(integral);
  return (view) => asWhole(solution(view), whole, shown);
}

const solveIntegral = (integral: Integral): Solution =>
  isInSeveral(integral) ? solveOverRegion(integral) : compareRoutines(integral);
