import type { Polynomial } from "@quadkit/adaptive";
import { CompensatedSum } from "@quadkit/adaptive";
import type { Interpolant } from "./interpolant.js";
import type { Steps } from "./slopes.js";

/** If one interpolant is the better, their difference is the error of the other. This allows for both being off. */
const CAUTION = 2;

const areaUnder = ({ from, to, coefficients }: Polynomial): number =>
  (to - from) * coefficients.reduce((sum, coefficient, power) => sum + coefficient / (power + 1), 0);

/**
 * The integral of an interpolant between ascending limits. The error is how far a rival through the same rows lies from
 * it, with the sizes added step by step so that they cannot cancel by chance.
 */
export function areaBetween(
  steps: Steps,
  curve: Interpolant,
  rival: Interpolant,
  lower: number,
  upper: number,
): { value: number; error: number } {
  const { xs, ys } = steps;
  const { first, count } = curve.span(lower, upper);
  const sum = new CompensatedSum();
  let [disagreement, magnitude] = [0, 0];
  for (let step = first; step < first + count; step++) {
    let area: number;
    if (lower <= xs[step] && xs[step + 1] <= upper) {
      const bulge = curve.bulgeOver(step);
      area = steps.width(step) * (0.5 * ys[step] + 0.5 * ys[step + 1]) + bulge;
      disagreement += Math.abs(bulge - rival.bulgeOver(step));
    } else {
      area = areaUnder(curve.polynomialOn(step, lower, upper));
      disagreement += Math.abs(area - areaUnder(rival.polynomialOn(step, lower, upper)));
    }
    sum.add(area);
    magnitude += Math.abs(area);
  }
  return { value: sum.value, error: CAUTION * (disagreement + Number.EPSILON * magnitude) };
}
