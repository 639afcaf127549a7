import { type ParameterValues, parseConstant } from "@quadkit/formula";
import { type Problem, ProblemError, type ProblemText, readProblem } from "@quadkit/workbench";
import { type Form, toProblemText } from "./form.js";

/** The library allows more, but a link should not be able to exhaust the memory of a phone. */
const MOST_INTERVALS = 100_000;

/** A form that has been read and checked. */
export interface Input {
  /** What was typed, less the parameters that nothing uses. */
  readonly text: ProblemText;
  readonly problem: Problem;
  readonly values: ParameterValues;
}

/** @throws `ProblemError` naming the field that is wrong. */
export async function readInput(form: Form): Promise<Input> {
  const input = readWithoutUnused(toProblemText(form));
  if ((input.problem.tolerances.maxIntervals ?? 0) > MOST_INTERVALS) {
    throw new ProblemError("maxIntervals", `The playground allows at most ${MOST_INTERVALS}.`);
  }
  return input;
}

/** The command refuses an unused parameter, but a form keeps its sliders while the formula is retyped. */
function readWithoutUnused(text: ProblemText): Input {
  try {
    return { text, problem: readProblem(text), values: valuesOf(text) };
  } catch (error) {
    if (!(error instanceof ProblemError && error.field === "parameters")) throw error;
    const parameters = text.parameters?.filter(
      ({ name }) => !error.message.startsWith(`"${name}" is never used`),
    );
    if (parameters?.length === text.parameters?.length) throw error;
    return readWithoutUnused({ ...text, parameters });
  }
}

function valuesOf({ parameters = [] }: ProblemText): ParameterValues {
  const values: Record<string, number> = {};
  for (const { name, value } of parameters) {
    values[name] = parseConstant(value, { parameters: Object.keys(values) }).value(values);
  }
  return values;
}
