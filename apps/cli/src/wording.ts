import type { Field, ProblemError, ProblemText } from "@quadkit/workbench";

/** A mistake that is already in the command's own words. */
export class UsageError extends Error {}

const FLAGS: Record<Exclude<Field, "omega">, string> = {
  formula: "FORMULA",
  a: "limit A",
  b: "limit B",
  pole: "--pole",
  alpha: "--alpha",
  beta: "--beta",
  points: "--points",
  method: "--method",
  relTol: "--rel-tol",
  absTol: "--abs-tol",
  maxIntervals: "--max-intervals",
  parameters: "--set",
  sweep: "--sweep",
};

/** The library advises a programmer; these turn its advice into flags. */
const TRANSLATIONS: [RegExp, string][] = [
  [/\brelTol\b/g, FLAGS.relTol],
  [/\babsTol\b/g, FLAGS.absTol],
  [/\bmaxIntervals\b/g, FLAGS.maxIntervals],
  [/\bin points\b/, "in --points"],
  [/\bsplit the range there\b/, "give --points there"],
  [/\bthe sine as a weight\b/, "the oscillation as --sin or --cos"],
  [/\bas a cauchy weight\b/, "as --pole"],
  [/\bas an algebraic weight\b/, "as --alpha or --beta"],
  [/\bweight\.(alpha|beta|pole)\b/, "--$1"],
  [/\b(weight\.)?omega\b/, "the frequency"],
  [/\braise maxCycles, or /, ""],
  [/\bmaxCycles cycles\b/, "the cycles"],
  [/\btry (qags or )?quad\b/, "try --method $1auto"],
  [/^quad: /, ""],
];

export function inFlags(message: string): string {
  return TRANSLATIONS.reduce((text, [pattern, words]) => text.replace(pattern, words), message);
}

/** Names the argument that is wrong, then says why. */
export function explainMistake({ field, message, cause }: ProblemError, { weight }: ProblemText): string {
  if (cause instanceof RangeError) return inFlags(message);
  const flag = field === "omega" ? `--${weight?.kind}` : FLAGS[field];
  return `${flag}: ${message.replace(/\bas a parameter(?=[.,;])/, "with --set NAME=VALUE")}`;
}
