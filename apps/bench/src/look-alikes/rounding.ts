import { scalar } from "../integrands.js";
import type { Shape } from "./shape.js";

const RUNG = 1.05;

/**
 * The error that doubles may cause in any method: 100 ε ∫|f| for the sum, and ε ∫|x df| for the rounding of x. Both
 * are rough sums around the features, since over the whole of an endless wave or a singularity they are infinite.
 */
export function roundingLevel({ f, a, b, features }: Shape): number {
  const integrand = scalar(f);
  const xs: number[] = [];
  for (const { at, near, far } of features) {
    for (let distance = near; distance <= far; distance *= RUNG) xs.push(at - distance, at + distance);
  }
  const points = xs
    .filter((x) => x > a && x < b)
    .sort((one, other) => one - other)
    .map((x) => ({ x, y: integrand(x) }))
    .filter(({ y }) => Number.isFinite(y));
  let [size, variation] = [0, 0];
  points.forEach(({ x, y }, i) => {
    const previous = points[i - 1] ?? { x, y: 0 };
    size += (x - previous.x) * Math.min(Math.abs(y), Math.abs(previous.y));
    variation += Math.min(Math.abs(x), Math.abs(previous.x)) * Math.abs(y - previous.y);
    if (i === points.length - 1) variation += Math.abs(x * y);
  });
  return Number.EPSILON * (100 * size + variation);
}
