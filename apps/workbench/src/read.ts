import { type CompiledFormula, compile } from "@quadkit/compile";
import { type Formula, FormulaError } from "@quadkit/formula";
import { checkProblem } from "./check.js";
import type { Problem, ProblemText, Weight } from "./problem.js";
import { ProblemError } from "./problem-error.js";
import { type Deferred, Scope } from "./scope.js";

/**
 * Reads and checks a problem as typed.
 *
 * @throws {@link ProblemError} naming the field that is wrong.
 * @example
 * solve(readProblem({ formula: "e^-x", a: "0", b: "inf" })).value; // 1
 */
export function readProblem(text: ProblemText): Problem {
  const scope = new Scope(text.parameters);
  return parseProblem(scope, text)(scope.values());
}

/** Parses a problem once. Its numbers are worked out and checked for each set of parameter values. */
export function parseProblem(scope: Scope, text: ProblemText): Deferred<Problem> {
  const formula = scope.formula(text.formula);
  const a = scope.number("a", text.a);
  const b = scope.number("b", text.b);
  const weight = text.weight && readWeight(scope, text.weight, formula);
  const points = scope.list("points", withoutBrackets(text.points ?? ""));
  const scan = text.scan === undefined ? undefined : scope.number("scan", text.scan);
  const tolerances = scope.numbers(["relTol", "absTol", "maxIntervals"], text);
  scope.refuseUnused();
  refuseCapturedVariable(scope, formula);
  const integrand = compileOnce(scope, formula);

  return (parameters) => {
    const problem: Problem = {
      formula,
      integrand: integrand(parameters),
      parameters,
      a: a(parameters),
      b: b(parameters),
      weight: weight?.(parameters),
      points: points(parameters),
      scan: scan?.(parameters),
      method: text.method ?? "auto",
      tolerances: tolerances(parameters),
    };
    checkProblem(problem, text.intervalCeiling);
    return problem;
  };
}

/** Compiles at the first values, and gives the same code any later ones. */
export function compileOnce(scope: Scope, formula: Formula): Deferred<CompiledFormula> {
  let compiled: CompiledFormula | undefined;
  return (parameters) => {
    compiled ??= compile(formula, { parameters });
    return scope.varying.has("formula") ? compiled.with(parameters) : compiled;
  };
}

/** A list pasted from a program has square brackets, and several such lists may have been joined. */
export function withoutBrackets(list: string): string {
  return list.replace(/(^|,)\s*\[([^[\]]*)\]\s*(?=,|$)/g, "$1$2");
}

export function readWeight(
  scope: Scope,
  weight: Weight<string>,
  formula: { readonly variable?: string },
): Deferred<Weight> {
  switch (weight.kind) {
    case "cos":
    case "sin": {
      const omega = readFrequency(scope, weight.omega, weight.kind, formula);
      return (values) => ({ ...weight, omega: omega(values) });
    }
    case "cauchy": {
      const pole = scope.number("pole", weight.pole);
      return (values) => ({ ...weight, pole: pole(values) });
    }
    case "algebraic": {
      const alpha = scope.number("alpha", weight.alpha);
      const beta = scope.number("beta", weight.beta);
      return (values) => ({ ...weight, alpha: alpha(values), beta: beta(values) });
    }
  }
}

/** A frequency that holds the variable, as `2x` or `wt` does, is the whole argument of the sine. */
function readFrequency(
  scope: Scope,
  text: string,
  kind: string,
  { variable = "x" }: { readonly variable?: string },
): Deferred<number> {
  try {
    return scope.number("omega", text);
  } catch (error) {
    if (!(error instanceof ProblemError && error.cause instanceof FormulaError)) throw error;
    const marked = text.slice(error.cause.start, error.cause.end);
    const name = [variable, "x"].find((each) => marked === each || marked.slice(1) === each);
    if (name === undefined) throw error;
    const cause = new FormulaError(`Give only the frequency: 2 for ${kind}(2${name}).`, text, error.cause);
    throw new ProblemError("omega", cause.message, { cause });
  }
}

/** In "t² from 0 to t", or once x is given a value, the integrand would quietly become a constant. */
function refuseCapturedVariable(scope: Scope, formula: Formula): void {
  if (formula.variable !== undefined) return;
  const sweepsLimit = scope.varying.has("a") || scope.varying.has("b");
  const captured = formula.parameters.find((name) => name === "x" || (name === scope.swept && sweepsLimit));
  if (captured === undefined) return;
  throw new ProblemError(
    scope.home(captured),
    `With "${captured}" as a parameter the formula has no variable left. Give the two different names.`,
  );
}
