import { CompensatedSum, Mesh, type Policy, type Status, turnOfLoop } from "@quadkit/adaptive";
import { pointOf } from "../domains/domain.js";
import { type Estimate, type Problem, toleranceFor } from "../problem.js";
import type { Sampler } from "../sampler.js";
import type { Cell } from "./cell.js";
import { refine } from "./orders.js";

/** The memory of the mesh is bounded by this, at about a kilobyte for each. */
const MOST_CELLS = 200_000;
/** So many components take as much memory as the rest of a cell. */
const COMPONENTS_PER_CELL = 16;
/** Below this width, the nodes of a cell are no longer distinct enough. */
const NARROWEST = 2 ** -40;
/** Rounding flattens the top of a pole in a patch, and a cell of fewer grains would take that for the shape of f. */
const FEWEST_GRAINS = 1024;
/** Whatever the grain, since a sliver has hardly any other. */
const ALWAYS_WIDE = 2 ** -8;
/** Roughness must be seen to fall by this factor, however faint it is. That of a pole with no integral never does. */
const PROVEN_FALL = 256;
/** Roughness below this share of ∫ |f| may be noise, which never falls either. */
const FAINTEST = 1e-10;

/** The mesh of cells and its policy: refine the worst until the tolerance is met and no roughness is in doubt. */
export class Refinement implements Policy<Cell> {
  readonly mesh = new Mesh<Cell>();
  /** How it has ended, if it has. */
  status: Status | undefined = undefined;
  /** The largest size of the integrand at a node of the first cells, and of any. */
  firstHeight = 0;
  height = 0;
  /** The running integral of each component. */
  private values: number[] = [];
  private allowed = 0;
  private greatestError = 0;
  /** The largest total error since the totals were last summed afresh. */
  private peakError = 0;

  constructor(
    private readonly problem: Problem,
    private readonly sampler: Sampler,
  ) {}

  get worst(): Cell {
    return this.mesh.queue.top as Cell;
  }

  get total(): Estimate {
    const { values, mesh } = this;
    return {
      values: [...values],
      size: this.sampler.norm.of(values),
      error: mesh.error,
      magnitude: mesh.magnitude,
    };
  }

  get tolerance(): number {
    return toleranceFor(this.problem, {
      size: this.sampler.norm.of(this.values),
      magnitude: this.mesh.magnitude,
    });
  }

  /** The integral of the size of the integrand over the faces that cut off its tails. */
  get leak(): number {
    return this.mesh.panels().reduce((sum, cell) => sum + cell.leak, 0);
  }

  /**
   * Takes in measured cells, and gives those that are to replace the worst, unless it has ended.
   *
   * @param parent The cell that they replace. Without one it starts afresh.
   */
  turn(cells: readonly Cell[], parent?: Cell): readonly Cell[] {
    const next = turnOfLoop(this, this.mesh, cells, parent);
    this.status = typeof next === "string" ? next : undefined;
    return typeof next === "string" ? [] : next;
  }

  split(cell: Cell): Cell[] {
    return refine(cell, this.allowed);
  }

  review(_: Mesh<Cell>, parent: Cell | undefined, children: readonly Cell[]): Status | undefined {
    if (parent) this.follow(parent, children);
    else this.start(children);
    return this.judge();
  }

  private start(cells: readonly Cell[]): void {
    this.height = this.greatestError = 0;
    this.note(cells);
    this.firstHeight = this.height;
    this.resum();
  }

  /** Brings the running totals up to date. */
  private follow(parent: Cell, children: readonly Cell[]): void {
    const { values, mesh } = this;
    for (let k = 0; k < values.length; k++) {
      values[k] -= parent.values[k];
      for (const child of children) values[k] += child.values[k];
    }
    this.note(children);
    this.peakError = Math.max(this.peakError, mesh.error);
    if (mesh.error < 1e-6 * this.peakError) this.resum();
  }

  private note(cells: readonly Cell[]): void {
    for (const { height, error } of cells) {
      this.height = Math.max(this.height, height);
      this.greatestError = Math.max(this.greatestError, error);
    }
  }

  private resum(): void {
    const { mesh } = this;
    mesh.resum();
    this.peakError = mesh.error;
    this.values = this.worst.values.map((_, k) => {
      if (k === 0) return mesh.value;
      const sum = new CompensatedSum();
      for (let cell = mesh.first; cell !== undefined; cell = cell.next) sum.add(cell.values[k]);
      return sum.value;
    });
  }

  private judge(): Status | undefined {
    const { mesh, tolerance } = this;
    const { dimension, width } = this.sampler;
    if (!(mesh.error < Infinity)) return "non-finite";
    if (mesh.magnitude === 0 && mesh.error === 0) return "bad-integrand";
    this.allowed = tolerance / (mesh.count * (dimension + 1));
    if (mesh.error <= tolerance && !this.worst.doubted && !this.audit()) {
      this.resum();
      const { leak } = this;
      if (leak > tolerance / 2) return "divergent";
      if (mesh.error + leak <= tolerance) return "ok";
    }
    const { worst } = this;
    if (worst.missed === 0 && worst.fits.every(({ decay }) => decay === 0)) return "roundoff";
    if (this.isTooNarrow(worst)) return "bad-integrand";
    return mesh.count * (1 + width / COMPONENTS_PER_CELL) >= MOST_CELLS ? "limit-reached" : undefined;
  }

  private isTooNarrow({ narrowest, domain, sides }: Cell): boolean {
    if (narrowest < (domain.narrowest ?? NARROWEST) || domain.blurs?.(sides)) return true;
    if (narrowest > ALWAYS_WIDE) return false;
    const corner = pointOf(
      domain,
      sides.map(({ from }) => from),
    );
    return narrowest < FEWEST_GRAINS * this.sampler.grainAt(corner);
  }

  /** The cells whose roughness has not been seen to fall. */
  inDoubt(): Cell[] {
    const { mesh } = this;
    return mesh.panels().filter(({ roughness, ancestry }) => {
      if (roughness <= FAINTEST * Math.max(mesh.magnitude, this.problem.tolerance.goal.absTol)) return false;
      // A node that came close to a pole by luck may have set the greatest error.
      return roughness > Math.min(this.greatestError / PROVEN_FALL, Math.min(...ancestry.slice(0, -2)) / 2);
    });
  }

  /** Marks those cells, and says whether there are any. */
  private audit(): boolean {
    const doubted = this.inDoubt();
    for (const cell of doubted) cell.doubted = true;
    if (doubted.length > 0) this.mesh.requeue();
    return doubted.length > 0;
  }
}
