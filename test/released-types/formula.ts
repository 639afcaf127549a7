import {
  type Constant,
  type Expression,
  evaluate,
  type Formula,
  FormulaError,
  type FormulaOptions,
  type IntegralText,
  type JavaScriptSource,
  type Notation,
  type Operator,
  type ParameterValues,
  type ParseOptions,
  parseConstant,
  parseConstantList,
  parseFormula,
  special,
  splitIntegral,
  toNotation,
  vectorize,
} from "quadkit/formula";
import { column, f, fill, keyOf, maybe, n, some, text, via } from "./given.js";

const names = some<readonly string[]>();

const values = some<Readonly<Record<string, number>>>();
via<ParameterValues>(values) satisfies typeof values;

export const arities: Record<Operator, number> = {
  "+": 2,
  "-": 2,
  "*": 2,
  "/": 2,
  "**": 2,
  negate: 1,
  "<": 2,
  "<=": 2,
  ">": 2,
  ">=": 2,
  "===": 2,
  "!==": 2,
  "&&": 2,
  "||": 2,
  "?:": 3,
};

const operands: readonly Expression[] = [
  { kind: "number", value: n },
  { kind: "number", value: n, name: text },
  { kind: "variable", index: n },
  { kind: "parameter", name: text },
];
const operation: Expression = { kind: "operation", operator: some<Operator>(), operands };
via<Expression>({ kind: "call", name: text, operands });
via<Expression>(operation);

export function show(node: Expression): string {
  switch (node.kind) {
    case "number":
      return node.name ?? node.value.toFixed();
    case "variable":
      return names[node.index];
    case "parameter":
      return node.name;
    case "operation":
      return node.operands.map(show).join(node.operator satisfies Operator);
    case "call":
      return node.name.concat(...node.operands.map(show));
  }
}

const expression = some<Expression>();
evaluate(expression) satisfies number;
evaluate(expression, values, column);
vectorize(expression, values, n) satisfies (xs: Float64Array, ys: Float64Array, count?: number) => void;

let notation = { tex: text, text };
notation = via<Notation>(notation);
toNotation(expression) satisfies Notation;
toNotation(expression, names);

let source = { declarations: names, expression: text };
source = via<JavaScriptSource>(source);

class OwnFormula implements Formula {
  readonly expression = expression;
  readonly parameters = names;
  readonly variables = names;
  readonly variable = maybe(text);
  scalar = (_values?: ParameterValues) => f;
  vectorized = (_values?: ParameterValues) => fill;
  toJavaScript = (_values?: ParameterValues) => source;
}
via<Formula>(new OwnFormula()) satisfies OwnFormula;

const options = { parameters: maybe(names), variables: maybe(names) };
via<FormulaOptions>({});
keyOf(options) satisfies keyof FormulaOptions;
parseFormula(text) satisfies Formula;
parseFormula(text, options);

let constant = { expression, parameters: names, value: (_values?: ParameterValues) => n };
constant = via<Constant>(constant);
parseConstant(text) satisfies Constant;
parseConstant(text, via<ParseOptions>({ parameters: maybe(names) }));
parseConstantList(text) satisfies Constant[];
parseConstantList(text, via<ParseOptions>({}));

let integral = { formula: text, ranges: some<readonly { name?: string; from: string; to: string }[]>() };
integral = via<IntegralText>(integral);
splitIntegral(text) satisfies IntegralText | undefined;
splitIntegral(text)?.ranges[0].name satisfies string | undefined;

let mistake = { name: "FormulaError" as const, message: text, reason: text, text, start: n, end: n };
mistake = via<FormulaError>(mistake);
new FormulaError(text, text, { start: n, end: n }) satisfies Error;

type Unary =
  | "airyai"
  | "airybi"
  | "factorial"
  | "digamma"
  | "trigamma"
  | "erfcx"
  | "erfinv"
  | "erfcinv"
  | "normpdf"
  | "normcdf"
  | "norminv"
  | "ei"
  | "e1"
  | "si"
  | "ci"
  | "fresnels"
  | "fresnelc"
  | "zeta"
  | "ellipk"
  | "ellipe"
  | "lambertw"
  | "sincu"
  | "sincpi"
  | "heaviside"
  | "roundeven"
  | "roundaway";
type Binary =
  | "besselj"
  | "bessely"
  | "besseli"
  | "besselk"
  | "ive"
  | "kve"
  | "binomial"
  | "gammap"
  | "gammaq"
  | "lowergamma"
  | "uppergamma"
  | "beta"
  | "betaln"
  | "nthroot"
  | "fmod";
special satisfies Record<Unary, (x: number) => number>;
special satisfies Record<Binary, (a: number, x: number) => number>;
special.betareg(n, n, n) satisfies number;
