import type { MultipleText, ProblemText, Weight } from "@quadkit/workbench";
import type { IntegralText } from "../pose.js";
import type { Terms } from "./terms.js";

const RETURN_FAILURES = 'onFailure: "return"';

export const routineName = ({ method = "auto" }: ProblemText): string =>
  method === "auto" ? "quad" : method;

export const variablesOf = (text: IntegralText): string[] | undefined =>
  "over" in text ? text.over.map(({ name }) => name) : undefined;

/** The call that the playground makes, given the code of its integrand. */
export const writeCall = (text: IntegralText, integrand: string, terms: Terms): string =>
  "over" in text ? callInSeveral(text, integrand, terms) : callInOne(text, integrand, terms);

function callInOne(text: ProblemText, integrand: string, terms: Terms): string {
  const routine = routineName(text);
  const limits = (routine === "qawf" ? [text.a] : [text.a, text.b]).map((limit) => terms.number(limit));
  const points = terms.list(text.points ?? "");
  const options = [
    ...(text.weight ? weightOptions(text.weight, routine === "quad", terms) : []),
    ...(points.length > 0 ? [`points: [${points.join(", ")}]`] : []),
    ...numberOptions(["scan", "relTol", "absTol", "maxIntervals"], text, terms),
    ...(routine === "quad" ? [RETURN_FAILURES] : []),
  ];
  return terms.script.call(
    routine,
    integrand,
    ...limits,
    ...(options.length > 0 ? [writeObject(options)] : []),
  );
}

function callInSeveral(text: MultipleText, integrand: string, terms: Terms): string {
  const variables = text.over.map(({ name }) => name);
  const limits = (["from", "to"] as const).map(
    (end) => `[${text.over.map((range) => terms.limit(range[end], variables)).join(", ")}]`,
  );
  const options = [
    ...(text.normal ? ['weight: { kind: "normal" }'] : []),
    ...numberOptions(["relTol", "absTol", "maxEvaluations", "seed"], text, terms),
    RETURN_FAILURES,
  ];
  return terms.script.call("cubature", integrand, ...limits, writeObject(options));
}

/** `quad` takes a weight as one option, and a classical routine takes its parts. */
function weightOptions(weight: Weight<string>, isForQuad: boolean, terms: Terms): string[] {
  const kind = `kind: "${weight.kind}"`;
  const settings = [
    ...numberOptions(["omega", "pole", "alpha", "beta"], { ...weight }, terms),
    ...("log" in weight && weight.log !== "none" ? [`log: "${weight.log}"`] : []),
  ];
  if (isForQuad) return [`weight: { ${[kind, ...settings].join(", ")} }`];
  return "omega" in weight ? [kind, ...settings] : settings;
}

function numberOptions<Name extends string>(
  names: readonly Name[],
  typed: Partial<Record<NoInfer<Name>, string>>,
  terms: Terms,
): string[] {
  return names.flatMap((name) => {
    const text = typed[name];
    return text === undefined ? [] : `${name}: ${terms.number(text)}`;
  });
}

function writeObject(entries: readonly string[]): string {
  return entries.length === 1
    ? `{ ${entries[0]} }`
    : `{\n${entries.map((entry) => `  ${entry},\n`).join("")}}`;
}
