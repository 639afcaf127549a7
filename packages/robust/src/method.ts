import type { Mesh, Probing, Status, Strategy } from "@quadkit/adaptive";
import { type Auditor, audit, auditApproximation, auditBlank, auditEnds, auditLeads } from "./audit.js";
import { CellRule } from "./measure/cell-rule.js";
import type { Cell } from "./mesh/cell.js";
import type { Aim, Problem } from "./problem.js";
import { type Refinement, refine } from "./refine/refine.js";

/** The rounding level of an integral, relative to ∫ |f|. */
const ROUNDING_LEVEL = 100 * Number.EPSILON;
/** Where an integral cancels, noise in f of up to this share of ∫ |f| counts as rounding too. */
const NOISE_LEVEL = 1e-12;
/** A range narrower than this share of its place has so few doubles that their spacing sets the rounding level. */
const SLIVER = 1e-7;
/** There, rounding can cost this many spacings times the mean of |f|. */
const SPACINGS = 32;
/** A running total that has fallen to this share of its peak is mostly the rounding of that peak. */
const STALE = 1e-10;
/** A split adds at most this many cells. */
const MOST_ADDED = 4;
/** Steps that add no cell are few for each cell; this bound on them is a safeguard. */
const STEPS_PER_INTERVAL = 16;

/** The strategy of `quad`: refine the worst cell until the tolerance is met, then audit before saying so. */
export class Method implements Strategy<Cell>, Aim {
  readonly rule: CellRule;
  /** The integral of each component. */
  readonly values: number[];
  tolerance = 0;
  /** The error of the cells that splitting cannot help. */
  private settledError = 0;
  private peakError = 0;
  private steps = 0;
  /** How many more cells there may be; negative once a split has been refused. */
  private room = 0;

  constructor(readonly problem: Problem) {
    this.rule = new CellRule(problem);
    this.values = problem.width === 1 ? [0] : new Array<number>(problem.width).fill(0);
  }

  split(cell: Cell): Refinement {
    return this.room >= MOST_ADDED ? refine(cell, this) : this.splitIfRoom(cell);
  }

  review(mesh: Mesh<Cell>, parent: Cell | undefined, children: readonly Cell[]): Status | undefined {
    if (parent !== undefined) this.book(parent, -1);
    for (let i = 0; i < children.length; i++) this.book(children[i], 1);
    this.peakError = Math.max(this.peakError, mesh.error);

    // Errands, and cells with no estimate at all, come before any judgement.
    if (mesh.queue.top?.priority !== Infinity) {
      if (!(mesh.error >= STALE * this.peakError && mesh.error < Infinity)) this.resum(mesh);
      let status = this.judge(mesh);
      if (status && parent) {
        this.resum(mesh);
        status = this.judge(mesh);
      }
      if (status && !audit(mesh, this.auditor(mesh))) return status;
    }
    const { maxIntervals } = this.problem.goal;
    if (this.room < 0 || ++this.steps > STEPS_PER_INTERVAL * maxIntervals) {
      this.resum(mesh);
      return "limit-reached";
    }
    this.room = Math.max(0, maxIntervals - mesh.count);
    return undefined;
  }

  private *splitIfRoom(cell: Cell): Probing<Cell[]> {
    const split = refine(cell, this);
    const children = Array.isArray(split) ? split : yield* split;
    if (children.length - 1 <= this.room) return children;
    this.room = -1;
    return [cell.again({ doubtful: cell.errand !== undefined })];
  }

  private judge({ error, magnitude, queue }: Mesh<Cell>): Status | undefined {
    const { goal, roundingSuffices } = this.problem;
    const size = this.size(magnitude);
    if (!(error + magnitude < Infinity)) return "non-finite";
    this.tolerance = Math.max(
      goal.tolerance(size, magnitude),
      roundingSuffices ? ROUNDING_LEVEL * magnitude : 0,
    );
    if (error <= this.tolerance) return "ok";

    const exhausted = (queue.top?.priority ?? 0) <= 0;
    const hopeless = this.settledError > this.tolerance && error <= 1.5 * this.settledError;
    if (!exhausted && !hopeless) return undefined;
    const level = Math.max(Math.min(NOISE_LEVEL, goal.relTol / 16), coarseness(this.problem));
    return roundingSuffices && error <= level * magnitude ? "ok" : "roundoff";
  }

  /** Whether it took the default `absTol` to meet the tolerance. */
  isAtRoundingLevel({ error, magnitude }: Mesh<Cell>): boolean {
    return error > this.problem.goal.tolerance(this.size(magnitude), magnitude);
  }

  /** What the relative tolerance refers to. */
  private size(magnitude: number): number {
    const { norm, approximates } = this.problem;
    return approximates ? magnitude : norm === undefined ? this.values[0] : norm.of(this.values);
  }

  private auditor(mesh: Mesh<Cell>): Auditor {
    // With no finite answer, all that is left is to find each end at which f diverges.
    if (!(mesh.error + mesh.magnitude < Infinity)) return auditEnds;
    if (mesh.magnitude === 0) return auditBlank;
    if (!this.problem.approximates) return auditLeads;
    return auditApproximation(mesh, Math.max(this.tolerance / mesh.magnitude, ROUNDING_LEVEL));
  }

  private book(cell: Cell, sign: number): void {
    const { fits } = cell;
    for (let k = 0; k < fits.length; k++) this.values[k] += sign * fits[k].value;
    if (cell.verdict !== undefined) this.settledError += sign * cell.error;
  }

  private resum(mesh: Mesh<Cell>): void {
    mesh.resum();
    this.peakError = mesh.error;
    this.settledError = 0;
    for (let k = 0; k < this.values.length; k++) this.values[k] = 0;
    for (let cell = mesh.first; cell !== undefined; cell = cell.next) this.book(cell, 1);
    this.values[0] = mesh.value;
  }
}

/** The rounding level of a sliver, such as an inner integral meets at the corner of a triangle; else 0. */
function coarseness({ stops }: Problem): number {
  const [from, to] = [stops[0], stops[stops.length - 1]];
  const share = (to - from) / Math.max(Math.abs(from), Math.abs(to));
  return share < SLIVER ? (SPACINGS * Number.EPSILON) / share : 0;
}
