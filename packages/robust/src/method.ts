import type { Mesh, Probing, Status, Strategy } from "@quadkit/adaptive";
import { CellRule } from "./measure/cell-rule.js";
import type { Cell, Errand } from "./mesh/cell.js";
import type { Problem } from "./problem.js";
import { Refiner, trailsToChase } from "./refine/refine.js";

/** The rounding level of an integral, relative to ∫ |f|. */
const ROUNDING_LEVEL = 100 * Number.EPSILON;
/** Where an integral cancels, noise in f of up to this share of ∫ |f| counts as rounding too. */
const NOISE_LEVEL = 1e-12;
/** A split makes at most this many cells of one. */
const MOST_CHILDREN = 5;
/** Steps that add no cell are few for each cell; this bound on them is a safeguard. */
const STEPS_PER_INTERVAL = 8;
/** An approximation may be rough in a cell that holds no more than this share of ∫ |f|. */
const WEIGHTLESS = 1e-24;

/** The strategy of `quad`: refine the worst cell until the tolerance is met, then audit before saying so. */
export class Method implements Strategy<Cell> {
  readonly rule: CellRule;
  /** The integral of each component. */
  readonly values: number[];
  tolerance = 0;
  private readonly refiner: Refiner;
  /** The error of the cells that splitting cannot help. */
  private settledError = 0;
  /** The largest total error since the totals were last summed afresh. */
  private peakError = 0;
  private steps = 0;

  constructor(private readonly problem: Problem) {
    this.rule = new CellRule(problem);
    this.refiner = new Refiner(problem);
    this.values = new Array<number>(problem.width).fill(0);
  }

  split(cell: Cell): Cell[] | Probing<Cell[]> {
    this.refiner.tolerance = this.tolerance;
    return this.refiner.refine(cell);
  }

  review(mesh: Mesh<Cell>, parent: Cell | undefined, children: readonly Cell[]): Status | undefined {
    if (parent) this.book(parent, -1);
    for (let i = 0; i < children.length; i++) this.book(children[i], 1);
    this.peakError = Math.max(this.peakError, mesh.error);
    // Running totals keep the rounding of their largest terms.
    if (!(mesh.error > 1e-10 * this.peakError)) this.resum(mesh);
    else this.updateTolerance(mesh);

    const top = mesh.queue.top;
    const urgent = top !== undefined && top.priority === Infinity;
    let status = urgent ? undefined : this.judge(mesh);
    if (status && parent) {
      this.resum(mesh);
      status = this.judge(mesh);
    }
    if (status && (this.settledError === Infinity || !this.audit(mesh))) return status;

    const { maxIntervals } = this.problem.goal;
    const full = mesh.count + (mesh.count < 2 * MOST_CHILDREN ? 0 : MOST_CHILDREN - 2) >= maxIntervals;
    if (!full && ++this.steps <= STEPS_PER_INTERVAL * maxIntervals) return undefined;
    this.resum(mesh);
    return "limit-reached";
  }

  private judge(mesh: Mesh<Cell>): Status | undefined {
    const { error, magnitude } = mesh;
    if (error <= this.tolerance && error < Infinity) return "ok";
    const exhausted = (mesh.queue.top?.priority ?? 0) <= 0;
    const hopeless = this.settledError > this.tolerance && !(error > 1.5 * this.settledError);
    if (!exhausted && !hopeless && this.settledError < Infinity) return undefined;
    const { roundingSuffices, goal } = this.problem;
    const cancels = roundingSuffices && error <= Math.min(NOISE_LEVEL, goal.relTol / 16) * magnitude;
    return cancels ? "ok" : "roundoff";
  }

  /** Gives an errand to each cell that may hide more than its error admits, and says whether there was one. */
  private audit(mesh: Mesh<Cell>): boolean {
    const blank = mesh.magnitude === 0;
    const height = this.problem.approximates ? typicalHeight(mesh) : 0;
    let found = false;
    for (let cell = mesh.first; cell; cell = cell.next) {
      cell.errand = blank ? errandInBlank(cell) : errandIn(cell);
      if (height > 0) cell.errand ??= this.errandToApproximate(cell, mesh, height);
      found ||= cell.errand !== undefined;
    }
    if (found) mesh.requeue();
    return found;
  }

  private errandToApproximate(cell: Cell, mesh: Mesh<Cell>, height: number): Errand | undefined {
    if (cell.verdict || !cell.lead || cell.magnitude <= WEIGHTLESS * mesh.magnitude) return undefined;
    const { piece } = cell.lead;
    const { chart } = piece;
    const envelope = piece.envelopeAt(chart.kind === "logarithmic" ? chart.from : chart.to);
    const local = Math.abs(piece.smoothAtEnd(chart.kind === "logarithmic" ? 0 : 1)) * envelope;
    const allowed = Math.max(this.tolerance / mesh.magnitude, ROUNDING_LEVEL) * Math.max(height, local);
    return piece.uncertainty * envelope > allowed ? "refine" : undefined;
  }

  private book(cell: Cell, sign: number): void {
    const { fits } = cell;
    for (let k = 0; k < fits.length; k++) this.values[k] += sign * fits[k].value;
    if (cell.verdict) this.settledError += sign * cell.error;
  }

  private resum(mesh: Mesh<Cell>): void {
    mesh.resum();
    this.peakError = mesh.error;
    this.settledError = 0;
    this.values.fill(0);
    for (let cell = mesh.first; cell; cell = cell.next) this.book(cell, 1);
    this.values[0] = mesh.value;
    this.updateTolerance(mesh);
  }

  private updateTolerance({ magnitude }: Mesh<Cell>): void {
    const { norm, goal, roundingSuffices, approximates } = this.problem;
    const size = approximates ? magnitude : norm ? norm.of(this.values) : this.values[0];
    this.tolerance = Math.max(
      goal.tolerance(size, magnitude),
      roundingSuffices ? ROUNDING_LEVEL * magnitude : 0,
    );
  }
}

function errandInBlank(cell: Cell): Errand | undefined {
  if (cell.verdict === "void") return undefined;
  if (!cell.searched) return "search";
  // Something was seen, however faint, and nothing else was.
  return cell.error > 0 && !cell.verdict ? "refine" : errandIn(cell);
}

function errandIn(cell: Cell): Errand | undefined {
  if (cell.chased || cell.verdict === "collapsed") return undefined;
  const { fits } = cell;
  for (let k = 0; k < fits.length; k++) if (trailsToChase(cell, fits[k]).length > 0) return "chase";
  return undefined;
}

/** The mean of |f| in the cell that holds most of ∫ |f|. */
function typicalHeight(mesh: Mesh<Cell>): number {
  const { lead, chart } = mesh
    .panels()
    .reduce((most, cell) => (cell.magnitude > most.magnitude ? cell : most));
  return lead ? lead.piece.meanSize * lead.piece.envelopeAt(chart.distanceAt(0.5)) : 0;
}
