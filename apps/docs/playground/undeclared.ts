import { FormulaError, parseConstantList, parseFormula } from "@quadkit/formula";
import { ProblemError } from "@quadkit/workbench";
import { type Form, newParameter } from "./form.js";
import { readInput } from "./input.js";

/** Among several unknown names, one of these is taken for the variable. Otherwise the choice is the user's. */
const USUAL_VARIABLES = ["x", "t"];

/** The names that, as parameters, would cure a mistake whose advice is to declare some. */
export function undeclaredNames(error: ProblemError, form: Form): string[] {
  const { field, cause } = error;
  if (!(cause instanceof FormulaError && cause.parameterCure)) return [];
  const hasNamedVariables = form.over.length > 0 || /\\i+nt|[∫∬∭]/.test(form.formula);
  if ((field === "formula" || field === "over") && hasNamedVariables && cause.parameterCure.name)
    return namesBesideVariables(form);
  const declared = form.parameters.map(({ name }) => name.trim()).filter(Boolean);
  const { text } = cause;
  if (field === "parameters") return [];
  if (cause.parameterCure.inConstant) {
    const names = namesToDeclare((parameters) => parseConstantList(text, { parameters }), declared);
    return names.some((name) => USUAL_VARIABLES.includes(name)) ? [] : names;
  }
  // A differential names the variable, which leaves no choice.
  const besideDifferential = namesToDeclare((parameters) => parseFormula(text, { parameters }), declared);
  if (besideDifferential.length > 0) return besideDifferential;
  for (const variable of USUAL_VARIABLES) {
    const variables = [variable];
    const names = namesToDeclare((parameters) => parseFormula(text, { parameters, variables }), declared);
    if (names.length > 0 && variableOf(text, [...declared, ...names]) === variable) return names;
  }
  return [];
}

/** Where differentials or ranges name the variables, every other unknown name is a parameter. */
function namesBesideVariables(form: Form): string[] {
  const read = (names: string[]) => {
    try {
      readInput({ ...form, parameters: [...form.parameters, ...names.map(newParameter)] });
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      // Any other mistake may be due to the trial values.
      if (error.cause instanceof FormulaError && error.cause.parameterCure) throw error.cause;
    }
  };
  return namesToDeclare(read, []);
}

/** Declares each name that the parser marks as unknown, until the text reads. Gives none if it never does. */
function namesToDeclare(parse: (parameters: string[]) => unknown, declared: readonly string[]): string[] {
  const names: string[] = [];
  for (;;) {
    try {
      parse([...declared, ...names]);
      return names;
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      const name = error.parameterCure?.name;
      if (name === undefined || names.includes(name)) return [];
      names.push(name);
    }
  }
}

function variableOf(text: string, parameters: readonly string[]): string | undefined {
  try {
    return parseFormula(text, { parameters }).variable;
  } catch (error) {
    if (error instanceof FormulaError) return undefined;
    throw error;
  }
}
