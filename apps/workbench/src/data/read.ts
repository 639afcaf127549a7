import { type Table, tabulated } from "quadkit/samples";
import { checkWeight } from "../check.js";
import type { Weight } from "../problem.js";
import { ProblemError } from "../problem-error.js";
import { readWeight } from "../read.js";
import { type Deferred, Scope } from "../scope.js";
import { excerpt } from "./data-error.js";
import type { Data } from "./file/read-block.js";
import { unitName } from "./file/values/epoch.js";
import { placeAsFormula } from "./places.js";
import type { TableProblem, TableText } from "./problem.js";
import type { Interpolation } from "./settings.js";
import { numberAsFormula } from "./typed-number.js";

/**
 * Reads and checks the limits and the weight of an integral of data.
 *
 * @throws {@link ProblemError} naming the field that is wrong.
 */
export function readTable(text: TableText): TableProblem {
  const scope = new Scope(text.parameters);
  return parseTable(scope, text)(scope.values());
}

/** Makes the table once. The other numbers are worked out and checked for each set of parameter values. */
export function parseTable(scope: Scope, text: TableText): Deferred<TableProblem> {
  const { data, interpolation, weight: typed } = text;
  const table = toTable(data, interpolation);
  const a = readLimit(scope, "a", text, table);
  const b = readLimit(scope, "b", text, table);
  const weight = typed && readWeight(scope, inFormulas(typed, data), {});
  scope.refuseUnused();

  return (values) => {
    const problem = { table, a: a(values), b: b(values), weight: weight?.(values) };
    if (problem.weight) checkWeight(problem.weight, problem);
    return problem;
  };
}

/** The numbers of a weight may be written as those of the file are. */
function inFormulas(weight: Weight<string>, data: Data): Weight<string> {
  if (weight.kind === "cauchy") return { ...weight, pole: placeAsFormula("pole", weight.pole, data) };
  const read = (field: "omega" | "alpha" | "beta", typed: string): string =>
    typed.includes(",") ? numberAsFormula(field, typed, data.decimal) : typed;
  return weight.kind === "algebraic"
    ? { ...weight, alpha: read("alpha", weight.alpha), beta: read("beta", weight.beta) }
    : { ...weight, omega: read("omega", weight.omega) };
}

/** The library knows a gap by a NaN in it. */
function toTable({ xs, ys, gaps }: Data, interpolation: Interpolation): Table {
  if (gaps.length === 0) return tabulated(xs, ys, { interpolation });
  const [places, values] = [xs, ys].map(() => new Float64Array(xs.length + gaps.length).fill(Number.NaN));
  for (let row = 0, passed = 0; row < xs.length; row++) {
    if (row === gaps[passed]) places[row + passed++] = xs[row - 1] / 2 + xs[row] / 2;
    places[row + passed] = xs[row];
    values[row + passed] = ys[row];
  }
  return tabulated(places, values, { interpolation, missing: "omit" });
}

function readLimit(scope: Scope, field: "a" | "b", text: TableText, { from, to }: Table): Deferred<number> {
  const typed = text[field];
  if (typed === undefined) return () => (field === "a" ? from : to);
  const limit = scope.number(field, placeAsFormula(field, typed, text.data));
  const { epoch } = text.data;
  return (values) => {
    const x = limit(values);
    if (x >= Math.min(from, to) && x <= Math.max(from, to)) return x;
    // An x that was counted in steps, or divided by a unit, may miss by rounding the end that was meant.
    const end = [from, to].find((each) => Math.abs(x - each) <= 4 * Number.EPSILON * Math.abs(to - from));
    if (end !== undefined) return end;
    const unit = epoch ? ` ${unitName(epoch)} after ${excerpt(epoch.cell)}` : "";
    throw new ProblemError(field, `It is ${x}, but the table runs only from ${from} to ${to}${unit}.`);
  };
}
