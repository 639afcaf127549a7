import { scalar } from "../../integrands.js";
import { type Dials, fewBits } from "../dials.js";
import { sum, times, ZERO } from "../estimate.js";
import { confined, type Samples, type Shape, width } from "../shape.js";
import { resolved, shifted } from "./affine.js";

export function pair(shape: Shape, dials: Dials): Shape | undefined {
  const distance = fewBits(width(shape) * dials.logBetween(1, 100), 11);
  return resolved(paired(shape, distance, dials.pick([1, dials.logBetween(1e-3, 10)])));
}

/** The shape, plus a multiple of it further to the right. Where their ranges end between them, their bodies do. */
export function paired(first: Shape, distance: number, factor: number): Shape {
  const second = shifted(first, distance);
  const end = first.b < Infinity ? first.body[1] : Infinity;
  const start = second.a > -Infinity ? second.body[0] : -Infinity;
  const one = `(${confined(`(${first.f})`, -Infinity, end)})`;
  const other = `${factor} * (${confined(`(${second.f})`, start, Infinity)})`;
  const edges = [end, start].filter(Number.isFinite);
  return {
    f: `${one} + ${other}`,
    a: first.a,
    b: second.b,
    body: [first.body[0], second.body[1]],
    features: [
      ...first.features,
      ...second.features,
      ...edges.map((at) => ({ at, near: width(first) / 1000, far: width(first) })),
    ],
    cuttable: [...first.cuttable, ...second.cuttable],
    integral(from, to, samples) {
      const height = Math.abs(first.integral(first.a, first.b).value) / width(first) || 0;
      return sum([
        isTouched(one, other, height, samples) ? first.integral(from, Math.min(to, end), samples) : ZERO,
        isTouched(other, one, factor * height, samples)
          ? times(factor, second.integral(Math.max(from, start), to, samples))
          : ZERO,
      ]);
    },
  };
}

/** A tail that is faint beside its own body, or beside the other, does not count. */
function isTouched(body: string, rest: string, height: number, samples?: Samples): boolean {
  if (!samples) return true;
  const [f, g] = [scalar(body), scalar(rest)];
  return samples.xs.some((x) => Math.abs(f(x)) > samples.faintest * Math.max(Math.abs(g(x)), height));
}
