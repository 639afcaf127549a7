import { Panel } from "@quadkit/adaptive";
import type { Cell } from "./cells/cell.js";
import { NONE } from "./cells/nodes.js";
import type { Finding, Integral, Part } from "./finding.js";
import { findSettling } from "./findings/index.js";
import { type Reading, read } from "./fit/reading.js";
import type { Problem } from "./problem.js";

/** A cell's place in the mesh: its integral, and what has been found about it. */
export class Subinterval extends Panel implements Part {
  /** The integral of each component, for a vector. */
  values: readonly number[] | undefined = undefined;
  /** Why splitting it cannot help, if it cannot. */
  settled: Finding | undefined = undefined;
  /** What the audit wants done about it, whatever its error. */
  doubt: Finding | undefined = undefined;
  dismissed: readonly string[] = NONE;
  /** How many samples beside its nodes it has asked for; −1 if its integral is known without any. */
  requests = -1;
  private kept: Reading | undefined = undefined;

  constructor(
    readonly cell: Cell,
    private readonly problem: Problem,
  ) {
    super(cell.a, cell.b);
  }

  override get priority(): number {
    if (this.doubt !== undefined) return Infinity;
    return this.settled === undefined ? this.error : -1;
  }

  /** A reading follows from the cell alone, so one that has not been kept is made again. */
  get reading(): Reading | undefined {
    return this.kept ?? (this.cell.ys.length === 0 ? undefined : read(this.cell, this.problem));
  }

  record({ value, values, error, magnitude }: Integral): void {
    this.value = value;
    this.values = values;
    this.error = error >= 0 && magnitude < Infinity ? error : Infinity;
    this.magnitude = magnitude;
  }

  /** @param keep Whether to hold on to the reading, which takes as much memory as all the rest. */
  measure(reading: Reading, keep: boolean): void {
    if (keep) this.kept = reading;
    this.record(reading);
    this.settled ??= findSettling(reading);
    if (this.error === Infinity && this.settled?.integral)
      this.record(this.settled.integral(reading, this.problem));
  }

  /** The same again, for the driver to put in its place, perhaps with a finding that has been dismissed. */
  again(dismissed?: Finding): Subinterval {
    const same = new Subinterval(this.cell, this.problem);
    same.record(this);
    same.settled = this.settled;
    same.dismissed = dismissed ? [...this.dismissed, dismissed.kind] : this.dismissed;
    same.kept = this.kept;
    return same;
  }
}
