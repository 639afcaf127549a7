import { Batch } from "./batch.js";
import { Bisection } from "./bisection.js";
import { Call, type CallSpec } from "./call.js";
import { Driver } from "./driver.js";
import type { Goal } from "./goal.js";
import type { Integrand } from "./integrand.js";
import type { Mesh } from "./mesh.js";
import { explainFailure, explainNonFinite, TOLERANCE_MET } from "./messages.js";
import type { Options } from "./options.js";
import { Panel } from "./panel.js";
import type { Interval, Result } from "./result.js";
import type { Scheme } from "./scheme.js";

const INTEGRATE: CallSpec = { name: "integrate" };

/**
 * Integrates `f` over a finite range by a scheme of your own: a rule, and if you wish a way to split,
 * stopping tests and extrapolation.
 *
 * @example
 * // This is qags.
 * integrate(Math.log, 0, 1, { rule: gaussKronrod(21), extrapolate: true }).value; // -1
 */
export function integrate<Vectorized extends boolean = false>(
  f: Integrand<Vectorized>,
  a: number,
  b: number,
  scheme: Scheme,
  options?: Options<Vectorized>,
): Result {
  const call = new Call(INTEGRATE, f, options);
  call.finiteRange(a, b);
  call.rule("scheme.rule", scheme?.rule);
  return call.deliver(subdivide(call, a, b, scheme));
}

/**
 * Runs a scheme for a front-end that has checked its own arguments. It returns a failure, never throws it.
 *
 * @param goal Replaces the call's own, when this range is only a part of the caller's.
 */
export function subdivide(call: Call, a: number, b: number, scheme: Scheme, goal: Goal = call.goal): Result {
  const panels = startingPanels(call, Math.min(a, b), Math.max(a, b), scheme.points);
  if (a === b)
    return { value: 0, error: 0, status: "ok", message: TOLERANCE_MET, evaluations: 0, intervals: [] };

  const bisection = new Bisection(scheme, goal);
  const driver = new Driver(bisection, panels);
  const batch = Batch.borrow();
  while (driver.advance(batch)) call.sample(batch);

  const { mesh, status, evaluations } = driver;
  const { value, error, collapsed } = bisection;
  const intervals = scheme.report ? scheme.report(mesh.panels()) : intervalsOf(mesh);
  const result = { value, error, status, message: TOLERANCE_MET, evaluations, intervals };
  if (status === "non-finite") {
    result.value = Number.NaN;
    result.error = Infinity;
    result.message = explainNonFinite(batch);
  } else if (status !== "ok") {
    result.message = explainFailure(status, intervals, scheme.report ? undefined : collapsed);
  }
  batch.release();
  return a < b ? result : reverse(result);
}

function startingPanels(call: Call, from: number, to: number, points: Scheme["points"]): Panel[] {
  if (points === undefined) return [new Panel(from, to)];
  const cuts = call.points(points, from, to);
  return [...cuts, to].map((end, i) => new Panel(i > 0 ? cuts[i - 1] : from, end));
}

function intervalsOf(mesh: Mesh): Interval[] {
  const intervals = new Array<Interval>(mesh.count);
  for (let panel = mesh.first, i = 0; panel; panel = panel.next) {
    intervals[i++] = { a: panel.a, b: panel.b, value: panel.value, error: panel.error };
  }
  return intervals;
}

function reverse(result: Result): Result {
  // 0 − v and not −v, which would turn a zero into −0.
  const intervals = result.intervals.map(({ a, b, value, error }) => ({
    a: b,
    b: a,
    value: 0 - value,
    error,
  }));
  return { ...result, value: 0 - result.value, intervals: intervals.reverse() };
}
