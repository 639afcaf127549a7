import type { Piece } from "../piece.js";
import { Sum } from "../weights/kernel.js";
import { type Jump, ROUNDING } from "./errors.js";
import { type Tree, treeOver } from "./lazy-cluster.js";
import { asLazy, type LazyPieces } from "./lazy-pieces.js";
import { Wave, type WaveExpansion } from "./wave.js";

/**
 * The integrals of a function g, given as pieces, against cos ωx and sin ωx, for one ω after another.
 *
 * An answer costs about a term for each wavelength in the range, and at most one for each piece. Once each piece
 * holds many wavelengths, the joints at which g is smooth are skipped, but every jump or kink still costs a term.
 *
 * @example
 * const box = Piece.through(Chart.between(0, 1), POSITIONS.map(() => 1));
 * new FourierIntegral([box]).at(Math.PI).sin; // 0.63661977…, which is 2/π
 */
export class FourierIntegral {
  private readonly tree: Tree<WaveExpansion>;
  private readonly wave = new Wave();
  private readonly sum = new Sum();
  /** The errors that no oscillation damps: the places of jumps, and unresolved detail that may resonate. */
  private readonly undamped: number;

  /** @param pieces From left to right, with no overlap. Between them g is 0. */
  constructor(
    pieces: readonly Piece[] | LazyPieces,
    { jumps = [] }: { jumps?: readonly Jump[] | undefined } = {},
  ) {
    this.tree = treeOver(pieces);
    this.undamped = jumps.reduce((total, { mass }) => total + mass, 0);
    const each = asLazy(pieces);
    for (let i = 0; i < each.count; i++) {
      const piece = each.at(i);
      if (!piece.resolved && piece.power > -1) this.undamped += piece.uncertainty * piece.envelopeMass();
    }
  }

  /**
   * Both integrals and a bound on the error in each, for |ω| up to `FourierKernel.LARGEST_OMEGA`.
   * Where there is no finite answer, they are NaN and the error is `Infinity`.
   */
  at(omega: number): { cos: number; sin: number; error: number } {
    const { wave, sum } = this;
    wave.tune(omega);
    sum.clear();
    this.tree.addTo(sum, wave);
    const error = sum.error + ROUNDING * sum.magnitude + this.undamped;
    if (Number.isFinite(error + sum.value + sum.sine)) return { cos: sum.value, sin: sum.sine, error };
    return { cos: Number.NaN, sin: Number.NaN, error: Infinity };
  }
}
