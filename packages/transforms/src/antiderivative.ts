import type { Integrand } from "@quadkit/adaptive";
import { antidifferentiate, type Piece, POSITIONS, sumSeries } from "@quadkit/piecewise";
import {
  ROUNDING,
  resolve,
  type Transform,
  type TransformOptions,
  type TransformValue,
} from "./transform.js";

export interface Antiderivative extends Transform {
  /** The integral from `a` to any x of the range, the limits included. */
  at(x: number): TransformValue;
}

/** A piece, and the integral from `a` up to it. */
interface Stage {
  readonly piece: Piece;
  /** Its end that is nearer `a`, times the direction of the range, so that these ascend. */
  readonly entry: number;
  readonly before: number;
  readonly whole: number;
  /** The error up to its other end. */
  readonly error: number;
  readonly primitive: readonly number[];
}

/**
 * Samples g once, and then gives ∫ g from `a` to x for any x between `a` and `b`.
 *
 * @example
 * const cdf = antiderivative((x) => Math.exp(-x), 0, Infinity);
 * cdf.at(Math.LN2).value; // 0.50000000…
 */
export function antiderivative<Vectorized extends boolean = false>(
  g: Integrand<Vectorized>,
  a: number,
  b: number,
  options?: TransformOptions<Vectorized>,
): Antiderivative {
  const { call, summary, pieces, misplaced, sign, usable } = resolve(
    "antiderivative",
    g,
    a,
    b,
    options,
    "running",
  );
  const stages = usable ? stagesOf(sign > 0 ? pieces : [...pieces].reverse(), sign) : [];

  function at(x: number): TransformValue {
    if (sign * call.number("x", x) < sign * a || sign * x > sign * b) {
      throw call.mistake("x", `from ${a} to ${b}`, x, true);
    }
    if (!usable && x !== a) return { value: Number.NaN, error: Infinity };
    const stage = lastEntered(stages, sign * x);
    if (!stage) return { value: 0, error: x === a ? 0 : (stages[0]?.error ?? 0) };
    const fromStart = integralFromStart(stage, x);
    const within = sign * stage.piece.chart.start === stage.entry ? fromStart : stage.whole - fromStart;
    return { value: sign * (stage.before + within) + 0, error: stage.error + misplaced };
  }
  return { ...summary, at };
}

function stagesOf(pieces: readonly Piece[], sign: number): Stage[] {
  let total = 0;
  let error = 0;
  return pieces.map((piece) => {
    const { start, end } = piece.chart;
    const before = total;
    const whole = piece.integral();
    total += whole;
    error +=
      (piece.uncertainty + ROUNDING * piece.size) * piece.envelopeMass() + Number.EPSILON * Math.abs(total);
    const entry = Math.min(sign * start, sign * end);
    return { piece, entry, before, whole, error, primitive: antidifferentiate(piece.series) };
  });
}

function lastEntered(stages: readonly Stage[], key: number): Stage | undefined {
  let low = 0;
  for (let high = stages.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (stages[middle].entry < key) low = middle + 1;
    else high = middle;
  }
  return low > 0 ? stages[low - 1] : undefined;
}

/** The integral between the start of a piece's chart and x. Past its ends, g had no values and counts as 0. */
function integralFromStart({ piece, whole, primitive }: Stage, x: number): number {
  const { chart } = piece;
  const distance = chart.distanceOf(x);
  const u = distance > 0 ? chart.positionAt(distance) : 0;
  if (u <= 0 || u >= 1) return u <= 0 ? 0 : whole;
  if (piece.power === 0) return 0.5 * chart.scale * sumSeries(primitive, 2 * u - 1, primitive.length - 1);
  // ∫ vᵖ h(v) dv from 0 to u is uᵖ⁺¹ ∫ vᵖ h(uv) dv from 0 to 1.
  const weights = piece.weights();
  const mean = POSITIONS.reduce((sum, v, i) => sum + weights[i] * piece.smoothAt(u * v), 0);
  return chart.scale * u ** (piece.power + 1) * mean;
}
