import type { Expression } from "../expression";
import { toTex } from "./tex";
import { toText } from "./text";

/** Something written out twice: for a terminal, and for typesetting. */
export interface Notation {
  /** Plain text, with every product and grouping explicit. */
  readonly text: string;
  /** TeX for math mode, without dollar signs. */
  readonly tex: string;
}

/**
 * Writes an expression out, to show a person how their text was read.
 *
 * @param expression - The `expression` of a formula or a constant, or any part of one.
 * @param variables - The names of its variables.
 * @returns Its `text`, which {@link parseFormula} reads back as the same expression, and its `tex`.
 * @throws `RangeError` if the expression has a variable with no name.
 * @see {@link Formula.toJavaScript} for code to run.
 * @example
 * ```ts
 * toNotation(parseFormula("e^-x^2/2").expression, ["x"]); // { text: "exp(-x^2)/2", tex: "\\frac{e^{-x^{2}}}{2}" }
 * ```
 */
export function toNotation(expression: Expression, variables: readonly string[] = []): Notation {
  const nameOf = (index: number): string => {
    if (index >= variables.length) throw new RangeError(`variables has no name for variable ${index}`);
    return variables[index];
  };
  return { text: toText(expression, nameOf), tex: toTex(expression, nameOf) };
}
