import type { Operator } from "../expression";

/** How tightly a part of a formula holds together, loosest first. JavaScript has the same order. */
export const Level = {
  conditional: 0,
  or: 1,
  and: 2,
  comparison: 3,
  sum: 4,
  product: 5,
  prefix: 6,
  power: 7,
  atom: 8,
};

export const LEVELS: Record<Operator, number> = {
  "?:": Level.conditional,
  "||": Level.or,
  "&&": Level.and,
  "<": Level.comparison,
  "<=": Level.comparison,
  ">": Level.comparison,
  ">=": Level.comparison,
  "===": Level.comparison,
  "!==": Level.comparison,
  "+": Level.sum,
  "-": Level.sum,
  "*": Level.product,
  "/": Level.product,
  negate: Level.prefix,
  "**": Level.power,
};

/** A part of a formula, written out. */
export interface Written {
  readonly text: string;
  readonly level: number;
}

export function atom(text: string): Written {
  return { text, level: Level.atom };
}

/** The part as an operand that must bind at least as tightly as `level`. */
export function within(level: number, part: Written): string {
  return part.level < level ? `(${part.text})` : part.text;
}
