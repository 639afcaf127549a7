import type { Chart } from "../chart.js";
import { divideAtEnd, integrateUnderPower, sumSeries } from "../legendre.js";
import { MOST_ASSUMED_NOISE, type Piece } from "../piece.js";
import { ROUNDING } from "./errors.js";

/**
 * The integral of one piece between an end of its chart and x, in a form that vanishes at that end without
 * cancellation. With ∫ vᵖ h(v) dv from 0 to u written as uᵖ⁺¹ M(u), the rest of the piece is
 *
 *     M(1) − uᵖ⁺¹ M(u) = (1 − uᵖ⁺¹) M(u) + (1 − u) Q(u),
 *
 * where M and its divided difference Q are polynomials.
 */
export class Primitive {
  private readonly mean: readonly number[];
  /** Q as a series in t, which runs twice as fast as u. There is none if the integral is from the start. */
  private readonly quotient: readonly number[] | undefined;

  constructor(
    readonly piece: Piece,
    readonly fromStart: boolean,
  ) {
    this.mean = integrateUnderPower(piece.series, piece.power);
    this.quotient = fromStart ? undefined : divideAtEnd(this.mean);
  }

  /** For an x strictly inside the chart. */
  at(x: number): { value: number; error: number } {
    const { chart } = this.piece;
    return this.atPosition(positionFromStart(chart, x), this.fromStart ? 0 : positionFromEnd(chart, x));
  }

  /** @param rest 1 − u, accurate relative to itself. It is not read if the integral is from the start. */
  atPosition(u: number, rest: number): { value: number; error: number } {
    const { piece, quotient } = this;
    const { chart, power } = piece;
    const t = 2 * u - 1;
    const mean = sumSeries(this.mean, t);
    if (quotient === undefined) {
      const share = power === 0 ? u : u ** (power + 1);
      // A fitted exponent is uncertain too, and its effect grows like ln u toward the start.
      const drift = power === 0 || share === 0 ? 1 : 1 - Math.log(u);
      return { value: chart.scale * share * mean, error: errorOver(piece, Math.min(1, share * drift)) };
    }
    const share = power === 0 ? rest : -Math.expm1((power + 1) * (u < 0.5 ? Math.log(u) : Math.log1p(-rest)));
    return {
      value: chart.scale * (share * mean + 2 * rest * sumSeries(quotient, t)),
      error: errorOver(piece, share),
    };
  }
}

/** The error in the integral over a part of a piece, which holds this share of the mass of its envelope. */
export function errorOver(piece: Piece, share: number): number {
  // What the samples have not resolved may all lie in that part, unless it is their rounding, which a high power magnifies.
  const spread = piece.resolved || piece.tail <= MOST_ASSUMED_NOISE * piece.size;
  const uncertainty = piece.uncertainty * (spread ? share : 1);
  return (uncertainty + ROUNDING * piece.size * share) * piece.envelopeMass();
}

/** The position u of x, accurate relative to itself. */
function positionFromStart(chart: Chart, x: number): number {
  if (chart.kind === "reciprocal") return chart.to / chart.distanceOf(x);
  const gap = Math.abs(chart.startMinus(x));
  return (chart.kind === "linear" ? gap : Math.log1p(gap / chart.from)) / chart.scale;
}

/** 1 − u, accurate relative to itself. */
function positionFromEnd(chart: Chart, x: number): number {
  const gap = Math.abs(chart.endMinus(x));
  if (chart.kind === "linear") return gap / chart.scale;
  const ratio = gap / chart.distanceOf(x);
  return chart.kind === "reciprocal" ? ratio : Math.log1p(ratio) / chart.scale;
}
