import {
  Batch,
  Driver,
  Goal,
  type Mesh,
  type Probing,
  type Status,
  type Strategy,
  Tolerance,
} from "@quadkit/adaptive";
import { referenceSize, STRETCH } from "./accuracy.js";
import { audit } from "./audit.js";
import { CellRule } from "./cell-rule.js";
import type { Cell } from "./cells/cell.js";
import type { Sample } from "./cells/sample.js";
import type { Aim, Finding, Settled, Successor } from "./finding.js";
import { findRefining } from "./findings/index.js";
import { LOUDEST_NOISE } from "./fit/close-up.js";
import type { Reading } from "./fit/reading.js";
import { lastResort } from "./levels.js";
import type { Problem } from "./problem.js";
import type { Subinterval } from "./subinterval.js";
import { withTrimmings } from "./takeover.js";

/** A running total that has fallen to this share of its peak is mostly the rounding of that peak. */
const STALE = Number.EPSILON ** (2 / 3);
/** Steps that add no cell are few for each cell; this bound on them is a safeguard. */
const STEPS_PER_INTERVAL = 16;

/** The strategy of `quad`: remedy the worst cell until the tolerance is met, then audit before saying so. */
export class Method implements Strategy<Subinterval>, Aim {
  readonly rule: CellRule;
  /** The integral of each component. */
  readonly values: number[];
  readonly strays: Sample[] = [];
  tolerance = 0;
  count = 0;
  foundBody = false;
  /** The cell whose remedy did not fit in the mesh, if that is how the run ended. */
  refused: Subinterval | undefined = undefined;
  /** The error of the cells that splitting cannot help. */
  private settledError = 0;
  private peakError = 0;
  private steps = 0;
  private mesh: Mesh<Subinterval> | undefined = undefined;
  /** The first and last of the parts that the cells being measured will replace, if that is more than their parent. */
  private takenOver: [Subinterval, Subinterval] | undefined = undefined;
  private readonly notes: unknown[] = [];

  /** @param capacity The most cells that the mesh may have. */
  constructor(
    readonly problem: Problem,
    readonly capacity: number,
  ) {
    this.rule = new CellRule(problem);
    this.values = problem.width === 1 ? [0] : new Array<number>(problem.width).fill(0);
  }

  recall<Notes>(kind: new () => Notes): Notes {
    for (const notes of this.notes) if (notes instanceof kind) return notes;
    const notes = new kind();
    this.notes.push(notes);
    return notes;
  }

  parts(): Subinterval[] {
    return this.mesh?.panels() ?? [];
  }

  *resolve(cell: Cell, capacity: number, absTol = 0): Probing<Reading[] | undefined> {
    const { width } = this.problem;
    const tolerance = new Tolerance(new Goal(0, absTol, capacity), this.problem.tolerance.roundingSuffices);
    const problem = { ...this.problem, stops: [cell.a, cell.b], tolerance, accuracy: STRETCH };
    const inner = new Method(problem, capacity);
    const driver = new Driver(inner, inner.rule.enlist([cell]));
    const batch = new Batch(width);
    while (driver.advance(batch)) {
      const ys = yield Array.from(batch.xs.subarray(0, batch.count));
      batch.ys.set(ys.subarray(0, batch.count * width));
    }
    const readings = driver.mesh.panels().map(({ reading }) => reading);
    const whole = readings.every((reading) => reading !== undefined);
    const { error, magnitude } = driver.mesh;
    const atRounding = driver.status === "roundoff" && error < LOUDEST_NOISE ** 2 * magnitude;
    return whole && (driver.status === "ok" || atRounding) ? readings : undefined;
  }

  split(worst: Subinterval): Subinterval[] | Probing<Subinterval[]> {
    // Only a cell whose integral was given has no reading, and no remedy for that needs one.
    const reading = worst.reading as Reading;
    const { doubt, dismissed } = worst;
    const finding = doubt !== undefined && hasRemedy(doubt) ? doubt : findRefining(reading, dismissed, this);
    const step = finding.remedy(reading, this);
    return Array.isArray(step) ? this.admit(worst, finding, step) : this.admitLater(worst, finding, step);
  }

  place(mesh: Mesh<Subinterval>, parent: Subinterval, children: readonly Subinterval[]): void {
    if (this.takenOver === undefined) mesh.replace(parent, children);
    else mesh.replaceRange(...this.takenOver, children);
  }

  review(
    mesh: Mesh<Subinterval>,
    parent: Subinterval | undefined,
    children: readonly Subinterval[],
  ): Status | undefined {
    this.mesh = mesh;
    this.count = this.rule.population = mesh.count;
    this.foundBody ||= mesh.magnitude > 0;
    if (this.takenOver !== undefined) this.resum(mesh);
    else {
      if (parent !== undefined) this.book(parent, -1);
      for (let i = 0; i < children.length; i++) this.book(children[i], 1);
    }
    this.takenOver = undefined;
    if (mesh.error > this.peakError) this.peakError = mesh.error;

    // Doubts, and cells with no estimate at all, come before any judgement.
    if (mesh.queue.top?.priority !== Infinity && this.refused?.doubt === undefined) {
      if (!(mesh.error >= STALE * this.peakError && mesh.error < Infinity)) this.resum(mesh);
      let status = this.judge(mesh);
      if (status && parent) {
        this.resum(mesh);
        status = this.judge(mesh);
      }
      if (status && !audit(mesh, this, status === "ok")) return status;
    }
    if (this.refused !== undefined || ++this.steps > STEPS_PER_INTERVAL * this.capacity) {
      this.resum(mesh);
      return "limit-reached";
    }
    return undefined;
  }

  /** What the relative tolerance refers to. */
  size(magnitude: number): number {
    const { norm, accuracy } = this.problem;
    return referenceSize(
      accuracy,
      norm === undefined ? Math.abs(this.values[0]) : norm.of(this.values),
      magnitude,
    );
  }

  private admit(parent: Subinterval, finding: Finding, successors: readonly Successor[]): Subinterval[] {
    const [first] = successors;
    if (this.count + successors.length - 1 > this.capacity) this.refused = parent;
    else if (first !== undefined && "finding" in first && first.takesOver)
      return this.takeOver(first, parent);
    else if (successors.length > 0) return this.rule.enlist(successors);
    return [parent.again(finding)];
  }

  private takeOver(settled: Settled, parent: Subinterval): Subinterval[] {
    const covered = this.parts().filter(({ a, b }) => a < settled.cell.b && b > settled.cell.a);
    const [first, last] = [covered[0], covered[covered.length - 1]];
    this.takenOver = [first, last];
    // The parent may lie outside, and has had its remedy.
    parent.doubt = undefined;
    return this.rule.enlist(withTrimmings(settled, first, last));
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
    this.tolerance = this.problem.tolerance.allowed(this.size(magnitude), magnitude);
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
    this.values.fill(0);
    for (let part = mesh.first; part !== undefined; part = part.next) this.book(part, 1);
    this.values[0] = mesh.value;
  }
}

const hasRemedy = (finding: Finding): finding is Finding & Required<Pick<Finding, "remedy">> =>
  finding.remedy !== undefined;
