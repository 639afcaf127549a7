import type { FusedRules } from "./abilities.js";
import { BareCall, type CallSpec } from "./bare-call.js";
import { Batch } from "./batch.js";
import { Bisection } from "./bisection.js";
import type { Call } from "./call.js";
import { diagnose } from "./diagnose.js";
import { Driver } from "./driver.js";
import type { Goal } from "./goal.js";
import { HOOKS, type Hooks } from "./hooks.js";
import type { Integrand } from "./integrand.js";
import type { Mesh } from "./mesh.js";
import { subdivisionWording } from "./messages.js";
import type { Options } from "./options.js";
import { Panel } from "./panel.js";
import { phrase, TOLERANCE_MET } from "./report.js";
import type { Interval, Result } from "./result.js";
import type { Scheme } from "./scheme.js";
import { STOCKED_PAIRS } from "./stock.js";

interface Workspace {
  readonly bisection: Bisection;
  readonly driver: Driver<Panel>;
  readonly batch: Batch;
}

/** A call has its workspace to itself, so calls nest. One that throws, or grows large, does not give it back. */
const idle: Workspace[] = [];

function newWorkspace(): Workspace {
  const bisection = new Bisection();
  return { bisection, driver: new Driver(bisection, []), batch: new Batch() };
}

/**
 * Runs a scheme for a front-end that has checked its own arguments. It returns a failure, never throws it.
 *
 * @param goal Replaces the call's own, when this range is only a part of the caller's.
 */
export function subdivide(call: Call, a: number, b: number, scheme: Scheme, goal: Goal = call.goal): Result {
  const cuts = scheme.points && call.points(scheme.points, a, b);
  const start = cuts && panelsAlong([Math.min(a, b), ...cuts, Math.max(a, b)]);
  return run(call, a, b, scheme, goal, start, HOOKS);
}

/** @internal A whole routine that has a finite range, no options of its own, and a scheme with no hooks. It bundles smaller. */
export function runPlainly(
  spec: CallSpec,
  f: Integrand<boolean>,
  a: number,
  b: number,
  scheme: Pick<Scheme, "rule" | "fuse" | "extrapolate">,
  options: Options<boolean> | undefined,
): Result {
  const call = new BareCall(spec, f, options);
  call.finiteRange(a, b);
  return call.deliver(run(call, a, b, scheme, call.goal));
}

function run(
  call: BareCall,
  a: number,
  b: number,
  scheme: Scheme,
  goal: Goal,
  start?: Panel[],
  hooks?: Hooks,
): Result {
  if (a === b) return nothing();

  const workspace = idle.pop() ?? newWorkspace();
  const { bisection, driver, batch } = workspace;
  const fused = scheme.fuse === undefined ? undefined : call.abilities?.fusedRules?.();
  bisection.reset(scheme, goal, call.abilities, hooks);
  const panels = start ?? bisection.start();
  panels[0].a = Math.min(a, b);
  panels[panels.length - 1].b = Math.max(a, b);
  driver.restart(panels);
  if (fused) driver.run(bisection);
  else sampleThrough(call, workspace);

  const { mesh, status, evaluations } = driver;
  const { limit } = bisection;
  const value = limit ? limit.value : mesh.value;
  const error = limit ? limit.error : mesh.error;
  const intervals = scheme.report ? scheme.report(mesh.panels()) : intervalsOf(mesh);
  const result: Result = { value, error, status, message: TOLERANCE_MET, evaluations, intervals };
  if (status !== "ok") {
    if (fused && status === "non-finite") recoverSample(call, fused, batch);
    result.diagnosis = diagnose(result, batch, scheme.report ? undefined : bisection.collapsed);
    result.message = phrase(result.diagnosis, subdivisionWording("f"));
    if (status === "non-finite") Object.assign(result, { value: Number.NaN, error: Infinity });
  }
  if (mesh.count < STOCKED_PAIRS) idle.push(workspace);
  return a < b ? result : reverse(result);
}

function nothing(): Result {
  return { value: 0, error: 0, status: "ok", message: TOLERANCE_MET, evaluations: 0, intervals: [] };
}

function sampleThrough(call: BareCall, { driver, batch }: Workspace): void {
  while (driver.advance(batch)) call.sample(batch);
}

/** Puts in the batch the sample that stopped a fused rule, if there is one. */
function recoverSample(call: BareCall, rules: FusedRules, batch: Batch): void {
  const sample = rules.takeNonFinite();
  batch.count = sample ? 1 : 0;
  if (!sample) return;
  batch.reserve(1);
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
