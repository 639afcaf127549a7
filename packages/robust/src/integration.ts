import { Batch, Driver, type Interval, type Result } from "@quadkit/adaptive";
import { justBeyond } from "./cells/doubles.js";
import { layOut } from "./cells/layout.js";
import { diagnose, MET } from "./diagnose.js";
import type { Diagnosis } from "./findings/finding.js";
import { affordableIntervals, affordableStart, BUDGET } from "./memory.js";
import { Method } from "./method.js";
import type { Problem } from "./problem.js";
import type { Subinterval } from "./subinterval.js";
import { withTakeover } from "./takeover.js";

const NO_ROOM: Diagnosis = {
  status: "roundoff",
  message: "no double lies between the limits, so f cannot be sampled; shift the variable toward 0",
  valueless: true,
};

const TOO_FEW: Diagnosis = {
  status: "limit-reached",
  message: "an infinite range needs two intervals for each infinite limit; raise maxIntervals",
  valueless: true,
};

/** A run has its batch to itself, so runs nest. One that throws never gives it back. */
const spareBatches: Batch[] = [];
const LARGEST_SPARE = 4096;

/** One run of the method. The caller fills `batch` while `advance` says so, in its own time and way. */
export class Integration {
  batch: Batch;
  private readonly method: Method;
  private readonly driver: Driver<Subinterval> | undefined = undefined;
  /** Those made before the driver was last restarted. */
  private earlierEvaluations = 0;
  /** The outcome, if there is nothing to run. */
  private readonly refusal: Diagnosis | undefined;

  constructor(private readonly problem: Problem) {
    const { goal, width } = problem;
    this.batch = (width === 1 && spareBatches.pop()) || new Batch(width);
    this.method = new Method(problem, Math.min(goal.maxIntervals, affordableIntervals(width)));
    this.refusal = refusalOf(problem);
    if (this.refusal !== undefined) return;
    const cells = layOut(problem, this.method.capacity);
    if (cells.length > goal.maxIntervals) this.refusal = TOO_FEW;
    else this.driver = new Driver(this.method, this.method.rule.enlist(cells));
  }

  advance(): boolean {
    const { batch, driver, method } = this;
    if (driver === undefined) return false;
    while (!driver.advance(batch)) {
      const { takeover } = method;
      if (takeover === undefined) return false;
      method.takeover = undefined;
      this.earlierEvaluations += driver.evaluations;
      driver.restart(withTakeover(driver.mesh.panels(), takeover, method.rule));
    }
    // The first batch of a run with many break points would otherwise hold a fifth of its memory to the end.
    if (batch.xs.length > LARGEST_SPARE && batch.count <= LARGEST_SPARE) {
      this.batch = new Batch(batch.width);
      this.batch.reserve(batch.count);
      this.batch.xs.set(batch.xs.subarray(0, batch.count));
      this.batch.count = batch.count;
    }
    return true;
  }

  /** From left to right. */
  subintervals(): Subinterval[] {
    return this.driver?.mesh.panels() ?? [];
  }

  /**
   * Ends the run.
   *
   * @param pack Makes the caller's kind of value from its components.
   */
  finish<Value>(pack: (components: readonly number[]) => Value): Result<Value> {
    const { driver, method, problem } = this;
    const { sign } = problem;
    if (problem.width === 1 && this.batch.xs.length <= LARGEST_SPARE) spareBatches.push(this.batch);
    const { status, message, valueless, unbounded } = driver
      ? diagnose(driver.status, driver.mesh, method)
      : (this.refusal ?? MET);
    const count = driver === undefined ? 0 : driver.mesh.count;
    const intervals = new Array<Interval<Value>>(count);
    // Adding 0 turns −0 into 0.
    for (let part = driver?.mesh.first, i = 0; part !== undefined; part = part.next, i++) {
      const { a, b, error, values } = part;
      const value = pack(
        values === undefined ? [sign * part.value + 0] : values.map((each) => sign * each + 0),
      );
      intervals[sign > 0 ? i : count - 1 - i] =
        sign > 0 ? { a, b, value, error } : { a: b, b: a, value, error };
    }
    const { values } = method;
    for (let k = 0; k < values.length; k++) values[k] = valueless ? Number.NaN : sign * values[k] + 0;
    return {
      value: pack(values),
      error: valueless || unbounded ? Infinity : (driver?.mesh.error ?? 0),
      status,
      message,
      evaluations: this.earlierEvaluations + (driver?.evaluations ?? 0),
      intervals,
    };
  }
}

function refusalOf({ stops, width }: Problem): Diagnosis | undefined {
  if (stops.length === 0) return MET;
  if (!(justBeyond(stops[0], 1) < stops[stops.length - 1])) return NO_ROOM;
  if (stops.length === 2 || stops.length <= affordableStart(width)) return undefined;
  const message = `${stops.length - 2} break points exceed the memory budget of ${BUDGET.words}; integrate the range in parts`;
  return { status: "limit-reached", message, valueless: true };
}
