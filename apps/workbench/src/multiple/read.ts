import { type Expression, parseFormula } from "@quadkit/formula";
import type { Limit } from "quadkit";
import { checkCount, checkFinite, expect } from "../check.js";
import { inField, ProblemError } from "../problem-error.js";
import { compileOnce } from "../read.js";
import { type Deferred, Scope } from "../scope.js";
import type { Multiple, MultipleText, Settings } from "./problem.js";

/** The library's own limits. */
const MOST_VARIABLES = 256;
const MOST_EVALUATIONS = 1e10;

/**
 * Reads and checks an integral in several variables.
 *
 * @throws {@link ProblemError} naming the field that is wrong.
 */
export function readMultiple(text: MultipleText): Multiple {
  const scope = new Scope(text.parameters);
  return parseMultiple(scope, text)(scope.values());
}

/** Parses the integral once. Its numbers are worked out and checked for each set of parameter values. */
export function parseMultiple(scope: Scope, text: MultipleText): Deferred<Multiple> {
  const variables = text.over.map(({ name }) => name);
  checkVariables(scope, variables);
  const integrand = compileOnce(scope, scope.formula(text.formula, variables));
  const lower = text.over.map(({ from }, axis) => readLimit(scope, from, variables, axis, "lower"));
  const upper = text.over.map(({ to }, axis) => readLimit(scope, to, variables, axis, "upper"));
  const settings = scope.numbers(["relTol", "absTol", "maxEvaluations", "seed"], text);
  scope.refuseUnused();

  return (values) => ({
    variables,
    integrand: integrand(values),
    lower: lower.map((limit) => limit(values)),
    upper: upper.map((limit) => limit(values)),
    normal: text.normal ?? false,
    settings: checked(settings(values)),
  });
}

function checkVariables(scope: Scope, variables: readonly string[]): void {
  if (variables.length > MOST_VARIABLES) {
    throw new ProblemError(
      "over",
      `There are ${variables.length} variables, but the most is ${MOST_VARIABLES}.`,
    );
  }
  const shared = variables.find((name) => scope.has(name));
  if (shared !== undefined) {
    throw new ProblemError("over", `"${shared}" is both a variable and a parameter. Rename one of them.`);
  }
  // Any text will do: the parser checks the names that it is given.
  inField("over", () => parseFormula("0", { variables }));
}

function readLimit(
  scope: Scope,
  text: string,
  variables: readonly string[],
  axis: number,
  side: "lower" | "upper",
): Deferred<Limit> {
  const name = variables[axis];
  const naming = <Value>(read: () => Value): Value => {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      throw new ProblemError("over", error.message, {
        context: `In the ${side} limit of ${name}: `,
        cause: error.cause,
      });
    }
  };

  // With every variable known, a later one can be told from a misspelling.
  const formula = naming(() => scope.formula(text, variables, "over"));
  const innermost = innermostVariable(formula.expression);
  if (innermost >= axis) {
    const used = variables[innermost];
    const fault =
      innermost === axis
        ? `${name} itself. A limit may use only the variables before its own.`
        : `${used}, which comes later. Give the outermost variable first: ${used} before ${name}.`;
    throw new ProblemError("over", `The ${side} limit of ${name} uses ${fault}`);
  }
  if (innermost < 0) {
    const constant = scope.number("over", text);
    return (values) => naming(() => constant(values));
  }
  return (values) => {
    // A limit is wanted at one point at a time, for which a call into WebAssembly does not pay.
    const fill = formula.vectorized(values);
    const limit = new Float64Array(1);
    return (point) => {
      fill(point, limit);
      return limit[0];
    };
  };
}

/** The highest index of a variable in the expression, or −1 if it has none. */
function innermostVariable(expression: Expression): number {
  if (expression.kind === "variable") return expression.index;
  return "operands" in expression ? Math.max(-1, ...expression.operands.map(innermostVariable)) : -1;
}

function checked(settings: Settings): Settings {
  const { relTol, absTol, maxEvaluations, seed } = settings;
  if (relTol !== undefined) checkFinite("relTol", relTol);
  if (absTol !== undefined) checkFinite("absTol", absTol);
  if (maxEvaluations !== undefined) checkCount("maxEvaluations", maxEvaluations, MOST_EVALUATIONS);
  if (seed !== undefined)
    expect("seed", seed, Number.isSafeInteger(seed), "a whole number of up to 15 digits");
  return settings;
}
