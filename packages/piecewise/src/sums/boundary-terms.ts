import type { Chart } from "../chart.js";
import { NODES, perNode } from "../nodes.js";
import type { Piece } from "../piece.js";
import { ROUNDING } from "./errors.js";

/** The least phases θ, from the centre of a piece to an end, at which to try the series in 1/θ. */
export const FAST_PHASES = [3.5, 6, 12, 24, 100];
/** Beyond this the phase at an end may overflow, which only the general formula knows how to charge. */
export const LARGEST_PHASE = 1e300;

/** By parts, ∫ p(t) exp(iθt) dt is exp(iθt) Σ p⁽ⁿ⁾(t) iⁿ⁻¹ / θⁿ⁺¹, taken between the ends. */
export interface BoundaryTerms {
  /** p⁽ⁿ⁾(−1) and p⁽ⁿ⁾(1), with the sign of iⁿ. */
  readonly atStart: readonly number[];
  readonly atEnd: readonly number[];
  /** The phase from which that series loses no more to rounding than the piece is charged anyway. */
  readonly fastFrom: number;
}

export const NO_BOUNDARY_TERMS: BoundaryTerms = { atStart: [], atEnd: [], fastFrom: Infinity };

export const signOfPowerOfI = (n: number): number => (n % 4 < 2 ? 1 : -1);

export function boundaryTermsOf({ series, uncertainty, meanSize }: Piece): BoundaryTerms {
  const [atStart, atEnd, bounds] = [perNode(), perNode(), perNode()];
  // P_k⁽ⁿ⁾(1) = (k + n)! / (2ⁿ n! (k − n)!), and at −1 it has the sign of (−1)ᵏ⁺ⁿ.
  const terms = series.slice();
  for (let n = 0; n < NODES; n++) {
    let end = 0;
    let start = 0;
    let bound = 0;
    for (let k = NODES - 1; k >= n; k--) {
      end += terms[k];
      start += (k + n) & 1 ? -terms[k] : terms[k];
      bound += Math.abs(terms[k]);
      terms[k] *= ((k + n + 1) * (k - n)) / (2 * n + 2);
    }
    atStart[n] = signOfPowerOfI(n) * start;
    atEnd[n] = signOfPowerOfI(n) * end;
    bounds[n] = bound;
  }
  const rounding = (theta: number): number =>
    Number.EPSILON * bounds.reduceRight((sum, bound) => bound + sum / theta, 0);
  const allowance = uncertainty / 2 + ROUNDING * meanSize;
  return { atStart, atEnd, fastFrom: FAST_PHASES.find((theta) => rounding(theta) <= allowance) ?? Infinity };
}

/** Whether the end of a chart at this distance is the double x itself, so that its phase is that of x. */
export function isExactEnd(chart: Chart, distance: number, x: number): boolean {
  return !chart.isClose(distance) || chart.distanceOf(x) === distance;
}
