import { pointOf } from "../domains/domain.js";
import type { Method, Verdict } from "../method.js";
import { type Estimate, NO_ESTIMATE, type Problem } from "../problem.js";
import type { Sampler, Sampling } from "../sampler.js";
import { isDear, separate, type Whole } from "../separable/separation.js";
import { CHANGE_VARIABLE, CHECK_FORMULA, metBy, outOfEvaluations, roundoff } from "../verdicts.js";
import type { Cell } from "./cell.js";
import { echo } from "./echoes.js";
import { sizeOf } from "./grid.js";
import { Healing } from "./healing.js";
import { Landmarks } from "./landmarks.js";
import { startingOrder } from "./orders.js";
import { outlineOf } from "./outlines.js";
import { Refinement } from "./refinement.js";
import { type Root, rootCells } from "./roots.js";

/** Until a cell is this narrow, an error that does not fall may only be a peak that is not yet resolved. */
const TELLING_WIDTH = 2 ** -6;
const MOST_SUMMITS = 16;
/** Cells that average twice the nodes of this order have mostly been raised, not halved. */
const SMOOTH_ORDER = 13;
/** A tail that still leaks when the frames reach four times as far is left to another method. */
const MOST_WIDENINGS = 2;
/** So many different samples near the largest show a crest, which a pole does not have. */
const CREST = 16;

/** Adaptive cells with a polynomial rule. */
export class Cells implements Method {
  readonly name = "cells";
  private readonly refinement: Refinement;
  private readonly healing: Healing;
  private readonly seen = new Landmarks();
  /** The first cell, until it has been tried as a sum of products. */
  private untried: Whole | undefined = undefined;
  /** Those that have gone into the mesh. The rest say nothing of how its error falls. */
  private evaluations = 0;
  private insists = false;
  private widenings = 0;
  /** The error when the evaluations had last doubled, and the power of them with which it had fallen. */
  private milestone = { evaluations: 0, error: 0 };
  private power = 0;

  constructor(
    private readonly problem: Problem,
    private readonly sampler: Sampler,
    private roots: readonly Root[],
  ) {
    this.refinement = new Refinement(problem, sampler);
    this.healing = new Healing(problem, sampler);
  }

  /** From now on it goes on, however slowly the error falls. */
  insisting(): this {
    this.insists = true;
    return this;
  }

  discredit(): void {
    this.refinement.status = "divergent";
  }

  get estimate(): Estimate {
    const { mesh, status } = this.refinement;
    if (!(mesh.magnitude > 0 && mesh.error < Infinity)) return NO_ESTIMATE;
    const { total, leak, tolerance } = this.refinement;
    // An error within the tolerance that the audit has not passed is no bound.
    const unproven = status !== "ok" && total.error + leak <= tolerance;
    return { ...total, error: unproven || status === "divergent" ? Infinity : total.error + leak };
  }

  /** Whether f has stayed near one size, on a region that is all within view. */
  get isBounded(): boolean {
    const { height, firstHeight, status } = this.refinement;
    const { magnitude, error } = this.estimate;
    const heights = this.refinement.mesh.panels().map((cell) => Math.fround(cell.height));
    const crest = new Set(heights.filter((each) => each > 0.8 * height));
    const inView = this.problem.region.isBounded() || status !== "divergent";
    return (
      inView &&
      !this.hasPoles &&
      error < Infinity &&
      (height < 4 * firstHeight || crest.size >= CREST) &&
      height < 1e6 * magnitude
    );
  }

  get obstacle(): Verdict | undefined {
    const { refinement } = this;
    const { mesh, worst, status } = refinement;
    if (mesh.count === 0) return undefined;
    // A looser tolerance would not spare the audit its work.
    const offer = refinement.inDoubt().length === 0 ? this.estimate : NO_ESTIMATE;
    if (status === "roundoff") return roundoff("rounding", this.estimate);
    const where = pointOf(
      worst.domain,
      worst.sides.map(({ from, to }) => (from + to) / 2),
    );
    if (status !== "bad-integrand") return outOfEvaluations(this.sampler, offer, { where });
    return { status, diagnosis: { cause: "singular-point", where, cures: [CHECK_FORMULA, CHANGE_VARIABLE] } };
  }

  *advance(): Sampling<Verdict | undefined> {
    const { problem, sampler, refinement, healing } = this;
    let elsewhere = sampler.evaluations - this.evaluations;
    let parts = yield* this.resume();
    while (refinement.status === undefined) {
      this.evaluations = sampler.evaluations - elsewhere;
      if (this.passesMilestone() && !this.insists && this.hasStalled()) return undefined;
      const { worst } = refinement;
      let separated: Cell | undefined;
      if (this.untried && isDear(parts)) {
        separated = yield* separate(this.untried, parts, problem, sampler);
        this.untried = undefined;
        elsewhere = sampler.evaluations - this.evaluations;
      }
      if (!separated) yield* echo(worst, parts, sampler);
      const measured = separated ? [separated] : this.seen.noted(yield* healing.measure(parts));
      parts = refinement.turn(measured, worst);
      if (refinement.status === "divergent" && this.widenings++ < MOST_WIDENINGS) {
        this.roots = this.roots.map(({ domain }) => ({
          domain: domain.widened?.() ?? domain,
          witnesses: [],
        }));
        parts = yield* this.start();
      }
    }
    return refinement.status === "ok" ? metBy(problem, this.estimate, this.name) : undefined;
  }

  landmarks(): number[][] {
    return this.seen.among(this.refinement.mesh.panels());
  }

  /** The highest points of the roughest cells. */
  summits(): number[][] {
    const cells = this.refinement.mesh.panels().sort((p, q) => q.error - p.error);
    return cells
      .slice(0, MOST_SUMMITS)
      .flatMap(({ domain, summit }) => (summit ? [pointOf(domain, summit)] : []));
  }

  outlines(): [number, number][][] {
    return this.refinement.mesh.panels().map(outlineOf);
  }

  /** Whether half the remaining evaluations would do, if the error went on falling as it last has. */
  isPromising(): boolean {
    const { refinement, sampler, power, evaluations } = this;
    if (evaluations === 0 || refinement.status !== undefined) return false;
    return (
      refinement.mesh.error * (1 + sampler.remaining / 2 / evaluations) ** -power <= refinement.tolerance
    );
  }

  /** The evaluations that the tolerance takes: those of the orders that one smooth cell has chosen, or else as for Sobol points. */
  get likelyCost(): number {
    const { refinement, evaluations } = this;
    if (evaluations === 0 || refinement.status !== undefined) return Infinity;
    const parts = this.isWhole ? refinement.split(refinement.worst) : [];
    return parts.length === 1
      ? sizeOf(parts[0].sides)
      : (evaluations * refinement.mesh.error) / refinement.tolerance;
  }

  /** Whether most of the work has gone to high orders, and little to halving. */
  get isSmooth(): boolean {
    return this.evaluations > 2 * SMOOTH_ORDER ** this.sampler.dimension * this.refinement.mesh.count;
  }

  /** Whether one grid has done, so that it has seen nothing but smoothness, and nothing between its nodes. */
  get isWhole(): boolean {
    const { mesh, worst } = this.refinement;
    return mesh.count === 1 && worst.fits.length > 0;
  }

  get hasPoles(): boolean {
    return this.healing.poles > 0;
  }

  /** The evaluations of the first cells. */
  get firstCost(): number {
    return this.roots.length * startingOrder(this.sampler, this.roots[0].domain) ** this.sampler.dimension;
  }

  /** The cells to measure next. A turn that ran out of evaluations has left its own half measured. */
  private *resume(): Sampling<readonly Cell[]> {
    const { refinement } = this;
    if (refinement.mesh.count === 0) return yield* this.start();
    return refinement.status === undefined ? refinement.split(refinement.worst) : [];
  }

  private *start(): Sampling<readonly Cell[]> {
    const { problem, sampler } = this;
    sampler.require(this.firstCost);
    const roots = yield* rootCells(this.roots, problem.points, sampler);
    const [first] = roots;
    const { witnesses } = first;
    first.keepsSamples = roots.length === 1 && sampler.width === 1 && sampler.dimension > 1;
    const cells = yield* this.healing.measure(roots);
    this.untried = first.keepsSamples && cells[0] === first ? { cell: first, witnesses } : undefined;
    return this.refinement.turn(this.seen.noted(cells));
  }

  private passesMilestone(): boolean {
    const { evaluations, milestone } = this;
    if (evaluations <= 2 * milestone.evaluations) return false;
    const { error } = this.refinement.mesh;
    this.power =
      Math.max(Math.log(milestone.error / error) / Math.log(evaluations / milestone.evaluations), 0) || 0;
    this.milestone = { evaluations, error };
    return true;
  }

  private hasStalled(): boolean {
    const { worst } = this.refinement;
    return worst.narrowest <= TELLING_WIDTH && worst.roughness > worst.error / 2 && !this.isPromising();
  }
}
