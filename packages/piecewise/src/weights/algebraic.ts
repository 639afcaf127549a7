import { Chart } from "../chart.js";
import { NODES } from "../nodes.js";
import type { Piece } from "../piece.js";
import type { Kernel, Sum } from "./kernel.js";

/** The factor dᵉ, or dᵉ ln d, where d is the distance from the limit `x`. */
export interface EndFactor {
  readonly x: number;
  readonly exponent: number;
  readonly log: boolean;
}

/** A factor is smooth enough to sample on a piece this many widths from its limit, for exponents up to 8. */
const FAR = 1;
const FAR_FROM_SINGULAR_PIECE = 4;
const GENTLE_EXPONENT = 8;
/** An end this many widths from a limit is beside it. */
const BESIDE = 1e-3;

/**
 * The product of an `EndFactor` at each limit.
 *
 * @example
 * const one = Piece.through(Chart.between(0, 1), POSITIONS.map(() => 1));
 * const sum = new Sum();
 * integrateAgainst(new AlgebraicKernel({ x: 0, exponent: -0.5, log: false }), one, sum);
 * sum.value; // 2.00000000…, which is ∫ dx / √x
 */
export class AlgebraicKernel implements Kernel {
  private readonly factors: readonly EndFactor[];

  constructor(...factors: EndFactor[]) {
    this.factors = factors.filter(({ exponent, log }) => exponent !== 0 || log);
  }

  orderAt(x: number): number {
    const own = this.factors.find((factor) => factor.x === x)?.exponent ?? 0;
    return own + this.factors.filter((factor) => vanishesAt(factor, x)).length;
  }

  lengthAt(x: number): number {
    return Math.min(...this.factors.map((factor) => Math.abs(factor.x - x) || Infinity));
  }

  heightAt(x: number): number {
    return this.factors.reduce((height, factor) => height * Math.abs(factorAt(factor, x - factor.x, 0)), 1);
  }

  /** A part that ends on or beside a limit must measure its distances from there. */
  divide(chart: Chart): readonly Chart[] {
    const [near, far] = chart.halves();
    const turned =
      chart.kind === "linear" &&
      this.factors.some((factor) => Math.abs(chart.endMinus(factor.x)) < BESIDE * chart.scale);
    return [near, turned ? new Chart(chart.end, -chart.direction, 0, far.scale) : far];
  }

  add(piece: Piece, sum: Sum): boolean {
    const { chart, samples } = piece;
    const own = this.factors.find((factor) => chart.from === 0 && factor.x === chart.origin);
    const others = this.factors.filter((factor) => factor !== own);
    const singular = own !== undefined || piece.exponent !== 0;
    if (!others.every((factor) => isSmooth(factor, chart, singular))) return false;

    // dᵉ = toᵉ uᵉ, and ln d = ln to + ln u.
    const vanishing = others.filter((factor) => chart.from === 0 && vanishesAt(factor, chart.origin));
    const extra = (own?.exponent ?? 0) + vanishing.length;
    const logTo = own?.log ? Math.log(chart.to) : 1;
    const weights = piece.weights(extra);
    const logWeights = own?.log ? piece.weights(extra, true) : undefined;
    const distances = chart.distances();
    let height = 0;
    for (let i = 0; i < NODES; i++) {
      let factor = chart.to ** extra;
      for (const other of others) {
        const [offset, step] = [chart.origin - other.x, chart.direction * distances[i]];
        factor *= factorAt(other, offset, step) / (vanishing.includes(other) ? distances[i] : 1);
      }
      sum.value += chart.scale * factor * samples[i] * (logTo * weights[i] + (logWeights?.[i] ?? 0));
      height = Math.max(height, Math.abs(factor));
    }
    const meanLog = own?.log ? 1 / (1 + piece.power + extra) : 0;
    sum.charge(piece, piece.envelopeMass(extra) * height * (Math.abs(logTo) + meanLog));
    return true;
  }
}

/** A logarithm has a simple zero one unit from its limit, which can cancel a pole of f. */
const vanishesAt = (factor: EndFactor, x: number): boolean => factor.log && Math.abs(x - factor.x) === 1;

/** The factor at the sum of an offset from its limit and a step, which keeps its digits beside that zero. */
function factorAt({ exponent, log }: EndFactor, offset: number, step: number): number {
  const distance = Math.abs(offset + step);
  const logarithm = !log ? 1 : Math.abs(offset) === 1 ? Math.log1p(offset * step) : Math.log(distance);
  return distance ** exponent * logarithm;
}

function isSmooth(factor: EndFactor, chart: Chart, singular: boolean): boolean {
  const gap = Math.min(Math.abs(chart.startMinus(factor.x)), Math.abs(chart.endMinus(factor.x)));
  const steepness = Math.max(1, factor.exponent / GENTLE_EXPONENT);
  if (chart.kind === "logarithmic") return chart.to * steepness <= Number.EPSILON * gap;
  return 1.01 * gap >= (singular ? FAR_FROM_SINGULAR_PIECE : FAR) * steepness * chart.scale;
}
