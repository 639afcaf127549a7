/**
 * A checked formula, as plain data. No node can do more than give a number.
 * A condition is worth 1 or 0, and any number but 0 and NaN counts as true.
 */
export type Expression =
  | {
      readonly kind: "number";
      readonly value: number;
      /** The constant of `Math` that it was written as, such as `PI`. */
      readonly name?: string;
    }
  | {
      readonly kind: "variable";
      /** Its place among the formula's `variables`. */
      readonly index: number;
    }
  | { readonly kind: "parameter"; readonly name: string }
  | { readonly kind: "operation"; readonly operator: Operator; readonly operands: readonly Expression[] }
  | {
      readonly kind: "call";
      /** The function's first name in the manual, however it was written: `log` for `ln`. */
      readonly name: string;
      readonly operands: readonly Expression[];
    };

/** Each operator under its JavaScript spelling. */
export type Operator =
  "+" | "-" | "*" | "/" | "**" | "negate" | "<" | "<=" | ">" | ">=" | "===" | "!==" | "&&" | "||" | "?:";
