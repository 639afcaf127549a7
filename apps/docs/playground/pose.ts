import {
  type EquationText,
  expandIntegral,
  type MultipleText,
  ProblemError,
  type ProblemText,
} from "@quadkit/workbench";
import { inFormula } from "@quadkit/workbench/equation";
import { FOR_ONE_VARIABLE, FOR_SEVERAL, type Form, filled, MOST_INTERVALS, toProblemText } from "./form.js";

export type IntegralText = ProblemText | MultipleText;

/** What a form asks for, in the terms that the command uses. */
export interface Posed {
  readonly text: IntegralText | EquationText;
  /** The formula, if it had limits of its own. Those of the form then play no part. */
  readonly pasted?: string;
}

const WEIGHT_FIELDS = { cos: "omega", sin: "omega", cauchy: "pole", algebraic: "alpha" } as const;

/**
 * Tells what kind of problem a form holds, and has `read` read it.
 *
 * @param swept The parameter that gets its values from a sweep.
 * @throws `ProblemError` naming the field that is wrong.
 */
export function pose<Read>(form: Form, read: (text: Posed["text"]) => Read, swept?: string): [Posed, Read] {
  const { text: all, pasted } = classify(form, swept);
  const [text, found] = withinFormula(pasted, () => withoutUnused(all, read, swept));
  return [{ text, pasted }, found];
}

/** A mistake in a pasted limit is to be mended in the formula. */
export const withinFormula = <Value>(pasted: string | undefined, attempt: () => Value): Value =>
  pasted === undefined ? attempt() : inFormula(attempt);

/** The command refuses an unused parameter, but a form keeps its sliders while the formula is edited. */
export function withoutUnused<Text extends Posed["text"], Read>(
  text: Text,
  read: (text: Text) => Read,
  swept?: string,
): [Text, Read] {
  try {
    return [text, read(text)];
  } catch (error) {
    if (!(error instanceof ProblemError) || error.unused === undefined || error.unused === swept) throw error;
    const parameters = text.parameters?.filter(({ name }) => name !== error.unused);
    return withoutUnused({ ...text, parameters }, read, swept);
  }
}

function classify(form: Form, swept?: string): Posed {
  const { formula, a, b, parameters: all = [], ...options } = toProblemText(form);
  const first = all.findIndex(({ name }) => name === swept);
  const parameters = all.filter((_, i) => i !== first);
  const settings = {
    ...options,
    intervalCeiling: MOST_INTERVALS,
    normal: form.normal,
    maxEvaluations: filled(form.maxEvaluations),
    seed: filled(form.seed),
    parameters,
  };
  const whole = expandIntegral(formula, parameters, swept);
  const over = form.over.map((range) => ({ ...range, name: range.name.trim() }));
  const stated = whole ?? (over.length > 0 ? { formula, over } : { formula, a, b });
  const pasted = whole && formula;
  if ("equation" in stated) {
    refuseUnsuited(
      form,
      stated.dimensions.some((count) => count > 1),
    );
    if (form.normal && stated.dimensions.length > 1)
      throw new ProblemError(
        "formula",
        "The normal density belongs to one integral, but there are several. Clear that option, and write normpdf into the formula.",
      );
    return { text: { ...settings, equation: stated.equation }, pasted };
  }
  refuseUnsuited(form, "over" in stated);
  return { text: { ...settings, ...stated }, pasted };
}

/** An option that would be ignored is a mistake, or it would seem to have acted. */
function refuseUnsuited(form: Form, isSeveral: boolean): void {
  const [foreign, kind] = isSeveral ? [FOR_ONE_VARIABLE, "one variable"] : [FOR_SEVERAL, "several variables"];
  const option = foreign.find((name) => filled(form[name]));
  if (option) throw new ProblemError(option, `This is only for an integral in ${kind}. Clear it.`);
  if (isSeveral && form.weight !== "none")
    throw new ProblemError(
      WEIGHT_FIELDS[form.weight],
      "This weight is only for one variable. Choose none, and write it into the formula.",
    );
  if (!isSeveral && form.normal)
    throw new ProblemError(
      "formula",
      "The normal density is an option for several variables. Clear it, and write normpdf into the formula.",
    );
}
