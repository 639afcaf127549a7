import type { SweepText, Weight } from "@quadkit/workbench";
import type { Posed } from "../pose.js";

/** How a clone runs the command, with nothing installed. */
export const START = "npm start -s --";

const FLAGS = {
  method: "--method",
  points: "--points",
  scan: "--scan",
  relTol: "--rel-tol",
  absTol: "--abs-tol",
  maxIntervals: "--max-intervals",
  maxEvaluations: "--max-evaluations",
  seed: "--seed",
};

/** The command line that gives the same answer, for a POSIX shell. */
export function writeCommand(posed: Posed, sweep?: SweepText): string {
  return [START, ...toArguments(posed, sweep).map(quote)].join(" ");
}

function toArguments({ text, pasted }: Posed, sweep?: SweepText): string[] {
  const typed: Partial<Record<keyof typeof FLAGS, string>> = text;
  const flags = [
    ...("weight" in text && text.weight ? weightFlags(text.weight) : []),
    ...(Object.keys(FLAGS) as (keyof typeof FLAGS)[]).map((name) => [FLAGS[name], typed[name] ?? ""]),
    ...(text.parameters ?? []).map(({ name, value }) => ["--set", `${name}=${value}`]),
    ...(sweep ? [["--sweep", `${sweep.name}=${valuesOf(sweep)}`]] : []),
  ];
  return [
    ...operandsOf({ text, pasted }),
    ...("normal" in text && text.normal ? ["--normal"] : []),
    ...flags.flatMap(([flag, value]) => (value.trim() ? [flag, asValue(value)] : [])),
  ];
}

function operandsOf({ text, pasted }: Posed): string[] {
  if ("equation" in text) return [asValue(text.equation)];
  if (pasted !== undefined) return [asValue(pasted)];
  if (!("over" in text)) return [text.formula, text.a, text.b].map(asValue);
  return [
    asValue(text.formula),
    ...text.over.flatMap(({ name, from, to }) => ["--over", asValue(`${name}=${from}:${to}`)]),
  ];
}

function weightFlags(weight: Weight<string>): string[][] {
  if (weight.kind === "cauchy") return [["--pole", weight.pole]];
  if (weight.kind !== "algebraic") return [[`--${weight.kind}`, weight.omega]];
  const { alpha, beta, log } = weight;
  return [
    ["--alpha", alpha],
    ["--beta", beta],
    ["--log", log === "none" ? "" : log],
  ];
}

function valuesOf(sweep: SweepText): string {
  if (!("list" in sweep))
    return [sweep.from, sweep.to, sweep.count, ...(sweep.isLogarithmic ? ["log"] : [])].join(":");
  // The command knows a list by its commas.
  const lone = sweep.list.replace(/^\s*\[(.*)\]\s*$/s, "$1");
  return lone.includes(",") ? sweep.list : `${lone}:${lone}:1`;
}

/** A control character would command the terminal. A space in front keeps `--x` or `-h` from being taken for a flag. */
function asValue(text: string): string {
  const printable = text.replace(/\p{Cc}/gu, " ").trim();
  return /^(--|-[hV]$)/.test(printable) ? ` ${printable}` : printable;
}

/** Within single quotes a shell takes every character as it is. */
const quote = (word: string): string =>
  /^[\w.,:/+-][\w.,:/+=-]*$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
