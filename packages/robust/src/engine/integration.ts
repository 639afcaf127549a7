import { Batch, Driver, type Interval, type Result, report, type Wording } from "@quadkit/adaptive";
import type { Jump, Piece } from "@quadkit/piecewise";
import { justBeyond } from "./cells/doubles.js";
import { layOut } from "./cells/layout.js";
import { type Span, spanOf } from "./cells/span.js";
import { diagnose, MET } from "./diagnose.js";
import type { Verdict } from "./finding.js";
import { massInDoubt } from "./fit/fit.js";
import { affordableIntervals, affordableStart } from "./memory.js";
import { Method } from "./method.js";
import type { Problem } from "./problem.js";
import type { Subinterval } from "./subinterval.js";
import { RAISE_LIMIT } from "./verdict.js";

const TOO_FEW: Verdict = {
  status: "limit-reached",
  diagnosis: { cause: "too-few-intervals", cures: [RAISE_LIMIT] },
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
  /** The outcome, if there is nothing to run. */
  private readonly refusal: Verdict | undefined;

  constructor(private readonly problem: Problem) {
    const { width } = problem;
    const { goal } = problem.tolerance;
    this.batch = (width === 1 && spareBatches.pop()) || new Batch(width);
    this.method = new Method(problem, Math.min(goal.maxIntervals, affordableIntervals(width)));
    this.refusal = refusalOf(problem);
    if (this.refusal !== undefined) return;
    const cells = layOut(problem, this.method.capacity);
    if (cells.length > goal.maxIntervals) this.refusal = TOO_FEW;
    else this.driver = new Driver(this.method, this.method.rule.enlist(cells));
  }

  advance(): boolean {
    const { batch, driver } = this;
    if (!driver?.advance(batch)) return false;
    // The first batch of a run with many break points would otherwise hold a fifth of its memory to the end.
    if (batch.xs.length > LARGEST_SPARE && batch.count <= LARGEST_SPARE) {
      this.batch = new Batch(batch.width);
      this.batch.reserve(batch.count);
      this.batch.xs.set(batch.xs.subarray(0, batch.count));
      this.batch.count = batch.count;
    }
    return true;
  }

  /** ∫ |f|. */
  get magnitude(): number {
    return this.driver?.mesh.magnitude ?? 0;
  }

  /** Whether every cell has a model of its own, with no stretch summed or passed over. */
  get isSampledThroughout(): boolean {
    return this.method.parts().every(({ reading }) => reading !== undefined);
  }

  /** The mesh as it stands, from left to right. */
  mesh(): Span[] {
    return this.method
      .parts()
      .map(({ cell, reading }) =>
        spanOf(cell, reading?.lead.smooth ? reading.lead.piece.exponent : undefined),
      );
  }

  /** f as pieces from left to right, and its jumps, each with the mass that the rounding of its place leaves in doubt. */
  models(): { pieces: Piece[]; jumps: Jump[] } {
    const fits = this.method.parts().flatMap(({ reading }) => (reading?.lead.complete ? reading.lead : []));
    const jumps = fits.flatMap(({ cell, piece }) =>
      [cell.near, cell.far].map((edge) => ({ x: edge.x, mass: massInDoubt(piece, 0, edge) })),
    );
    const pieces = fits.map(({ piece, uncertainty }) => piece.withUncertainty(uncertainty));
    return { pieces, jumps: jumps.filter(({ mass }) => mass > 0) };
  }

  /**
   * Ends the run.
   *
   * @param pack Makes the caller's kind of value from its components.
   * @param wording That of the routine, which offers only the cures that it has.
   */
  finish<Value>(pack: (components: readonly number[]) => Value, wording?: Wording): Result<Value> {
    const { driver, method, problem } = this;
    const { sign } = problem;
    if (problem.width === 1 && this.batch.xs.length <= LARGEST_SPARE) spareBatches.push(this.batch);
    const { status, diagnosis, valueless, unbounded } = driver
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
    const told = report(status, diagnosis, wording);
    const result = {
      value: pack(values),
      error: valueless || unbounded ? Infinity : (driver?.mesh.error ?? 0),
      status,
      message: told.message,
      evaluations: driver?.evaluations ?? 0,
      intervals,
    };
    return diagnosis === undefined ? result : Object.assign(result, told);
  }
}

function refusalOf({ stops, width }: Problem): Verdict | undefined {
  if (stops.length === 0) return MET;
  const [from] = stops;
  if (!(justBeyond(from, 1) < stops[stops.length - 1])) {
    const diagnosis = {
      cause: "empty-range",
      where: from,
      cures: [{ kind: "move-to-zero", at: from }],
    } as const;
    return { status: "roundoff", diagnosis, valueless: true };
  }
  if (stops.length === 2 || stops.length <= affordableStart(width)) return undefined;
  const diagnosis = {
    cause: "out-of-memory",
    count: stops.length - 2,
    cures: [{ kind: "integrate-in-parts" }],
  } as const;
  return { status: "limit-reached", diagnosis, valueless: true };
}
