import { type Expression, fold, parseFormula, toNotation } from "@quadkit/formula";
import {
  asRead,
  type MultipleText,
  orMistake,
  type ParameterText,
  ProblemError,
  Scope,
} from "@quadkit/workbench";
import { equationAsRead } from "@quadkit/workbench/equation";
import { type Form, type Limits, toProblemText } from "./form.js";
import { type Input, isEquation, isInSeveral } from "./input.js";
import type { IntegralText } from "./pose.js";
import { endKey, type Reading, type Survey } from "./protocol.js";

export function survey(form: Form): Survey {
  const { parameters = [] } = toProblemText(form);
  const ends = form.parameters.flatMap(({ name, min, max }) =>
    [min, max].map((end) => [endKey(name, end), valueOfEnd(end, parameters)] as const),
  );
  return { formula: form.formula, ends: new Map(ends) };
}

/** An end that needs no parameter has a value even while one of them has none. */
function valueOfEnd(end: string, parameters: readonly ParameterText[]): number {
  for (const known of [[], parameters]) {
    const value = orMistake(() => {
      const scope = new Scope(known);
      return scope.number("parameters", end)(scope.values());
    });
    if (!(value instanceof ProblemError)) return value;
  }
  return Number.NaN;
}

export function toReading(form: Form, input: Input, shown: number): Reading {
  const common = {
    kind: "reading" as const,
    ...survey(form),
    values: new Scope(input.text.parameters).values(),
    captors: [],
    idle: [],
  };
  if (isEquation(input))
    return {
      ...common,
      ...equationAsRead(input.text),
      limits: limitsOf(input.problem.subject.parts[shown].text),
    };
  const reading = { ...common, ...asRead(input.text) };
  if (input.pasted !== undefined) return { ...reading, limits: limitsOf(input.text) };
  if (isInSeveral(input)) return { ...reading, ...idleVariables(input.text) };
  const { variable, parameters } = input.problem.formula;
  return { ...reading, variable, captors: variable === undefined ? parameters : [] };
}

/** In plain text, as one would type them. */
export function limitsOf(text: IntegralText): Limits {
  const { options } = new Scope(text.parameters);
  const variables = "over" in text ? text.over.map(({ name }) => name) : undefined;
  const plain = (limit: string) =>
    toNotation(parseFormula(limit, { ...options, variables }).expression, variables).text;
  if (!("over" in text)) return { a: plain(text.a), b: plain(text.b), over: [] };
  return {
    a: "",
    b: "",
    over: text.over.map(({ name, from, to }) => ({ name, from: plain(from), to: plain(to) })),
  };
}

/** A constant has none, since an area or a volume is often what is wanted. */
function idleVariables({ formula, over, parameters }: MultipleText): Pick<Reading, "idle" | "spare"> {
  const variables = over.map(({ name }) => name);
  const { options } = new Scope(parameters);
  const namesIn = (text: string): string[] =>
    [...variablesIn(parseFormula(text, { ...options, variables }).expression)].map(
      (index) => variables[index],
    );
  const used = namesIn(formula);
  const idle = used.length === 0 ? [] : variables.filter((name) => !used.includes(name));
  const inLimits = over.flatMap(({ from, to }) => [from, to].flatMap(namesIn));
  return { idle, spare: idle.length === 1 && !inLimits.includes(idle[0]) ? idle[0] : undefined };
}

export function variablesIn(expression: Expression): Set<number> {
  const used = new Set<number>();
  fold<void>(expression, (node) => {
    if (node.kind === "variable") used.add(node.index);
  });
  return used;
}
