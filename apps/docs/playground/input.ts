import { type ParameterValues, parseConstant } from "@quadkit/formula";
import {
  expandIntegral,
  type Problem,
  ProblemError,
  type ProblemText,
  readProblem,
} from "@quadkit/workbench";
import { type Form, MOST_INTERVALS, toProblemText } from "./form.js";

/** A form that has been read and checked. */
export interface Input {
  /** What was typed, less the parameters that nothing uses. */
  readonly text: ProblemText;
  readonly problem: Problem;
  readonly values: ParameterValues;
  /** Whether the formula was a whole integral, whose limits stand in for those of the form. */
  readonly isWhole: boolean;
}

/** @throws `ProblemError` naming the field that is wrong. */
export function readInput(form: Form): Input {
  const input = readWithLimits(toProblemText(form));
  if ((input.problem.tolerances.maxIntervals ?? 0) > MOST_INTERVALS) {
    throw new ProblemError("maxIntervals", `The playground allows at most ${MOST_INTERVALS}.`);
  }
  return input;
}

function readWithLimits(text: ProblemText): Input {
  const whole = expandIntegral(text.formula);
  if (!whole) return { ...readWithoutUnused(text), isWhole: false };
  if ("over" in whole) {
    const cure = "The quadkit command takes several variables.";
    throw new ProblemError("formula", `The playground integrates over one variable. ${cure}`);
  }
  try {
    return { ...readWithoutUnused({ ...text, ...whole }), isWhole: true };
  } catch (error) {
    if (!(error instanceof ProblemError && (error.field === "a" || error.field === "b"))) throw error;
    throw new ProblemError("formula", error.message, { cause: error.cause });
  }
}

/** The command refuses an unused parameter, but a form keeps its sliders while the formula is retyped. */
function readWithoutUnused(text: ProblemText): Omit<Input, "isWhole"> {
  try {
    return { text, problem: readProblem(text), values: valuesOf(text) };
  } catch (error) {
    if (!(error instanceof ProblemError) || error.unused === undefined) throw error;
    const parameters = text.parameters?.filter(({ name }) => name !== error.unused);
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
