import {
  type EquationText,
  type Multiple,
  type MultipleText,
  type Problem,
  type ProblemText,
  readProblem,
} from "@quadkit/workbench";
import { type EquationProblem, readEquation } from "@quadkit/workbench/equation";
import { parseMultiplePart, readMultiple } from "@quadkit/workbench/multiple";
import type { Form } from "./form.js";
import { type IntegralText, type Posed, pose, withoutUnused } from "./pose.js";

/** An integral that has been read and checked. Its text lacks the parameters that it does not use. */
export type Integral = InOne | InSeveral;

export interface InOne extends Posed {
  readonly text: ProblemText;
  readonly problem: Problem;
}

export interface InSeveral extends Posed {
  readonly text: MultipleText;
  readonly problem: Multiple;
}

export interface Equation extends Posed {
  readonly text: EquationText;
  readonly problem: EquationProblem;
}

/** A form that has been read and checked. */
export type Input = Integral | Equation;

export const isEquation = (input: Input): input is Equation => "equation" in input.text;
export const isInSeveral = (integral: Integral): integral is InSeveral => "over" in integral.text;

/** @throws `ProblemError` naming the field that is wrong. */
export function readInput(form: Form): Input {
  const [{ pasted }, input] = pose(
    form,
    (text): Input =>
      "equation" in text ? { text, problem: readEquation(text, parseMultiplePart) } : readIntegral(text),
  );
  return { ...input, pasted };
}

/** One integral of an equation, as a problem of its own. */
export const readPart = (text: IntegralText): Integral => withoutUnused(text, readIntegral)[1];

const readIntegral = (text: IntegralText): Integral =>
  "over" in text ? { text, problem: readMultiple(text) } : { text, problem: readProblem(text) };
