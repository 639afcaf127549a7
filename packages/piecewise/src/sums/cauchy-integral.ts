import type { Piece } from "../piece.js";
import { Sum } from "../weights/kernel.js";
import { type Jump, ROUNDING } from "./errors.js";
import { type Tree, treeOver } from "./lazy-cluster.js";
import type { LazyPieces } from "./lazy-pieces.js";
import { Pole, type PoleExpansion } from "./pole.js";

/**
 * The principal value of ∫ g(x) / (x − pole) dx for a function g given as pieces, for one pole after another.
 * After the first, the cost of an answer grows like the logarithm of the number of pieces, plus a term a `Jump`.
 *
 * @example
 * const box = Piece.through(Chart.between(0, 3), POSITIONS.map(() => 1));
 * new CauchyIntegral([box]).at(1).value; // 0.69314718…, which is ln 2
 */
export class CauchyIntegral {
  private readonly tree: Tree<PoleExpansion>;
  private readonly kernel: Pole;
  private readonly jumps: readonly Jump[];
  private readonly sum = new Sum();

  /**
   * @param pieces From left to right, with no overlap. Between them g is 0.
   * @param options A `relTol` above the default of 0 lets distant pieces be taken in larger groups.
   */
  constructor(
    pieces: readonly Piece[] | LazyPieces,
    options: { jumps?: readonly Jump[] | undefined; relTol?: number | undefined } = {},
  ) {
    this.tree = treeOver(pieces);
    this.kernel = new Pole(options.relTol ?? 0);
    this.jumps = options.jumps ?? [];
  }

  /** The value and a bound on its error. With no finite answer, as on a jump, they are NaN and `Infinity`. */
  at(pole: number): { value: number; error: number } {
    const { kernel, jumps, sum } = this;
    kernel.pole = pole;
    sum.clear();
    this.tree.addTo(sum, kernel);
    let error = sum.error + ROUNDING * sum.magnitude;
    for (let i = 0; i < jumps.length; i++) error += jumps[i].mass * kernel.heightAt(jumps[i].x);
    // A residue is a jump of g right at the pole.
    const finite = Math.abs(sum.residue) <= sum.residueError && Number.isFinite(error + sum.value);
    return finite ? { value: sum.value, error } : { value: Number.NaN, error: Infinity };
  }
}
