import type { FusedRules } from "./abilities.js";
import { Batch } from "./batch.js";
import { Bisection } from "./bisection.js";
import { Call, type CallSpec } from "./call.js";
import { checkedRule } from "./checked-rule.js";
import { Driver } from "./driver.js";
import type { Goal } from "./goal.js";
import type { Integrand } from "./integrand.js";
import type { Mesh } from "./mesh.js";
import { explainFailure, explainNonFinite, TOLERANCE_MET } from "./messages.js";
import type { Options } from "./options.js";
import { Panel } from "./panel.js";
import type { Interval, Result } from "./result.js";
import type { Scheme } from "./scheme.js";
import { STOCKED_PAIRS } from "./stock.js";

const INTEGRATE: CallSpec = { name: "integrate" };
const SCHEME_KEYS = ["rule", "fuse", "points", "split", "trustStart", "stop", "extrapolate", "report"];

interface Workspace {
  readonly bisection: Bisection;
  readonly driver: Driver<Panel>;
  readonly batch: Batch;
}

/** A call has its workspace to itself, so calls nest. One that throws, or grows large, does not give it back. */
const idle: Workspace[] = [];

function newWorkspace(scheme: Scheme, goal: Goal): Workspace {
  const bisection = new Bisection(scheme, goal);
  return { bisection, driver: new Driver(bisection, []), batch: new Batch() };
}

/**
 * Integrates `f` over a finite range by a scheme of your own: a rule, and if you wish a way to split,
 * stopping tests and extrapolation.
 *
 * @example
 * // This is qags.
 * integrate(Math.log, 0, 1, { rule: gaussKronrod(21), extrapolate: true }).value; // -1.00000000…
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
  return call.deliver(subdivide(call, a, b, checkedScheme(call, scheme)));
}

function checkedScheme(call: Call, scheme: Scheme): Scheme {
  if (typeof scheme !== "object" || scheme === null) {
    throw call.mistake("scheme", "an object with a rule (for a ready-made method use quad)", scheme);
  }
  const rule = checkedRule(call, "scheme.rule", scheme.rule);
  // An instance of a class may have fields of its own.
  const literal = Object.getPrototypeOf(scheme) === Object.prototype;
  const unknown = literal ? Object.keys(scheme).find((key) => !SCHEME_KEYS.includes(key)) : undefined;
  if (unknown !== undefined) {
    throw new TypeError(`integrate: unknown key "scheme.${unknown}"; a scheme has ${SCHEME_KEYS.join(", ")}`);
  }
  return {
    rule,
    points: scheme.points,
    extrapolate: scheme.extrapolate,
    fuse: scheme.fuse?.bind(scheme),
    split: scheme.split?.bind(scheme),
    trustStart: scheme.trustStart?.bind(scheme),
    stop: scheme.stop?.bind(scheme),
    report: scheme.report?.bind(scheme),
  };
}

/**
 * Runs a scheme for a front-end that has checked its own arguments. It returns a failure, never throws it.
 *
 * @param goal Replaces the call's own, when this range is only a part of the caller's.
 */
export function subdivide(call: Call, a: number, b: number, scheme: Scheme, goal: Goal = call.goal): Result {
  const from = Math.min(a, b);
  const to = Math.max(a, b);
  const cuts = scheme.points && call.points(scheme.points, from, to);
  if (a === b)
    return { value: 0, error: 0, status: "ok", message: TOLERANCE_MET, evaluations: 0, intervals: [] };

  const workspace = idle.pop() ?? newWorkspace(scheme, goal);
  const { bisection, driver, batch } = workspace;
  const fused = scheme.fuse === undefined ? undefined : call.abilities?.fusedRules?.();
  bisection.reset(scheme, goal, call.abilities);
  const panels = cuts ? panelsAlong([from, ...cuts, to]) : bisection.start();
  panels[0].a = from;
  panels[panels.length - 1].b = to;
  driver.restart(panels);
  while (driver.advance(batch, fused && bisection)) call.sample(batch);

  const { mesh, status, evaluations } = driver;
  const { limit, collapsed } = bisection;
  const value = limit ? limit.value : mesh.value;
  const error = limit ? limit.error : mesh.error;
  const intervals = scheme.report ? scheme.report(mesh.panels()) : intervalsOf(mesh);
  const result = { value, error, status, message: TOLERANCE_MET, evaluations, intervals };
  if (status === "non-finite") {
    result.value = Number.NaN;
    result.error = Infinity;
    if (fused) recoverSample(call, fused, batch);
    result.message = explainNonFinite(batch);
  } else if (status !== "ok") {
    result.message = explainFailure(status, intervals, scheme.report ? undefined : collapsed);
  }
  if (mesh.count < STOCKED_PAIRS) idle.push(workspace);
  return a < b ? result : reverse(result);
}

/** Puts in the batch the sample that stopped a fused rule, if there is one. */
function recoverSample(call: Call, rules: FusedRules, batch: Batch): void {
  const sample = rules.takeNonFinite();
  batch.count = sample ? 1 : 0;
  if (!sample) return;
  batch.xs[0] = sample.x;
  // To a fused rule, what is no number is NaN. Sampled in the usual way, it throws.
  if (Number.isNaN(sample.y)) call.sample(batch);
  batch.ys[0] = sample.y;
}

function panelsAlong(stops: readonly number[]): Panel[] {
  return stops.slice(1).map((end, i) => new Panel(stops[i], end));
}

function intervalsOf(mesh: Mesh): Interval[] {
  const intervals = new Array<Interval>(mesh.count);
  for (let panel = mesh.first, i = 0; panel !== undefined; panel = panel.next) {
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
