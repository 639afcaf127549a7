import { splitIntegral } from "@quadkit/formula";
import type { MultipleText } from "./multiple/problem.js";
import type { ProblemText } from "./problem.js";
import { inField } from "./problem-error.js";

/**
 * The formula and the limits of an integral that was typed whole, or `undefined` for any other text.
 *
 * @throws {@link ProblemError} if a limit is missing or ambiguous.
 * @example
 * expandIntegral("\\int_0^1 x\\,dx"); // { formula: "x\\,dx", a: "0", b: "1" }
 */
export function expandIntegral(
  text: string,
): Pick<ProblemText, "formula" | "a" | "b"> | Pick<MultipleText, "formula" | "over"> | undefined {
  const whole = inField("formula", () => splitIntegral(text));
  if (!whole) return undefined;
  const { formula, ranges } = whole;
  if (ranges.length === 1) return { formula, a: ranges[0].from, b: ranges[0].to };
  return { formula, over: ranges.map(({ name = "", from, to }) => ({ name, from, to })) };
}
