import type { Limit } from "quadkit";
import { readCases } from "./cases.js";
import type { Request } from "./report.js";

/** An integral in several dimensions. Formulas are JavaScript expressions in the point `x`. */
export interface CubatureCase {
  group: string;
  family: string;
  dim: number;
  f: string;
  /** If present, `f` is this times the standard normal density. */
  g?: string;
  /** Each is a number, "Infinity", "-Infinity" or a formula. */
  lower: (number | string)[];
  upper: (number | string)[];
  /** Null where the integral of |f| diverges. */
  truth: number | null;
  relTols: number[];
}

/** What every run is allowed, ours and hcubature's. */
export const MOST_EVALUATIONS = 5_000_000;

export function cubatureCases({ cases = ["cubature.json"] }: Request = {}): CubatureCase[] {
  return cases.flatMap((file) => readCases<CubatureCase[]>(file));
}

export function ofPoint(formula: string): (point: Float64Array) => number {
  return new Function(`return (x) => ${formula};`)();
}

export function toLimit(limit: number | string): Limit {
  return Number.isNaN(Number(limit)) ? ofPoint(String(limit)) : Number(limit);
}

export function isAccurate({ truth }: CubatureCase, relTol: number, value: number): boolean {
  return truth !== null && Math.abs(value - truth) <= relTol * Math.abs(truth);
}
