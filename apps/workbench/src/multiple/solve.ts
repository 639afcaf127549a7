import type { CompiledFormula } from "@quadkit/compile";
import { ABILITIES, type Abilities } from "quadkit/adaptive";
import { type CubatureResult, cubature } from "quadkit/cubature";
import { ProblemError } from "../problem-error.js";
import { nameVariables } from "./naming.js";
import type { Multiple } from "./problem.js";

export interface SolveOptions {
  /** In two dimensions: whether the result is to have `outlines`. */
  readonly outlines?: boolean;
  /** Called after each batch, with the evaluations so far. */
  readonly onProgress?: (evaluations: number) => void;
}

/**
 * Calls `cubature`. A failure to converge is returned, with a message that calls the variables by their names.
 *
 * @throws `ProblemError` if a limit has no value somewhere in the region.
 */
export function solveMultiple(
  problem: Multiple,
  { outlines, onProgress }: SolveOptions = {},
): CubatureResult {
  const { variables, integrand, lower, upper, normal, settings } = problem;
  try {
    const result = cubature(onProgress ? counting(integrand, onProgress) : integrand, lower, upper, {
      ...settings,
      weight: normal ? { kind: "normal" } : undefined,
      outlines,
      onFailure: "return",
    });
    return { ...result, message: nameVariables(withKindOfError(result), variables) };
  } catch (error) {
    throw limitWithoutValue(error, variables) ?? error;
  }
}

/** Counts whole batches, so that the formula still runs as compiled. */
function counting(f: CompiledFormula, report: (evaluations: number) => void) {
  const own = (f as CompiledFormula & { [ABILITIES]: Abilities })[ABILITIES];
  let evaluations = 0;
  const abilities: Abilities = {
    dimension: own.dimension,
    sample(xs, ys, count) {
      const sampled = own.sample?.(xs, ys, count) ?? 0;
      evaluations += count;
      report(evaluations);
      return sampled;
    },
  };
  return Object.assign((point: Float64Array) => f(point), { [ABILITIES]: abilities });
}

/** The library says that an error is statistical only when it meets the tolerance. */
function withKindOfError({ method, error, message }: CubatureResult): string {
  const isUnsaid = method === "sobol" && error < Infinity && !message.includes("statistical");
  return isUnsaid ? `${message}; the error is statistical, at 99.9% confidence` : message;
}

function limitWithoutValue(cause: unknown, variables: readonly string[]): ProblemError | undefined {
  if (!(cause instanceof RangeError)) return undefined;
  const [, side, axis, where] = /(lower|upper)\[(\d+)\] .* NaN (at \([^()]+\))/.exec(cause.message) ?? [];
  if (!side) return undefined;
  const fault = `The ${side} limit of ${variables[Number(axis)]} has no real value ${nameVariables(where, variables)}`;
  const cure = "Narrow the ranges before it, or look for 0/0, or a root or log of a negative";
  return new ProblemError("over", `${fault}. ${cure}.`, { cause });
}
