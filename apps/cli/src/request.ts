import {
  COLUMNS,
  type MultipleText,
  type ParameterText,
  type Pasted,
  type ProblemText,
  type SweepText,
  type Weight,
} from "@quadkit/workbench";
import { type FileText, refuseFlagsOfData, toFileText } from "./data/request.js";
import { refuseFlagsForEquation } from "./equation/request.js";
import { refuseFlagsOfOver, toMultiple } from "./over.js";
import type { Flags } from "./program.js";
import { refuseFlagsForProof } from "./prove-flag.js";
import { type PastedText, REPEAT_SET, UsageError } from "./wording.js";

/** What the command line asks for. */
export interface Request {
  readonly problem: ProblemText | MultipleText | PastedText | FileText;
  readonly sweep: SweepText | undefined;
  readonly intervals: boolean;
  readonly json: boolean;
  readonly valueOnly: boolean;
  /** Whether a proof was asked for or forbidden. By default a quick one checks the answer. */
  readonly prove: boolean | undefined;
  /** The path of the picture. */
  readonly plot: string | undefined;
}

export function toRequest(operands: readonly string[], flags: Flags, pasted?: Pasted): Request {
  const { plot } = flags;
  if (plot !== undefined && !/\.svg$/i.test(plot)) {
    throw new UsageError(`--plot: The picture is SVG, so end its name in .svg, not ${JSON.stringify(plot)}.`);
  }
  refuseFlagsForProof(flags);
  return {
    problem: toAnyProblem(operands, flags, pasted),
    sweep: flags.sweep === undefined ? undefined : toSweep(flags.sweep),
    intervals: flags.intervals ?? false,
    json: flags.json ?? false,
    valueOnly: flags.valueOnly ?? false,
    prove: flags.prove,
    plot,
  };
}

function toAnyProblem(operands: readonly string[], flags: Flags, pasted?: Pasted): Request["problem"] {
  const { data, over } = flags;
  const parameters = flags.set?.map(toParameter);
  if (data !== undefined) return toFileText(operands, data, flags, { weight: toWeight(flags), parameters });
  refuseFlagsOfData(flags);
  if (over) return toMultiple(operands, over, flags, parameters);
  if (pasted) {
    refuseFlagsForEquation(pasted, flags);
    const { equation, hasMultiple } = pasted;
    const { normal, maxEvaluations, seed } = flags;
    return { equation, hasMultiple, ...toSettings(flags), normal, maxEvaluations, seed, parameters };
  }
  refuseFlagsOfOver(flags);
  const [formula, a, b] = operands;
  return { formula, a, b, ...toSettings(flags), parameters };
}

function toSettings(flags: Flags): Omit<ProblemText, "formula" | "a" | "b"> {
  const { relTol, absTol, maxIntervals, scan } = flags;
  const method = flags.method === "quad" ? "auto" : flags.method;
  const weight = toWeight(flags);
  const points = flags.points?.join(", ");
  return { weight, points, scan, method, relTol, absTol, maxIntervals };
}

function toWeight({ sin, cos, pole, alpha, beta, log }: Flags): Weight<string> | undefined {
  if (sin !== undefined) return { kind: "sin", omega: sin };
  if (cos !== undefined) return { kind: "cos", omega: cos };
  if (pole !== undefined) return { kind: "cauchy", pole };
  if ((alpha ?? beta ?? log) === undefined) return undefined;
  return { kind: "algebraic", alpha: alpha ?? "0", beta: beta ?? "0", log: log ?? "none" };
}

export function toParameter(text: string): ParameterText {
  const [, name, value] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (!name) throw new UsageError(`--set: Write NAME=VALUE, as in k=2, not ${JSON.stringify(text)}.`);
  if (/[,;\s]\p{L}[\p{L}\d_]*\s*=(?!=)/u.test(value)) throw new UsageError(REPEAT_SET);
  return { name: name.trim(), value };
}

export function toSweep(text: string): SweepText {
  const [, typedName, values = ""] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  const [, from, to, count, log] = /^([^:]+):([^:]+):([^:]+)(:\s*log\s*)?$/.exec(values) ?? [];
  if (!count && (values.includes(":") || !values.includes(","))) {
    throw new UsageError(
      `--sweep: Write NAME=FROM:TO:COUNT, as in w=0:10:101, not ${JSON.stringify(text)}. Add :log for equal ratios, or list the values, as in w=1,2,5.`,
    );
  }
  const name = typedName.trim();
  if (COLUMNS.includes(name)) {
    throw new UsageError(`--sweep: "${name}" is a column of the output. Give the parameter another name.`);
  }
  return count ? { name, from, to, count, isLogarithmic: log !== undefined } : { name, list: values };
}
