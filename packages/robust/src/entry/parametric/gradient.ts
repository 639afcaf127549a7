import { Goal, type Result, Tolerance } from "@quadkit/adaptive";
import type { Piece } from "@quadkit/piecewise";
import { justBeyond } from "../../engine/cells/doubles.js";
import type { Estimate } from "../../engine/ends/series.js";
import { run } from "../scalar.js";
import { limitAt, Model } from "./model.js";
import { Rows } from "./rows.js";

/** The integrals that differences are taken of have this tolerance, and a derivative has about its square root at best. */
const TIGHT = 1e-12;
const FINEST = 1e-7;
/** The first step is this share of the parameter, and each is this many times the next. */
const FIRST_STEP = 1 / 64;
const RATIO = 4;
const MOST_STEPS = 16;
const SHORT_STEP = 2 ** -20;
/** A step that no period shares with the powers of 2. */
const GOLDEN = 0.381966011250105;
/** However small the parameter, the error of a derivative is at most this share of itself or of the integral. */
const COARSEST = 1e-3;

interface Work {
  evaluations: number;
}

/** The derivatives of a model by its parameters, at one row. */
export class Gradient {
  private readonly tight: Model;
  /** Nearby rows share one mesh, so their differences have no error from a change of it. */
  private readonly nearby: Rows;
  private readonly relTol: number;

  constructor(
    private readonly model: Model,
    exact: boolean,
  ) {
    const { members, a, b, options } = model;
    this.tight = new Model(members, a, b, { ...options, relTol: TIGHT, absTol: undefined });
    this.nearby = new Rows(this.tight, exact);
    this.relTol = Math.max(Math.abs(options.relTol ?? 0), FINEST);
  }

  /** For each of the parameters at `indices`, the derivative, or NaN if it cannot be had to the tolerance. */
  at(
    values: Float64Array,
    indices: readonly number[],
    result: Result,
  ): { derivatives: number[]; evaluations: number } {
    const work = { evaluations: 0 };
    const { members, a, b, options } = this.model;
    const isPlain = options.weight === undefined;
    const ofFormula = isPlain && members.family ? this.underTheIntegral(values, work) : undefined;
    const exactly = (index: number): number | undefined => {
      if (members.family) return ofFormula?.(index);
      const isLimit = index === a.index || index === b.index;
      return isPlain && isLimit ? this.underTheIntegral(values, work, index)?.(index) : undefined;
    };
    const derivatives = indices.map((index) => {
      if (!Number.isFinite(values[index])) return 0;
      const derivative = exactly(index) ?? this.byDifferences(values, index, result, work);
      return derivative === undefined ? Number.NaN : derivative + 0;
    });
    return { derivatives, evaluations: work.evaluations };
  }

  /**
   * The integral of the formula's derivative, on the value's own mesh, and the terms of the limits. There is none if f
   * has a jump, which may move. Of a function, only the term of a `limit` that it does not read can be had.
   */
  private underTheIntegral(values: Float64Array, work: Work, limit?: number) {
    const { model, relTol } = this;
    const { family } = model.members;
    let isRead = false;
    const member = model.members.member(values, limit, () => {
      isRead = true;
    });
    const [call, problem] = this.tight.pose(values, member);
    const { result, integration } = run(call, problem);
    work.evaluations += result.evaluations;
    const { pieces } = integration.models();
    if (
      isRead ||
      result.status !== "ok" ||
      pieces.length === 0 ||
      !integration.isSampledThroughout ||
      !isContinuous(pieces)
    )
      return undefined;
    const mesh = integration.mesh();

    return (index: number): number | undefined => {
      const scale = Math.abs(result.value) / (Math.abs(values[index]) || 1);
      let sum = 0;
      if (family && index < family.names.length) {
        const derivative = family.derivative(family.names[index]);
        if (derivative === undefined) return undefined;
        const [inner, posed] = model.pose(values, derivative.member(values));
        const tolerance = new Tolerance(
          new Goal(
            relTol / 16,
            TIGHT * Math.min(scale, Math.abs(result.value)),
            posed.tolerance.goal.maxIntervals,
          ),
          true,
        );
        const integral = run(inner, { ...posed, mesh, tolerance }).result;
        work.evaluations += integral.evaluations;
        if (integral.status !== "ok" || integral.error > this.allowed(integral.value, result.value, scale))
          return undefined;
        sum = integral.value;
      }
      for (const [end, sign] of [
        [model.a, -1],
        [model.b, 1],
      ] as const) {
        if (end.index !== index) continue;
        const term = valueAtLimit((x) => model.sampleAt(x, values), pieces, limitAt(end, values), relTol);
        if (term === undefined) return undefined;
        sum += sign * term;
      }
      const isSymbolic = family !== undefined && index < family.names.length;
      return isSymbolic && !this.isTangent(sum, values, index, result, work) ? undefined : sum;
    };
  }

  /** The rules of differentiation give some slope even at a corner or a jump, so the integral must follow it both ways. */
  private isTangent(
    slope: number,
    values: Float64Array,
    index: number,
    centre: Estimate,
    work: Work,
  ): boolean {
    const size = Math.abs(values[index]) || 1;
    return [-SHORT_STEP * size, SHORT_STEP * size].every((step) => {
      const { value, error } = this.integralAt(values, index, step, work);
      const allowed = COARSEST * Math.max(Math.abs(slope * step), SHORT_STEP * Math.abs(centre.value));
      // A parameter may be at the end of its range, where the slope is that of the other side.
      return !(Math.abs(value - centre.value - slope * step) > allowed + 4 * (error + centre.error));
    });
  }

  /** The integral a step away in one parameter, or NaN. */
  private integralAt(values: Float64Array, index: number, step: number, work: Work): Estimate {
    const moved = values.slice();
    moved[index] += step;
    this.nearby.integrate(moved);
    const { value, status, error, evaluations } = this.nearby.result();
    work.evaluations += evaluations;
    return { value: status === "ok" || status === "roundoff" ? value : Number.NaN, error };
  }

  /** Central differences with Richardson's extrapolation. They take in all that moves: limits, jumps and singular points. */
  private byDifferences(
    values: Float64Array,
    index: number,
    { value }: Result,
    work: Work,
  ): number | undefined {
    const integralAt = (step: number): Estimate => this.integralAt(values, index, step, work);
    const centre = integralAt(0);
    const differenceAt = (step: number) => {
      const [below, above] = [integralAt(-step), integralAt(step)];
      const slope = (above.value - below.value) / (2 * step);
      // f rounds what it makes of the parameter, which is the same as an error in the step.
      const noise =
        below.error + above.error + 2 * centre.error + 4 * Number.EPSILON * Math.abs(values[index] * slope);
      const bend = Math.max(0, Math.abs(below.value + above.value - 2 * centre.value) - noise);
      return { step, slope, noise: noise / step, bend };
    };

    // A power of 2, so that the steps are exact. A parameter that is near 0 by chance is no measure of its own scale.
    const size = Math.abs(values[index]);
    let last = differenceAt(2 ** Math.floor(Math.log2(FIRST_STEP * (size || 1))));
    while (
      RATIO ** 3 * last.noise > this.relTol * Math.abs(last.slope) &&
      last.bend === 0 &&
      RATIO * last.step < FIRST_STEP
    )
      last = differenceAt(RATIO * last.step);
    const scale = Math.abs(value) / (last.step / FIRST_STEP);

    // Steps that are all whole periods of a wave agree on a wrong slope. The shortest step that noise allows does not.
    const confirms = (best: number, { step, slope, noise }: typeof last, allowed: number): boolean => {
      const wanted = GOLDEN * step * Math.min(1, Math.max(noise / (RATIO ** 2 * allowed), FINEST) || 1);
      const short = differenceAt(values[index] + wanted - values[index]);
      return Math.abs(short.slope - best) <= 2 * (short.noise + allowed) + Math.abs(slope - best);
    };

    let row = [last.slope];
    for (let steps = 0; steps < MOST_STEPS; steps++) {
      const next = differenceAt(last.step / RATIO);
      const extrapolated = [next.slope];
      for (let k = 0; k < Math.min(row.length, 2) && Number.isFinite(row[k]); k++)
        extrapolated.push(extrapolated[k] + (extrapolated[k] - row[k]) / (RATIO ** (2 * k + 2) - 1));
      const best = extrapolated[extrapolated.length - 1];
      const error = Math.abs(best - row[Math.min(row.length, extrapolated.length) - 1]) + next.noise;
      // At a kink the bend falls only as the step does, and where the steps pass over a feature it does not fall.
      const smooth = 2 * RATIO * next.bend <= last.bend;
      const allowed = this.allowed(best, value, scale);
      const settled = smooth && error <= Math.max(allowed, value === 0 ? 2 * next.noise : 0);
      if (settled && confirms(best, next, allowed)) return best;
      if (next.noise > allowed) return undefined;
      [last, row] = [next, extrapolated];
    }
    return undefined;
  }

  /** The error that a derivative may have, where `scale` is the integral over the parameter. */
  private allowed(derivative: number, integral: number, scale: number): number {
    const { relTol } = this;
    const size = Math.abs(derivative);
    return Math.min(
      relTol * Math.max(size, scale),
      Math.max(relTol, COARSEST) * Math.max(size, Math.abs(integral)),
    );
  }
}

/** Whether each model meets the next. */
function isContinuous(pieces: readonly Piece[]): boolean {
  return pieces.slice(1).every((right, i) => {
    const x = Math.min(right.chart.start, right.chart.end);
    const [before, after] = [pieces[i], right].map((piece) => valueOn(piece, x));
    return Math.abs(before.value - after.value) <= 16 * (before.error + after.error);
  });
}

const valueOn = (piece: Piece, x: number): Estimate => ({
  value: piece.valueAt(x),
  error: piece.uncertainty * piece.envelopeAt(piece.chart.distanceOf(x)),
});

/** f is never sampled at a limit. A sample beside it is the more accurate, unless the formula has cancelled there. */
function valueAtLimit(
  f: (x: number) => number,
  pieces: readonly Piece[],
  x: number,
  relTol: number,
): number | undefined {
  const [first, last] = [pieces[0], pieces[pieces.length - 1]];
  const isLower = x === Math.min(first.chart.start, first.chart.end);
  const piece = isLower ? first : last;
  const { value, error } = valueOn(piece, x);
  const sample = f(justBeyond(x, isLower ? 1 : -1));
  if (!(error < Infinity)) return undefined;
  if (Math.abs(sample - value) <= error)
    return piece.resolved || error <= relTol * Math.abs(value) ? sample : undefined;
  return error <= relTol * piece.size ? value : undefined;
}
