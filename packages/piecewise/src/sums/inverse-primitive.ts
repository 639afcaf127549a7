import type { Chart } from "../chart.js";
import { differentiate, sumSeries } from "../legendre.js";
import type { Primitive } from "./primitive.js";
import { swingOf } from "./sign-changes.js";
import { countBelow } from "./stages.js";

/** The first guess comes from a table of this many steps. Lower: a third iteration is common. Higher: slow to make. */
const STEPS = 32;
/** A polynomial that strays from its mean by less than this share of it needs no table. */
const NEARLY_LEVEL = 0.01;
/** Halley's method cubes the error, so after a relative step this small only rounding is left. */
const LAST_STEP = 4e-6;
/** Enough for bisection alone, on the exponent and then on the digits. */
const MOST_ITERATIONS = 100;
/** An error is carried to x by the slope only while g changes by less than this share across it. */
const MOST_BEND = 0.25;

/**
 * Solves for the place at which the integral over a piece reaches a value. The unknown is the share s of the mass of
 * the envelope that has been passed. Against s the slope is the polynomial itself, however singular g is.
 */
export class InversePrimitive {
  private readonly derivative: readonly number[];
  /** The slope against s for each unit of the polynomial. */
  private readonly mass: number;
  /** The most that the integral has reached at even steps of s. */
  private readonly table = [0];
  /** The place last looked at: its position u, 1 − u, and |du/ds| / u. */
  private u = 0.5;
  private rest = 0.5;
  private stretch = 0.5;
  /** The polynomial there, and its derivative by u. */
  private height = 0.5;
  private rise = 0.5;
  /** The error of the integral there. */
  error = 0.5;

  /** @param sign The sign of g. Values are taken times that, so that they grow. */
  constructor(
    private readonly primitive: Primitive,
    private readonly sign: number,
  ) {
    const { piece } = primitive;
    this.derivative = differentiate(piece.series);
    this.mass = sign * piece.envelopeMass();
    const steps = swingOf(piece.series) < NEARLY_LEVEL * Math.abs(piece.series[0]) ? 1 : STEPS;
    for (let i = 1; i < steps; i++) this.table.push(Math.max(this.table[i - 1], this.valueAt(i / steps)));
    this.table.push(Math.max(this.table[steps - 1], sign * piece.integral()));
  }

  /** The x at which the integral is `target`, which must be positive. It may stop once it is within `slack` of that. */
  solve(target: number, slack: number): number {
    const { table, mass } = this;
    const { piece, fromStart } = this.primitive;
    const steps = table.length - 1;
    const step = Math.min(countBelow(table, target), steps) - 1;
    let low = step / steps;
    let high = (step + 1) / steps;
    let s = low + Math.min(1, (target - table[step]) / (table[step + 1] - table[step])) / steps;
    for (let i = 0; i < MOST_ITERATIONS; i++) {
      const value = this.valueAt(s);
      const t = 2 * this.u - 1;
      this.height = sumSeries(piece.series, t);
      this.rise = 2 * sumSeries(this.derivative, t);
      const newton = (target - value) / (mass * this.height);
      const shift = newton * this.stretch * this.u;
      const bend = ((fromStart ? shift : -shift) * this.rise) / this.height;
      let next = s + newton / (1 + bend / 2);
      const scale = piece.power === 0 ? s : Math.min(s, 1 - s);
      if (Math.abs(newton) <= LAST_STEP * scale && Math.abs(bend) <= LAST_STEP) {
        this.moveTo(Math.min(next, 1));
        break;
      }
      if (Math.abs(target - value) <= Math.max(slack, Number.EPSILON * s * piece.size * Math.abs(mass)))
        break;
      if (value < target) low = s;
      else high = s;
      // Far from the target the integral is more like a power of s than a line.
      if (!(Math.abs(bend) < 0.5)) next = s * (target / value) ** (value / (s * mass * this.height));
      if (!(low < next && next < high)) next = between(low, high);
      if (!(low < next && next < high)) break;
      s = next;
    }
    return placeOf(piece.chart, this.u, this.rest);
  }

  /** How far this error in the integral moves the last solution, or NaN if g changes too much over that distance. */
  spreadOf(error: number): number {
    const { u, height } = this;
    const { chart, exponent } = this.primitive.piece;
    // Relative to u, which may underflow near a singular end.
    const drift = (error / (this.mass * height)) * this.stretch;
    const envelope = chart.kind === "logarithmic" ? chart.scale * u : Math.abs(exponent);
    const bend = drift * (Math.abs((u * this.rise) / height) + envelope);
    if (!(drift >= 0 && bend < MOST_BEND)) return Number.NaN;
    const length = chart.kind === "linear" ? 1 : chart.distanceAt(u);
    return (1 + 2 * bend) * drift * (chart.kind === "reciprocal" ? length : length * chart.scale * u);
  }

  private valueAt(s: number): number {
    this.moveTo(s);
    const { value, error } = this.primitive.atPosition(this.u, this.rest);
    this.error = error;
    return this.sign * value;
  }

  private moveTo(s: number): void {
    const { piece, fromStart } = this.primitive;
    const degree = piece.power + 1;
    const behind = fromStart ? s : 1 - s;
    this.stretch = 1 / (degree * behind);
    if (piece.power === 0) {
      this.u = behind;
      this.rest = fromStart ? 1 - s : s;
    } else {
      const log = (fromStart ? Math.log(s) : Math.log1p(-s)) / degree;
      this.u = Math.exp(log);
      this.rest = this.u < 0.5 ? 1 - this.u : -Math.expm1(log);
    }
  }
}

/** The middle of a bracket, in its logarithm while that is wide. */
function between(low: number, high: number): number {
  return high > 4 * low ? Math.sqrt(Math.max(low, Number.MIN_VALUE)) * Math.sqrt(high) : (low + high) / 2;
}

/** The x at a position, measured from the nearer end so that it keeps its digits where that end is 0. */
function placeOf(chart: Chart, u: number, rest: number): number {
  const { kind, start, end, direction, scale, from, to } = chart;
  if (kind === "reciprocal") return end + (direction * to * rest) / u;
  if (kind === "linear") return u <= 0.5 ? start + direction * scale * u : end - direction * scale * rest;
  if (u <= 0.5) return start + direction * from * Math.expm1(scale * u);
  const fall = -scale * rest;
  return fall > -0.5
    ? end + direction * to * Math.expm1(fall)
    : chart.origin + direction * to * Math.exp(fall);
}
