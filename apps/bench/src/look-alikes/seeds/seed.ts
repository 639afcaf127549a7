import { scalar } from "../../integrands.js";
import type { Dials } from "../dials.js";
import { CLOSED_FORM_ERROR, closedForm, type Estimate, slip, sum, times, ZERO } from "../estimate.js";
import type { Shape, Zone } from "../shape.js";

/** One value, or terms to add up, so that any cancellation among them counts toward the rounding. */
export type Antiderivative = (x: number) => number | (number | Estimate)[];

/** An integrand before any transformation, with what happens in it at about x = 0 and on a scale of about 1. */
export interface Seed {
  f: string;
  range: [number, number];
  /**
   * Each may have a constant of its own, such as to vanish at one end. The one that rounds least serves. If none is
   * finite at both ends of a stretch, the integral diverges.
   */
  antiderivatives: Antiderivative[];
  /** f is even, and the antiderivatives hold for x ≥ 0. */
  even?: boolean;
  /** The distances from 0 at which f may be cut off, or "nowhere" if the antiderivatives hold only at the limits. */
  cuts?: [number, number] | "nowhere";
  /** The end of `cuts` past which f cancels to noise. */
  noisy?: Zone["noisy"];
  noisePower?: Zone["noisePower"];
  body?: [number, number];
}

/** Seeds of one family, by name. */
export type Family = Record<string, (dials: Dials) => Seed>;

export function shapeOf(seed: Seed): Shape {
  const { f, range, even, noisy, noisePower, cuts = [1e-6, 1e6] } = seed;
  const [a, b] = range;
  // A copy of the body ends in a cut-off, which must not lie in the noise.
  const start = noisy === "near" ? 1 / 64 : Math.max(a, -4);
  const cuttable: Zone[] =
    cuts === "nowhere" ? [] : [{ at: 0, near: cuts[0], far: cuts[1], noisy, noisePower }];
  return {
    f,
    a,
    b,
    body: seed.body ?? [start, Math.min(b, start + 8)],
    features: [{ at: 0, near: 1e-3, far: 100 }],
    cuttable,
    integral(from, to) {
      const [low, high] = [Math.max(from, a), Math.min(to, b)];
      if (!even) return difference(seed, low, high);
      return sum([difference(seed, Math.max(-high, 0), -low), difference(seed, Math.max(low, 0), high)]);
    },
  };
}

function difference({ f, antiderivatives }: Seed, from: number, to: number): Estimate {
  if (!(from < to)) return ZERO;
  const at = (antiderivative: Antiderivative, x: number) => sum([antiderivative(x)].flat().map(closedForm));
  const [best] = antiderivatives
    .map((antiderivative) => sum([at(antiderivative, to), times(-1, at(antiderivative, from))]))
    .filter(({ value }) => Number.isFinite(value))
    .sort((one, other) => one.rounding - other.rounding);
  if (!best) return { value: Number.NaN, rounding: 0 };
  // An antiderivative rounds its argument, as in the phase of a wave far out.
  const integrand = scalar(f);
  const slips = [from, to].map((x) => CLOSED_FORM_ERROR * Math.abs(x * integrand(x))).filter(Number.isFinite);
  return sum([best, ...slips.map(slip)]);
}
