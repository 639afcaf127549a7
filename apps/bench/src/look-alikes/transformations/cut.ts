import { scalar } from "../../integrands.js";
import type { Dials } from "../dials.js";
import { sum, times } from "../estimate.js";
import type { Shape, Zone } from "../shape.js";
import { resolved } from "./affine.js";

export function cutOff(shape: Shape, dials: Dials): Shape | undefined {
  return changeOneSide(shape, dials, 0);
}

export function step(shape: Shape, dials: Dials): Shape | undefined {
  // Two steps of the same factor could make a lone box, of which the samples on both sides show nothing.
  return changeOneSide(shape, dials, dials.pick([dials.between(0.3, 0.9), dials.between(1.1, 3)]));
}

function changeOneSide(shape: Shape, dials: Dials, factor: number): Shape | undefined {
  if (shape.cuttable.length === 0) return undefined;
  const zone = dials.pick(shape.cuttable);
  const [inner, outer] = dials.pick([
    [1, factor],
    [factor, 1],
  ]);
  const { at, near, far } =
    factor === 0 ? keepingDigits(zone, inner === 0 ? "far" : "near") : showing(zone, factor);
  const sides = [
    { sign: 1, least: Math.max(near, shape.a - at), most: Math.min(far, shape.b - at) },
    { sign: -1, least: Math.max(near, at - shape.b), most: Math.min(far, at - shape.a) },
  ].filter(({ least, most }) => least < most);
  if (sides.length === 0) return undefined;
  const { sign, least, most } = dials.pick(sides);
  const distance = dials.logBetween(least, most);
  const place = at + sign * distance;
  if (!(place > shape.a && place < shape.b)) return undefined;
  const [before, beyond] = sign > 0 ? [inner, outer] : [outer, inner];
  const feature = { at: place, near: distance / 1000, far: distance / 2 };
  return resolved({ ...cut(shape, place, before, beyond), features: [...shape.features, feature] });
}

/**
 * If only the noisy end is kept, it must include a stretch with half the digits. Otherwise f is a staircase of its own
 * rounding, and the integral of that staircase is as fair an answer as that of the formula.
 */
function keepingDigits(zone: Zone, kept: "near" | "far"): Zone {
  return zone.noisy === kept ? { ...zone, [kept]: Math.sqrt(zone.near * zone.far) } : zone;
}

/** Where a step by this factor stands as clear of the noise as a cut-off does in the whole zone. */
function showing(zone: Zone, factor: number): Zone {
  const { near, far, noisy, noisePower = 1 } = zone;
  const share = (Math.abs(1 - factor) / Math.max(1, factor)) ** (1 / noisePower);
  return noisy === "near" ? { ...zone, near: near / share } : noisy ? { ...zone, far: far * share } : zone;
}

function isInNoise(x: number, { at, near, far, noisy }: Zone): boolean {
  return noisy === "near" ? Math.abs(x - at) < near : noisy === "far" && Math.abs(x - at) > far;
}

/** Multiplies f by one factor before a place, and by another beyond it. */
export function cut(shape: Shape, place: number, before: number, beyond: number): Shape {
  const { f } = shape;
  const factorAt = (x: number): number => (x < place ? before : beyond);
  return {
    ...shape,
    f:
      before === 0
        ? `x >= ${place} ? (${f}) : 0`
        : beyond === 0
          ? `x < ${place} ? (${f}) : 0`
          : `(x < ${place} ? ${before} : ${beyond}) * (${f})`,
    integral(from, to, samples) {
      const seen = samples && { ...samples, xs: samples.xs.filter((x) => factorAt(x) !== 0) };
      const [left, right] = samples ? factorsShown(samples.xs) : [before, beyond];
      return sum([
        times(left, shape.integral(from, Math.min(to, place), seen)),
        times(right, shape.integral(Math.max(from, place), to, seen)),
      ]);
    },
  };

  /** If no sample shows the factor on one side, the other's seems to hold throughout. */
  function factorsShown(xs: readonly number[]): [number, number] {
    const uncut = scalar(f);
    const telling = xs
      .filter((x) => x > shape.a && x < shape.b && Math.abs(uncut(x)) > 0)
      .filter(
        (x) =>
          !shape.cuttable.some((zone) =>
            isInNoise(x, showing(zone, Math.min(before / beyond, beyond / before))),
          ),
      );
    if (!telling.some((x) => x < place)) return [beyond, beyond];
    return telling.some((x) => x >= place) ? [before, beyond] : [before, before];
  }
}
