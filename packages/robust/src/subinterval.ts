import { Panel } from "@quadkit/adaptive";
import type { Cell } from "./cells/cell.js";
import { Divergence } from "./findings/divergence.js";
import type { Finding, Part, Settled } from "./findings/finding.js";
import { findSettling } from "./findings/index.js";
import { type Reading, read } from "./fit/reading.js";
import type { Problem } from "./problem.js";

/** A cell's place in the mesh: its integral, and what has been found about it. */
export class Subinterval extends Panel implements Part {
  /** The integral of each component, for a vector. */
  values: readonly number[] | undefined = undefined;
  /** What the audit wants done about it, whatever its error. */
  doubt: Finding | undefined = undefined;
  /** How many samples beside its nodes it has asked for. */
  requests = 0;
  private kept: Reading | undefined = undefined;

  /** @param settled Why splitting it cannot help, if it cannot. */
  constructor(
    readonly cell: Cell,
    private readonly problem: Problem,
    public settled: Finding | undefined,
    readonly given: Settled["given"],
  ) {
    super(cell.a, cell.b);
  }

  override get priority(): number {
    if (this.doubt !== undefined) return Infinity;
    return this.settled === undefined ? this.error : -1;
  }

  /** A reading follows from the cell alone, so one that has not been kept is made again. */
  get reading(): Reading | undefined {
    if (this.kept !== undefined || this.given !== undefined) return this.kept;
    return read(this.cell, this.problem);
  }

  /** Enters its integral, from a reading or as it was given. */
  record({ values, error, magnitude }: Required<Settled>["given"]): void {
    this.value = values[0];
    if (values.length > 1) this.values = values;
    this.error = error >= 0 && magnitude < Infinity ? error : Infinity;
    this.magnitude = magnitude;
  }

  /** @param keep Whether to hold on to the reading, which takes as much memory as all the rest. */
  measure(reading: Reading, keep: boolean): void {
    this.settled ??= findSettling(reading);
    if (keep) this.kept = reading;
    this.record(reading);
    if (this.settled instanceof Divergence) this.diverge(reading, this.settled);
  }

  private diverge({ values }: Reading, { component, sign }: Divergence): void {
    const infinity = this.problem.kernel ? Number.NaN : sign * Infinity;
    const { magnitude } = this;
    this.record({
      values: values.map((value, k) => (k === component ? infinity : value)),
      error: Infinity,
      magnitude,
    });
  }
}
