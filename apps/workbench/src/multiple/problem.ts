import type { CompiledFormula } from "@quadkit/compile";
import type { CubatureOptions, Limit } from "quadkit";
import type { ParameterText } from "../problem.js";

/** A variable and its limits, which may use the parameters and the variables before it. */
export interface RangeText {
  readonly name: string;
  readonly from: string;
  readonly to: string;
}

/** An integral in several variables, as a person typed it. */
export interface MultipleText {
  readonly formula: string;
  /** Outermost first. */
  readonly over: readonly RangeText[];
  /** Whether the formula is weighted by the density of independent standard normal variables. */
  readonly normal?: boolean;
  readonly relTol?: string;
  readonly absTol?: string;
  readonly maxEvaluations?: string;
  readonly seed?: string;
  readonly parameters?: readonly ParameterText[];
}

/** The options that were given, so that `cubature` keeps its own defaults. */
export type Settings = Pick<CubatureOptions, "relTol" | "absTol" | "maxEvaluations" | "seed">;

/** An integral in several variables that has been read and checked. */
export interface Multiple {
  readonly variables: readonly string[];
  /** The formula, compiled, with the values of its parameters. */
  readonly integrand: CompiledFormula;
  readonly lower: readonly Limit[];
  readonly upper: readonly Limit[];
  readonly normal: boolean;
  readonly settings: Settings;
}
