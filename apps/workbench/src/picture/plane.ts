import type { Limit } from "quadkit";
import type { Multiple } from "../multiple/problem.js";
import { extent, type Span } from "./span.js";

export type Outline = readonly (readonly [number, number])[];

/** A double integral as a picture needs it. */
export interface Plane {
  readonly xRange: Span;
  /** Empty where a limit has no value. */
  yRange(x: number): Span;
  /** The integrand, times its weight. */
  height(x: number, y: number): number;
}

export function toPlane({ integrand, lower, upper, normal }: Multiple): Plane {
  const limitAt = (limit: Limit, x: number): number =>
    typeof limit === "number" ? limit : limit(Float64Array.of(x, Number.NaN));
  function range(axis: number, x: number): Span {
    const limits = [lower[axis], upper[axis]].map((limit) => limitAt(limit, x));
    return limits.some(Number.isNaN) ? [Infinity, -Infinity] : extent(limits);
  }
  return {
    xRange: range(0, Number.NaN),
    yRange: (x) => range(1, x),
    height(x, y) {
      const weight = normal ? Math.exp(-0.5 * (x * x + y * y)) / (2 * Math.PI) : 1;
      // Far out the formula may overflow, where the weight has long since won.
      return weight === 0 ? 0 : weight * integrand([x, y]);
    },
  };
}
