import { FormulaError, type Span } from "./error";
import type { Expression } from "./expression";
import type { MathFunction } from "./functions";
import { lostSignMistake } from "./lost-signs";
import type { Declared } from "./parameters";
import { closestFunction, factorAndFunction, writtenApart } from "./suggestions";
import type { Token } from "./tokens";
import { findConstant, findFunction, isQualified, isReserved, withoutLibrary } from "./vocabulary";

/** A token whose meaning is known. */
export type Word = Span & { readonly spelling: string } & (
    | { readonly kind: "value"; readonly value: Expression }
    | { readonly kind: "function"; readonly callee: MathFunction }
    | { readonly kind: "sign" }
  );

/** What the names in a text may stand for. */
export interface Scope {
  readonly declared: Declared;
  /** The declared names that are variables. If they are not given, the one unknown name is the variable. */
  readonly variables?: readonly string[];
}

/** Decides what each name is: a function, a constant, a parameter or a variable. */
export function resolveNames(text: string, tokens: readonly Token[], scope: Scope) {
  const { declared } = scope;
  const beforeBracket = (index: number) => tokens[index + 1]?.spelling === "(";
  const standingAlone = new Set(tokens.filter((_, i) => !beforeBracket(i)).map(({ spelling }) => spelling));
  const parameters = new Set<string>();
  let variable: string | undefined;

  function resolve(token: Token, index: number): Word {
    const { spelling } = token;
    if (token.kind === "sign") return { ...token, kind: "sign" };
    if (token.kind === "number") return asValue(token, { kind: "number", value: Number(spelling) });

    const callee = findFunction(spelling);
    const parameter = declared.get(spelling);
    if (parameter !== undefined) {
      const place = scope.variables?.indexOf(parameter) ?? -1;
      if (callee && beforeBracket(index)) {
        const role = place < 0 ? "parameter" : "variable";
        const cure = `Write ${spelling}*(…) to multiply, or rename the ${role}.`;
        throw new FormulaError(`"${spelling}" is both a ${role} and a function. ${cure}`, text, token);
      }
      if (place >= 0) return asValue(token, { kind: "variable", index: place });
      parameters.add(parameter);
      return asValue(token, { kind: "parameter", name: parameter });
    }
    if (callee) return { ...token, kind: "function", callee };
    const constant = findConstant(spelling);
    if (constant) return asValue(token, constant);

    // x(x+1) is a product because x also stands alone; in f(x), nothing shows that f is a number.
    const isCalled = beforeBracket(index) && !standingAlone.has(spelling);
    const typed = text.slice(token.start, token.end);
    const mistake = isCalled ? unknownFunction(spelling) : variableMistake(spelling, typed, variable, scope);
    if (mistake) throw new FormulaError(mistake, text, token);
    variable = spelling;
    return asValue(token, { kind: "variable", index: 0 });
  }

  function unknownFunction(name: string): string {
    if (withoutLibrary(name).toLowerCase() === "sinc") {
      return `Unknown function "${name}". Write sin(x)/x, or sin(pi x)/(pi x) for the normalized one.`;
    }
    const isFactor = (head: string) => standingAlone.has(head) || declared.has(head) || !!findConstant(head);
    const guess = factorAndFunction(name, isFactor) ?? closestFunction(name);
    const cure = guess
      ? `Did you mean ${guess}?`
      : `Use one such as sin, exp, log, sqrt, abs or gamma, or write ${name}*(…) to multiply.`;
    return `Unknown function "${name}". ${cure}`;
  }

  const words = tokens.map(resolve);
  return { words, variable, parameters: [...parameters] };
}

function asValue(token: Token, value: Expression): Word {
  return { ...token, kind: "value", value };
}

/** Why an unknown name cannot be the variable, given the one found so far. */
function variableMistake(
  name: string,
  typed: string,
  variable: string | undefined,
  scope: Scope,
): string | undefined {
  if (name === variable) return undefined;
  if (isQualified(name))
    return `Unknown name "${name}". Remove what is before the dot, or write * to multiply.`;
  if (isReserved(name)) return `"${name}" cannot be used in a formula. Write a condition as x > 0 ? 1 : 0.`;
  const apart = writtenApart(name, scope.declared);
  if (apart) return `"${name}" looks like two names run together. Write ${apart}, or choose another name.`;
  if (scope.variables?.length) {
    return `Unknown name "${name}". Use ${scope.variables.join(", ")}, or set it as a parameter.`;
  }
  if (scope.variables) {
    return `Unknown name "${name}" where a constant is needed. Use numbers, pi, e or inf, or set it as a parameter.`;
  }
  const lostSign = lostSignMistake(name, typed, scope.declared);
  if (lostSign || variable === undefined) return lostSign;
  return `Two unknown names, "${variable}" and "${name}", but only one can be the variable. ${cureForTwo(variable, name)}`;
}

function cureForTwo(first: string, second: string): string {
  if (second === `d${first}`) return `Leave out the ${second}.`;
  if (first.toLowerCase() === second.toLowerCase()) return "Use the same case for both.";
  const either = (name: string) => first === name || second === name;
  if (either("E")) return "Write e for Euler's number, or set one of them as a parameter.";
  if (either("i")) return "Set one of them as a parameter; there are no complex numbers.";
  return "Set the other as a parameter, and write * between names that are multiplied.";
}
