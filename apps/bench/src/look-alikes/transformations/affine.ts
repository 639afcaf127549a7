import { type Dials, fewBits } from "../dials.js";
import { times } from "../estimate.js";
import { minus, operand, type Shape, substituted, width, type Zone } from "../shape.js";

/** A feature that is finer than this share of its distance from 0 is lost between the doubles. */
const FINEST = 1e-14;

export function shift(shape: Shape, dials: Dials): Shape | undefined {
  const offset = dials.pick([1, -1]) * fewBits(width(shape) * dials.logBetween(0.03, 300), 11);
  return resolved(shifted(shape, offset));
}

export function stretch(shape: Shape, dials: Dials): Shape {
  const factor = fewBits(dials.pick([dials.logBetween(0.1, 10), dials.logBetween(1e-4, 1e4)]), 6);
  return mapped(shape, factor, 0, `x / ${factor}`);
}

export function reflect(shape: Shape): Shape {
  return mapped(shape, -1, 0, "-x");
}

export function amplify(shape: Shape, dials: Dials): Shape {
  const factor = dials.pick([1, -1]) * dials.logBetween(1e-30, 1e30);
  return {
    ...shape,
    f: `${operand(factor)} * (${shape.f})`,
    integral: (from, to, samples) => times(factor, shape.integral(from, to, samples)),
  };
}

export function shifted(shape: Shape, offset: number): Shape {
  return mapped(shape, 1, offset, minus(offset));
}

/** The shape, unless the doubles are too coarse for one of its features. */
export function resolved(shape: Shape): Shape | undefined {
  return shape.features.every(({ at, near }) => near > FINEST * Math.abs(at)) ? shape : undefined;
}

/** Moves each point u to `factor * u + offset`. `inverse` is u as an expression in x. */
function mapped(shape: Shape, factor: number, offset: number, inverse: string): Shape {
  const size = Math.abs(factor);
  const forward = (u: number): number => factor * u + offset;
  const ordered = (one: number, other: number): [number, number] =>
    factor > 0 ? [one, other] : [other, one];
  const zone = ({ at, near, far, ...noise }: Zone): Zone => ({
    at: forward(at),
    near: size * near,
    far: size * far,
    ...noise,
  });
  const [a, b] = ordered(forward(shape.a), forward(shape.b));
  const [atA, atB] = ordered(shape.a, shape.b);
  const back = (x: number): number => (x - offset) / factor;
  const backInRange = (x: number): number => (x <= a ? atA : x >= b ? atB : back(x));
  return {
    f: substituted(shape.f, inverse),
    a,
    b,
    body: ordered(forward(shape.body[0]), forward(shape.body[1])),
    features: shape.features.map(zone),
    cuttable: shape.cuttable.map(zone),
    integral(from, to, samples) {
      const seen = samples && { ...samples, xs: samples.xs.map(back) };
      return times(size, shape.integral(...ordered(backInRange(from), backInRange(to)), seen));
    },
  };
}
