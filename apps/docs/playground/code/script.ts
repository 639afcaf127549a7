import { toNotation } from "@quadkit/formula";
import { type EquationText, Scope, type SweepText } from "@quadkit/workbench";
import { integralsOf, requireEquation } from "@quadkit/workbench/equation";
import type { IntegralText, Posed } from "../pose.js";
import { variablesOf, writeCall } from "./call.js";
import { Script, Terms } from "./terms.js";

const MODULES = new Map([
  ["compile", "quadkit/compile"],
  ["parseConstant", "quadkit/formula"],
  ["parseFormula", "quadkit/formula"],
]);

/** A problem as code: what is done once, what a sweep repeats, and what is printed. */
interface Program {
  readonly setUp: readonly string[];
  readonly steps: readonly string[];
  readonly printed: readonly string[];
}

/** A JavaScript module that makes the same call as the playground. */
export function writeScript(text: IntegralText): string {
  const script = new Script();
  return once(script, integralProgram(script, text, "f"));
}

/** A module that computes each integral of an equation as finely as the playground did, and then the whole. */
export function writeEquationScript(text: EquationText, integrals: readonly IntegralText[]): string {
  const script = new Script();
  return once(script, equationProgram(script, text, integrals));
}

/**
 * A module that prints a line for each row of a sweep.
 *
 * @param values Those of the swept parameter.
 * @param hasRefusals Whether some row has no integral to try, so that the library throws.
 */
export function writeSweepScript(
  text: Posed["text"],
  sweep: SweepText,
  values: readonly number[],
  hasRefusals: boolean,
): string {
  const script = new Script(sweep.name);
  const { counter } = script;
  const { setUp, steps, printed } =
    "equation" in text ? equationProgram(script, text) : integralProgram(script, text, "integrand");
  const row = [...steps, print([counter, ...printed])];
  const guarded = [
    "try {",
    ...indent(row),
    "} catch (error) {",
    ...indent([print([counter, "error.message"])]),
    "}",
  ];
  return withImports(script, [
    ...setUp,
    ...loopOver(counter, sweep, values),
    ...indent(hasRefusals ? guarded : row),
    "}",
  ]);
}

function integralProgram(script: Script, text: IntegralText, name: string): Program {
  const terms = new Terms(script, text.parameters);
  return {
    setUp: [`const ${name} = ${terms.compiled(text.formula, variablesOf(text))};`],
    steps: [`const result = ${writeCall(text, terms.member(name), terms)};`],
    printed: ["result.value", "result.error", "result.status"],
  };
}

function equationProgram(script: Script, text: EquationText, given?: readonly IntegralText[]): Program {
  const { subject } = requireEquation(new Scope(text.parameters, script.swept), text);
  const integrals = given ?? integralsOf(subject, text);
  const unused = (name: string): string =>
    name === script.swept || text.parameters?.some((each) => each.name === name) ? unused(`${name}_`) : name;
  const names = integrals.map((_, i) => unused(`I${i + 1}`));
  const parts = integrals.map((integral, i) => {
    const terms = new Terms(script, integral.parameters);
    const integrand = `integrand${i + 1}`;
    return {
      setUp: `const ${integrand} = ${terms.compiled(integral.formula, variablesOf(integral))};`,
      step: `const ${names[i]} = ${writeCall(integral, terms.member(integrand), terms)};`,
    };
  });
  const terms = new Terms(script, text.parameters);
  const whole = terms.compiled(toNotation(subject.expression, names).text, names);
  const values = names.map((name) => `${name}.value`).join(", ");
  return {
    setUp: [...parts.map(({ setUp }) => setUp), `const whole = ${whole};`],
    steps: parts.map(({ step }) => step),
    printed: [
      `${terms.member("whole")}(${names.length > 1 ? `[${values}]` : values})`,
      ...names.map((name) => `${name}.status`),
    ],
  };
}

/** The head of the loop. Both of its formulas give the ends exactly. */
function loopOver(counter: string, sweep: SweepText, values: readonly number[]): string[] {
  if ("list" in sweep || values.length === 1) return [`for (const ${counter} of [${values.join(", ")}]) {`];
  const last = values.length - 1;
  const [from, to] = [values[0], values[last]];
  const value = sweep.isLogarithmic
    ? `${from < 0 ? "-1 * " : ""}${Math.abs(from)} ** (1 - share) * ${Math.abs(to)} ** share`
    : `${from === 0 ? "" : `${from} * (1 - share) + `}${to} * share`;
  return [
    `for (let row = 0; row <= ${last}; row++) {`,
    ...indent([`const share = row / ${last};`, `const ${counter} = ${value};`]),
  ];
}

const once = (script: Script, { setUp, steps, printed }: Program): string =>
  withImports(script, [...setUp, ...steps, print(printed)]);

const print = (values: readonly string[]): string => `console.log(${values.join(", ")});`;

const indent = (lines: readonly string[]): string[] =>
  lines.flatMap((line) => line.split("\n")).map((line) => `  ${line}`);

function withImports({ imports }: Script, lines: readonly string[]): string {
  const statements = ["quadkit", ...new Set(MODULES.values())].flatMap((module) => {
    const names = [...imports].filter((name) => (MODULES.get(name) ?? "quadkit") === module).sort();
    return names.length > 0 ? `import { ${names.join(", ")} } from "${module}";` : [];
  });
  return [...statements, "", ...lines].join("\n");
}
