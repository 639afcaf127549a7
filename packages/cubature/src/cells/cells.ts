import { type Batch, Driver } from "@quadkit/adaptive";
import { pointOf, sampleThrough } from "../domains/domain.js";
import type { Method, Verdict } from "../method.js";
import { type Estimate, NO_ESTIMATE, type Problem, toleranceFor } from "../problem.js";
import type { Sampler, Sampling } from "../sampler.js";
import type { Terrain } from "../survey.js";
import {
  AT_ROUNDING_LEVEL,
  CHANGE_VARIABLE,
  CHECK_FORMULA,
  MET,
  outOfEvaluations,
  roundoff,
} from "../verdicts.js";
import { Cell } from "./cell.js";
import { startingOrder, startingSize } from "./orders.js";
import { Refinement } from "./refinement.js";
import { sampleCells } from "./sampling.js";

/** In more dimensions, a single cell has millions of nodes. */
export const MOST_CELL_DIMENSIONS = 7;
/** Until a cell is this narrow, an error that does not fall may only be a peak that is not yet resolved. */
const TELLING_WIDTH = 2 ** -5;
const MOST_LANDMARKS = 12;

/** Adaptive cells with a polynomial rule, on the same driver as every routine for one variable. */
export class Cells implements Method {
  readonly name = "cells";
  private readonly refinement: Refinement;
  private readonly batch: Batch;
  private driver: Driver<Cell> | undefined = undefined;
  /** Whether the batch holds a request that has not been answered, and whether the driver has ended. */
  private waiting = false;
  private ended = false;
  private insists = false;
  /** The error when the evaluations had last doubled, and the power of them with which it had fallen. */
  private milestone = { evaluations: 0, error: 0 };
  private power = 0;

  constructor(
    private readonly problem: Problem,
    private readonly sampler: Sampler,
    private readonly roots: NonNullable<Terrain["forCells"]>,
  ) {
    this.refinement = new Refinement(problem);
    this.batch = sampler.borrow(1);
  }

  /** From now on it goes on, however slowly the error falls. */
  insisting(): this {
    this.insists = true;
    return this;
  }

  get estimate(): Estimate {
    const mesh = this.driver?.mesh;
    if (mesh === undefined || !(mesh.magnitude > 0 && mesh.error < Infinity)) return NO_ESTIMATE;
    const cells = mesh.panels();
    const leak = cells.reduce((sum, cell) => sum + cell.leak, 0);
    // An error within the tolerance that the audit has not passed is no bound.
    const unproven = this.driver?.status !== "ok" && mesh.error + leak <= toleranceFor(this.problem, mesh);
    const unbounded = unproven || this.driver?.status === "divergent";
    return { value: mesh.value, error: unbounded ? Infinity : mesh.error + leak, magnitude: mesh.magnitude };
  }

  /** Whether f has stayed near the size that it first showed, on a region that is all within view. */
  get isBounded(): boolean {
    const { height, firstHeight } = this.refinement;
    const { magnitude, error } = this.estimate;
    const inView = this.problem.region.isBounded() || this.driver?.status !== "divergent";
    return inView && error < Infinity && height < 4 * firstHeight && height < 1e6 * magnitude;
  }

  get obstacle(): Verdict | undefined {
    const mesh = this.driver?.mesh;
    const worst = mesh?.queue.top;
    if (mesh === undefined || worst === undefined) return undefined;
    // A looser tolerance would not spare the audit its work.
    const offer = this.refinement.inDoubt(mesh).length === 0 ? this.estimate : NO_ESTIMATE;
    if (this.ended && this.driver?.status === "roundoff") return roundoff("rounding", this.estimate);
    const centre = pointOf(
      worst.domain,
      worst.sides.map(({ from, to }) => (from + to) / 2),
    );
    const where = Array.from(centre);
    if (!this.ended || this.driver?.status !== "bad-integrand")
      return outOfEvaluations(this.problem, offer, { where });
    const cures = [CHECK_FORMULA, CHANGE_VARIABLE];
    return { status: "bad-integrand", diagnosis: { cause: "singular-point", where, cures } };
  }

  *advance(): Sampling<Verdict | undefined> {
    const { sampler, batch } = this;
    if (
      this.ended ||
      (!this.driver && this.roots.length * startingSize(sampler.dimension) > sampler.remaining)
    )
      return undefined;
    this.driver ??= new Driver(this.refinement, this.refinement.rule.enlist(yield* this.rootCells()));
    const { driver } = this;
    while (this.waiting || driver.advance(batch)) {
      this.waiting = true;
      const { mesh, evaluations } = driver;
      const done = evaluations - batch.count;
      if (done > 2 * this.milestone.evaluations) {
        const { error, evaluations: before } = this.milestone;
        this.power = Math.max(Math.log(error / mesh.error) / Math.log(done / before), 0) || 0;
        this.milestone = { evaluations: done, error: mesh.error };
        if (!this.insists && this.hasStalled(mesh.queue.top as Cell)) return undefined;
      }
      const { cells, size } = this.refinement.rule;
      yield* sampleCells(cells, size, batch.ys, sampler);
      this.waiting = false;
    }
    this.ended = true;
    if (driver.status !== "ok") return undefined;
    const { value, error, magnitude } = this.estimate;
    return error > this.problem.tolerance.goal.tolerance(value, magnitude) ? AT_ROUNDING_LEVEL : MET;
  }

  /** Points at which f is rough, as far apart as they come. */
  landmarks(): number[][] {
    const cells = (this.driver?.mesh.panels() ?? []).sort((p, q) => q.error - p.error).slice(0, 1000);
    const candidates = cells.flatMap(({ domain, witnesses }) =>
      witnesses.map(({ position }) => ({ domain, position, apart: 1 })),
    );
    const chosen: number[][] = [];
    for (let next = candidates[0]; next && next.apart > TELLING_WIDTH && chosen.length < MOST_LANDMARKS; ) {
      const { domain, position } = next;
      chosen.push(pointOf(domain, position));
      for (const other of candidates.filter((other) => other.domain === domain))
        other.apart = Math.min(
          other.apart,
          Math.hypot(...position.map((share, i) => share - other.position[i])),
        );
      next = candidates.reduce((farthest, other) => (other.apart > farthest.apart ? other : farthest));
    }
    return chosen;
  }

  outlines(): [number, number][][] {
    return (this.driver?.mesh.panels() ?? []).map(({ domain, sides: [x, y] }) => {
      const steps = domain.box ? 1 : 8;
      const corners = [
        [x.from, y.from],
        [x.to, y.from],
        [x.to, y.to],
        [x.from, y.to],
        [x.from, y.from],
      ];
      return Array.from({ length: 4 * steps }, (_, i) => {
        const [start, end] = corners.slice(Math.floor(i / steps));
        const [px, py] = pointOf(
          domain,
          start.map((share, k) => share + ((end[k] - share) * (i % steps)) / steps),
        );
        return [px, py];
      });
    });
  }

  private *rootCells(): Sampling<Cell[]> {
    const { sampler } = this;
    const sides = Array.from({ length: sampler.dimension }, () => ({
      from: 0,
      to: 1,
      order: startingOrder(sampler.dimension),
    }));
    const cells: Cell[] = [];
    for (const { domain, witnesses } of this.roots) {
      const ys =
        witnesses.length > 0
          ? yield* sampleThrough(domain, Float64Array.from(witnesses.flat()), sampler)
          : [];
      cells.push(
        new Cell(
          domain,
          sides,
          witnesses.map((position, i) => ({ position, y: ys[i] })),
        ),
      );
    }
    return cells;
  }

  /** Whether half the remaining evaluations would do, if the error went on falling as it last has. */
  isPromising(): boolean {
    const { driver, sampler, power } = this;
    if (driver === undefined || this.ended) return false;
    const hoped = driver.mesh.error * (1 + sampler.remaining / 2 / driver.evaluations) ** -power;
    return hoped <= toleranceFor(this.problem, driver.mesh);
  }

  private hasStalled(worst: Cell): boolean {
    return worst.narrowest <= TELLING_WIDTH && worst.roughness > worst.error / 2 && !this.isPromising();
  }
}
