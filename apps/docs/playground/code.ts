import { type ParameterValues, parseFormula } from "@quadkit/formula";
import type { Problem, ProblemText, Weight } from "@quadkit/workbench";
import type { Input } from "./input.js";

/** Writes a number, given also the text that it came from. */
type Constant = (typed: string | undefined, value: number) => string;

export const routineName = ({ method }: Problem): string => (method === "auto" ? "quad" : method);

/**
 * A JavaScript module that makes the same call as the playground. It compiles the formula, since a plain
 * function gives `quad` no hints of where a narrow peak may be.
 */
export function writeCode(problem: Problem, { text, values }: Input): string {
  const routine = routineName(problem);
  const constant: Constant = (typed, value) => writeConstant(typed, value, Object.keys(values));
  const limits = [constant(text.a, problem.a), constant(text.b, problem.b)];
  const options = optionsOf(problem, text, constant);
  const args = [
    "f",
    ...(routine === "qawf" ? limits.slice(0, 1) : limits),
    ...(options.length > 0 ? [writeObject(options)] : []),
  ];
  return [
    `import { ${routine} } from "quadkit";`,
    'import { compile } from "quadkit/compile";',
    "",
    `const f = compile(${JSON.stringify(text.formula)}${parametersOption(values)});`,
    `const result = ${routine}(${args.join(", ")});`,
    "console.log(result.value, result.error, result.status);",
  ].join("\n");
}

function writeObject(entries: readonly string[]): string {
  return entries.length === 1
    ? `{ ${entries[0]} }`
    : `{\n${entries.map((entry) => `  ${entry},\n`).join("")}}`;
}

function parametersOption(values: ParameterValues): string {
  const entries = Object.entries(values).map(
    ([name, value]) => `${/^[a-z]\w*$/i.test(name) ? name : JSON.stringify(name)}: ${value}`,
  );
  return entries.length > 0 ? `, { parameters: { ${entries.join(", ")} } }` : "";
}

function optionsOf(problem: Problem, text: ProblemText, constant: Constant): string[] {
  const { method, weight, points, tolerances } = problem;
  const options: string[] = [];
  if (weight) {
    const kind = `kind: "${weight.kind}"`;
    const settings = settingsOf(weight, { ...text.weight }, constant);
    if (method === "auto") options.push(`weight: { ${[kind, ...settings].join(", ")} }`);
    else options.push(...("omega" in weight ? [kind] : []), ...settings);
  }
  if (points.length > 0) options.push(`points: [${points.join(", ")}]`);
  for (const name of ["relTol", "absTol", "maxIntervals"] as const) {
    const value = tolerances[name];
    if (value !== undefined) options.push(`${name}: ${constant(text[name], value)}`);
  }
  if (method === "auto") options.push('onFailure: "return"');
  return options;
}

function settingsOf(weight: Weight, typed: Partial<Record<string, string>>, constant: Constant): string[] {
  const numbers = Object.entries(weight).flatMap(([name, value]) =>
    typeof value === "number" ? [`${name}: ${constant(typed[name], value)}`] : [],
  );
  return "log" in weight && weight.log !== "none" ? [...numbers, `log: "${weight.log}"`] : numbers;
}

/** `2pi` as `2 * Math.PI`; a number that would need an import or a parameter is written out. */
function writeConstant(typed: string | undefined, value: number, parameters: readonly string[]): string {
  if (typed === undefined) return String(value);
  const formula = parseFormula(typed, { parameters });
  if (formula.parameters.length > 0) return String(value);
  const { declarations, expression } = formula.toJavaScript();
  return declarations.length > 0 ? String(value) : expression.replace(/^\(\w+\) => /, "");
}
