import type { Mesh, Status, Strategy } from "@quadkit/adaptive";
import { type Problem, toleranceFor } from "../problem.js";
import type { Cell } from "./cell.js";
import { refine } from "./orders.js";
import { TensorRule } from "./tensor-rule.js";

/** The memory of the mesh is bounded by this, at about a kilobyte for each. */
const MOST_CELLS = 200_000;
/** Below this width, the nodes of a cell are no longer distinct enough. */
const NARROWEST = 2 ** -40;
/** Roughness must be seen to fall by this factor, however faint it is. That of a pole with no integral never does. */
const PROVEN_FALL = 256;
/** Roughness below this share of ∫ |f| may be noise, which never falls either. */
const FAINTEST = 1e-10;

/** The strategy of the cells: refine the worst until the tolerance is met and no roughness is in doubt. */
export class Refinement implements Strategy<Cell> {
  readonly rule = new TensorRule();
  /** The largest size of the integrand at a node of the first cells, and of any. */
  firstHeight = 0;
  height = 0;
  private allowed = 0;
  private greatestError = 0;
  /** The largest total error since the totals were last summed afresh. */
  private peakError = 0;

  constructor(private readonly problem: Problem) {}

  split(cell: Cell): Cell[] {
    return this.rule.enlist(refine(cell, this.allowed));
  }

  review(mesh: Mesh<Cell>, parent: Cell | undefined, children: readonly Cell[]): Status | undefined {
    for (const { height, error } of children) {
      this.height = Math.max(this.height, height);
      this.greatestError = Math.max(this.greatestError, error);
    }
    if (parent === undefined) this.firstHeight = this.height;
    if (!(mesh.error < Infinity)) return "non-finite";
    if (mesh.magnitude === 0 && mesh.error === 0) return "bad-integrand";
    this.peakError = Math.max(this.peakError, mesh.error);
    if (mesh.error < 1e-6 * this.peakError) {
      mesh.resum();
      this.peakError = mesh.error;
    }
    const tolerance = toleranceFor(this.problem, mesh);
    this.allowed = tolerance / (mesh.count * (this.problem.region.dimension + 1));
    if (mesh.error <= tolerance && !mesh.queue.top?.doubted && !this.audit(mesh)) {
      mesh.resum();
      const leak = mesh.panels().reduce((sum, cell) => sum + cell.leak, 0);
      if (leak > tolerance / 2) return "divergent";
      if (mesh.error + leak <= tolerance) return "ok";
    }
    const worst = mesh.queue.top as Cell;
    if (worst.missed === 0 && worst.fits.every(({ decay }) => decay === 0)) return "roundoff";
    if (worst.narrowest < NARROWEST) return "bad-integrand";
    return mesh.count >= MOST_CELLS ? "limit-reached" : undefined;
  }

  /** The cells whose roughness has not been seen to fall. */
  inDoubt(mesh: Mesh<Cell>): Cell[] {
    return mesh.panels().filter(({ roughness, ancestry }) => {
      if (roughness <= FAINTEST * mesh.magnitude) return false;
      // A node that came close to a pole by luck may have set the greatest error.
      return roughness > Math.min(this.greatestError / PROVEN_FALL, Math.min(...ancestry.slice(0, -2)) / 2);
    });
  }

  /** Marks those cells, and says whether there are any. */
  private audit(mesh: Mesh<Cell>): boolean {
    const doubted = this.inDoubt(mesh);
    for (const cell of doubted) cell.doubted = true;
    if (doubted.length > 0) mesh.requeue();
    return doubted.length > 0;
  }
}
