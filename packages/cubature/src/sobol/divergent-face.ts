import { type Domain, pointOf, sampleThrough } from "../domains/domain.js";
import type { Verdict } from "../method.js";
import { brief } from "../numbers.js";
import type { Sampler, Sampling } from "../sampler.js";
import { Sobol } from "./sobol.js";

/** Two distances from a face. A mass that does not fall from one to the other has no sum. */
const DEPTHS = [2 ** -30, 2 ** -45];

/** Looks close to each face of the cube, where no point of the sequence comes, for a growth that has no integral. */
export function* findDivergentFace(
  domains: readonly Domain[],
  sampler: Sampler,
  seed: number,
): Sampling<Verdict | undefined> {
  const { dimension } = sampler;
  const base = new Sobol(dimension, { seed }).take(1);
  for (const domain of domains) {
    for (let axis = 0; axis < dimension; axis++) {
      const points = new Float64Array(4 * dimension);
      for (const [i, share] of [...DEPTHS, ...DEPTHS.map((depth) => 1 - depth)].entries()) {
        points.set(base, i * dimension);
        points[i * dimension + axis] = share;
      }
      const ys = yield* sampleThrough(domain, points, sampler);
      const side = [0, 2].find(
        (i) => ys[i] !== 0 && Math.abs(ys[i + 1] / ys[i]) > (0.5 * DEPTHS[0]) / DEPTHS[1],
      );
      if (side === undefined) continue;
      const x = pointOf(domain, points.subarray((side + 1) * dimension, (side + 2) * dimension))[axis];
      const message = `probably divergent toward x[${axis}] = ${brief(Number(x.toFixed(9)))}, where f grows too fast; check the formula and the limits`;
      return { status: "divergent", message };
    }
  }
  return undefined;
}
