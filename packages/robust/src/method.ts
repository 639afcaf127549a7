import type { Mesh, Probing, Status, Strategy } from "@quadkit/adaptive";
import { audit } from "./audit.js";
import { CellRule } from "./cell-rule.js";
import type { Aim, Finding, Successor } from "./findings/finding.js";
import { findRefining } from "./findings/index.js";
import type { Reading } from "./fit/reading.js";
import type { Problem } from "./problem.js";
import type { Subinterval } from "./subinterval.js";
import { lastResort, toleranceFor } from "./tolerance.js";

/** A running total that has fallen to this share of its peak is mostly the rounding of that peak. */
const STALE = Number.EPSILON ** (2 / 3);
/** Steps that add no cell are few for each cell; this bound on them is a safeguard. */
const STEPS_PER_INTERVAL = 16;

/** The strategy of `quad`: remedy the worst cell until the tolerance is met, then audit before saying so. */
export class Method implements Strategy<Subinterval>, Aim {
  readonly rule: CellRule;
  /** The integral of each component. */
  readonly values: number[];
  tolerance = 0;
  /** The cell whose remedy did not fit in the mesh, if that is how the run ended. */
  refused: Subinterval | undefined = undefined;
  /** The error of the cells that splitting cannot help. */
  private settledError = 0;
  private peakError = 0;
  private steps = 0;
  /** How many more cells there may be. */
  private room = 0;

  /** @param capacity The most cells that the mesh may have. */
  constructor(
    readonly problem: Problem,
    readonly capacity: number,
  ) {
    this.rule = new CellRule(problem);
    this.values = problem.width === 1 ? [0] : new Array<number>(problem.width).fill(0);
  }

  split(worst: Subinterval): Subinterval[] | Probing<Subinterval[]> {
    // Only a cell whose integral was given has no reading, and that is never split.
    const reading = worst.reading as Reading;
    const { doubt, dismissed } = worst;
    const finding = doubt !== undefined && hasRemedy(doubt) ? doubt : findRefining(reading, dismissed);
    const step = finding.remedy(reading, this);
    return Array.isArray(step) ? this.admit(worst, finding, step) : this.admitLater(worst, finding, step);
  }

  review(
    mesh: Mesh<Subinterval>,
    parent: Subinterval | undefined,
    children: readonly Subinterval[],
  ): Status | undefined {
    if (parent !== undefined) this.book(parent, -1);
    for (let i = 0; i < children.length; i++) this.book(children[i], 1);
    if (mesh.error > this.peakError) this.peakError = mesh.error;

    // Doubts, and cells with no estimate at all, come before any judgement.
    if (mesh.queue.top?.priority !== Infinity && this.refused?.doubt === undefined) {
      if (!(mesh.error >= STALE * this.peakError && mesh.error < Infinity)) this.resum(mesh);
      let status = this.judge(mesh);
      if (status && parent) {
        this.resum(mesh);
        status = this.judge(mesh);
      }
      if (status && !audit(mesh, this)) return status;
    }
    if (this.refused !== undefined || ++this.steps > STEPS_PER_INTERVAL * this.capacity) {
      this.resum(mesh);
      return "limit-reached";
    }
    this.room = this.capacity - mesh.count;
    return undefined;
  }

  /** What the relative tolerance refers to. */
  size(magnitude: number): number {
    const { norm, use } = this.problem;
    return use !== "integral"
      ? magnitude
      : norm === undefined
        ? Math.abs(this.values[0])
        : norm.of(this.values);
  }

  private admit(parent: Subinterval, finding: Finding, successors: readonly Successor[]): Subinterval[] {
    if (successors.length - 1 > this.room) this.refused = parent;
    else if (successors.length > 0) return this.rule.enlist(successors);
    return [parent.dismissing(finding)];
  }

  private *admitLater(
    parent: Subinterval,
    finding: Finding,
    step: Probing<Successor[]>,
  ): Probing<Subinterval[]> {
    return this.admit(parent, finding, yield* step);
  }

  private judge({ error, magnitude, queue }: Mesh<Subinterval>): Status | undefined {
    if (!(error + magnitude < Infinity)) return "non-finite";
    this.tolerance = toleranceFor(this.problem, this.size(magnitude), magnitude);
    if (error <= this.tolerance) return "ok";
    const exhausted = (queue.top?.priority ?? 0) <= 0;
    // Once most of the error is past help, reducing the rest would not change the answer's digits.
    const hopeless = this.settledError > this.tolerance && error <= 1.5 * this.settledError;
    if (!exhausted && !hopeless) return undefined;
    return error <= lastResort(this.problem, magnitude) ? "ok" : "roundoff";
  }

  private book({ value, values, settled, error }: Subinterval, sign: number): void {
    if (values === undefined) this.values[0] += sign * value;
    else for (let k = 0; k < values.length; k++) this.values[k] += sign * values[k];
    if (settled !== undefined) this.settledError += sign * error;
  }

  private resum(mesh: Mesh<Subinterval>): void {
    mesh.resum();
    this.peakError = mesh.error;
    this.settledError = 0;
    for (let k = 0; k < this.values.length; k++) this.values[k] = 0;
    for (let part = mesh.first; part !== undefined; part = part.next) this.book(part, 1);
    this.values[0] = mesh.value;
  }
}

const hasRemedy = (finding: Finding): finding is Finding & Required<Pick<Finding, "remedy">> =>
  finding.remedy !== undefined;
