import { expandIntegral, ProblemError } from "@quadkit/workbench";
import type { Flags } from "./program.js";
import { UsageError } from "./wording.js";

/** Turns an integral that was typed whole into the operands and flags that say the same. */
export function withLimitsApart(operands: readonly string[], flags: Flags): [readonly string[], Flags] {
  const whole = operands.length > 0 && flags.data === undefined ? expand(operands[0]) : undefined;
  if (!whole) return [operands, flags];
  if (operands.length > 1 || flags.over) {
    throw new UsageError(
      "FORMULA: This integral has its limits already. Put it in single quotes, and give no others.",
    );
  }
  if ("a" in whole) return [[whole.formula, whole.a, whole.b], flags];
  return [
    [whole.formula],
    { ...flags, over: whole.over.map(({ name, from, to }) => `${name}=${from}:${to}`) },
  ];
}

function expand(text: string): ReturnType<typeof expandIntegral> {
  try {
    return expandIntegral(text);
  } catch (error) {
    throw error instanceof ProblemError ? new UsageError(`FORMULA: ${error.message}`) : error;
  }
}
