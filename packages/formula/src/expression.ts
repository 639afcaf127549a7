import type { MathFunction } from "./functions";
import type { Operator } from "./operators";

/** A checked formula. These are all the kinds of node there are, and none can do more than give a number. */
export type Expression =
  | { readonly kind: "number"; readonly value: number; readonly javascript?: string }
  | { readonly kind: "variable" }
  | { readonly kind: "parameter"; readonly name: string }
  | { readonly kind: "operation"; readonly operator: Operator; readonly operands: readonly Expression[] }
  | { readonly kind: "call"; readonly callee: MathFunction; readonly operands: readonly Expression[] };
