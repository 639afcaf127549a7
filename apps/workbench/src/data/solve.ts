import type { Result } from "quadkit";
import { quad } from "quadkit/robust";
import { inLibrary } from "../refusal.js";
import type { TableProblem } from "./problem.js";

export type TableResult = Pick<Result, "value" | "error" | "status" | "message">;

const COMPARES = "the error compares two ways to interpolate, and leaves out errors of measurement";
const EXACT =
  "the value is exact for the interpolant; the error is only rounding, and leaves out the gaps between the rows";

/** What the error of a successful integral means. */
export const meaningOfError = ({ weight }: { readonly weight?: unknown }): string =>
  weight ? EXACT : COMPARES;

export function solveTable(problem: TableProblem): TableResult {
  const { table, a, b, weight } = problem;
  if (weight) {
    const { value, error, status, message } = inLibrary(() =>
      quad(table, a, b, { weight, onFailure: "return" }),
    );
    return { value, error, status, message: status === "ok" ? EXACT : message };
  }
  const { value, error } = table.integral(a, b);
  if (Number.isFinite(value) && Number.isFinite(error))
    return { value, error, status: "ok", message: COMPARES };
  return { value, error: Infinity, status: "non-finite", message: "the integral overflows; scale it down" };
}
