import { parseFormula } from "@quadkit/formula";
import type { Problem, Weight } from "@quadkit/workbench";
import type { Form } from "./form.js";

export const routineName = ({ method }: Problem): string => (method === "auto" ? "quad" : method);

/** A JavaScript module that makes the same call as the playground. */
export function writeCode(problem: Problem, form: Form): string {
  const routine = routineName(problem);
  const { declarations, expression } = problem.formula.toJavaScript();
  const isImport = (line: string): boolean => line.startsWith("import ");
  const limits = [constant(form.a, problem.a), constant(form.b, problem.b)];
  const options = optionsOf(problem, form).map((option) => `  ${option},\n`);
  const args = [
    "f",
    ...(routine === "qawf" ? limits.slice(0, 1) : limits),
    ...(options.length > 0 ? [`{\n${options.join("")}}`] : []),
  ];
  return [
    `import { ${routine} } from "quadkit";`,
    ...declarations.filter(isImport),
    "",
    ...declarations.filter((line) => !isImport(line)),
    `const f = ${expression};`,
    `const result = ${routine}(${args.join(", ")});`,
    "console.log(result.value, result.error, result.status);",
  ].join("\n");
}

function optionsOf({ method, weight, points, tolerances }: Problem, form: Form): string[] {
  const options: string[] = [];
  if (weight) {
    const kind = `kind: "${weight.kind}"`;
    const numbers = numbersOf(weight, form);
    if (method === "auto") options.push(`weight: { ${[kind, ...numbers].join(", ")} }`);
    else options.push(...("omega" in weight ? [kind] : []), ...numbers);
  }
  if (points.length > 0) options.push(`points: [${points.join(", ")}]`);
  for (const name of ["relTol", "absTol", "maxIntervals"] as const) {
    const value = tolerances[name];
    if (value !== undefined) options.push(`${name}: ${constant(form[name], value)}`);
  }
  if (method === "auto") options.push('onFailure: "return"');
  return options;
}

function numbersOf(weight: Weight, form: Form): string[] {
  if (weight.kind === "cauchy") return [`pole: ${constant(form.pole, weight.pole)}`];
  if (weight.kind !== "algebraic") return [`omega: ${constant(form.omega, weight.omega)}`];
  const log = weight.log === "none" ? [] : [`log: "${weight.log}"`];
  return [
    `alpha: ${constant(form.alpha, weight.alpha)}`,
    `beta: ${constant(form.beta, weight.beta)}`,
    ...log,
  ];
}

/** `2pi` as `2 * Math.PI`; a number that would need an import is written out. */
function constant(text: string, value: number): string {
  const { declarations, expression } = parseFormula(text).toJavaScript();
  return declarations.length > 0 ? String(value) : expression.replace("(x) => ", "");
}
