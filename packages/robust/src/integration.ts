import { Batch, Driver, type Interval, type Result } from "@quadkit/adaptive";
import { diagnose, MET } from "./diagnosis/diagnose.js";
import type { Diagnosis } from "./diagnosis/wording.js";
import type { Cell } from "./mesh/cell.js";
import { justBeyond } from "./mesh/edge.js";
import { layOut } from "./mesh/layout.js";
import { Method } from "./method.js";
import type { Problem } from "./problem.js";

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
  readonly batch: Batch;
  private readonly method: Method;
  private readonly driver: Driver<Cell> | undefined;
  /** The outcome if there is no driver. */
  private readonly idle: Diagnosis;

  constructor(private readonly problem: Problem) {
    const { stops, goal, width } = problem;
    this.batch = (width === 1 && spareBatches.pop()) || new Batch(width);
    this.method = new Method(problem);
    const hasRoom = stops.length > 0 && justBeyond(stops[0], 1) < stops[stops.length - 1];
    const cells = hasRoom ? layOut(stops, goal.maxIntervals) : [];
    const affordable = cells.length <= goal.maxIntervals;
    this.driver = hasRoom && affordable ? new Driver(this.method, cells) : undefined;
    this.idle = stops.length === 0 ? MET : affordable ? NO_ROOM : TOO_FEW;
  }

  advance(): boolean {
    return this.driver?.advance(this.batch) ?? false;
  }

  /** The cells from left to right. */
  cells(): Cell[] {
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
      : this.idle;
    const count = driver === undefined ? 0 : driver.mesh.count;
    const intervals = new Array<Interval<Value>>(count);
    for (let cell = driver?.mesh.first, i = 0; cell !== undefined; cell = cell.next, i++) {
      const { a, b, error } = cell;
      const value =
        problem.width === 1 ? pack([sign * cell.value + 0]) : pack(componentsOf(cell, problem.width, sign));
      intervals[sign > 0 ? i : count - 1 - i] =
        sign > 0 ? { a, b, value, error } : { a: b, b: a, value, error };
    }
    // Adding 0 turns −0 into 0.
    const { values } = method;
    for (let k = 0; k < values.length; k++) values[k] = valueless ? Number.NaN : sign * values[k] + 0;
    return {
      value: pack(values),
      error: valueless || unbounded ? Infinity : (driver?.mesh.error ?? 0),
      status,
      message,
      evaluations: driver?.evaluations ?? 0,
      intervals,
    };
  }
}

function componentsOf({ fits }: Cell, width: number, sign: number): number[] {
  return Array.from({ length: width }, (_, k) => (k < fits.length ? sign * fits[k].value + 0 : 0));
}
