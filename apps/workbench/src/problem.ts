import type { CompiledFormula } from "@quadkit/compile";
import type { Formula, ParameterValues } from "@quadkit/formula";

/** `auto` is `quad`; the rest are QUADPACK's routines, of which `qfour` is also called `qawo`. */
export const METHODS = [
  "auto",
  "qags",
  "qagp",
  "qagi",
  "qag",
  "qng",
  "qfour",
  "qawo",
  "qawf",
  "qawc",
  "qaws",
] as const;
export type Method = (typeof METHODS)[number];

/** The limits at which an algebraic weight has a logarithm as well. */
export const LOGS = ["none", "left", "right", "both"] as const;
export type Log = (typeof LOGS)[number];

/** A weight, with its numbers either known or as typed. */
export type Weight<Value = number> =
  | { readonly kind: "cos"; readonly omega: Value }
  | { readonly kind: "sin"; readonly omega: Value }
  | { readonly kind: "cauchy"; readonly pole: Value }
  | { readonly kind: "algebraic"; readonly alpha: Value; readonly beta: Value; readonly log: Log };

/** A named number, which may use the parameters before it. */
export interface ParameterText {
  readonly name: string;
  readonly value: string;
}

/** An integral as a person typed it. Every number is a formula, and may use the parameters. */
export interface ProblemText {
  readonly formula: string;
  readonly a: string;
  readonly b: string;
  readonly weight?: Weight<string>;
  /** Break points, separated by commas. */
  readonly points?: string;
  /** At how many even points to look first. */
  readonly scan?: string;
  readonly method?: Method;
  readonly relTol?: string;
  readonly absTol?: string;
  readonly maxIntervals?: string;
  /** The most that `maxIntervals` may be, for a front-end that allows less than the library. */
  readonly intervalCeiling?: number;
  readonly parameters?: readonly ParameterText[];
}

/** The options that were given, so that each routine keeps its own defaults. */
export interface Tolerances {
  readonly relTol?: number;
  readonly absTol?: number;
  readonly maxIntervals?: number;
}

/** An integral that has been read and checked, with a method that suits it. */
export interface Problem {
  readonly formula: Formula;
  /** The formula, compiled, with the values of its parameters. */
  readonly integrand: CompiledFormula;
  readonly parameters: ParameterValues;
  readonly a: number;
  readonly b: number;
  readonly weight: Weight | undefined;
  readonly points: readonly number[];
  readonly scan?: number;
  readonly method: Method;
  readonly tolerances: Tolerances;
}
