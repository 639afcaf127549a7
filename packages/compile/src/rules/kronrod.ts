import type { KronrodRule } from "@quadkit/rules";
import { sumOf, Vector } from "../wasm/vector.js";
import { type Estimates, lane, type Samples, type Span, totals, type VectorRule } from "./vector-rule.js";

const ROUNDING_LEVEL = 50 * Number.EPSILON;

/**
 * Multiplies samples by a weight.
 *
 * @param lefts The nodes on [−1, 0) of every other vector. The vector after each has their mirror images.
 * @param lone The node that shares the last vector with its own mirror image.
 */
export type Weigh = (
  samples: Samples,
  interval: Span,
  lefts: readonly [number, number][],
  lone: number,
) => Samples;

/**
 * Forms the Kronrod and Gauss sums of f, and the Kronrod sums of |f| and of |f − mean|.
 * Each vector of nodes is followed by its mirror image, so that the two are added before they are weighted.
 */
export function kronrod({ size, nodes, weights, gaussWeights }: KronrodRule, weigh?: Weigh): VectorRule {
  const middle = size >> 1;
  const paired = Array.from({ length: middle >> 1 }, (_, n) => 2 * n);
  const lone = middle % 2 === 1 ? [middle - 1] : [];
  const lefts = paired.map((i): [number, number] => [nodes[i], nodes[i + 1]]);

  function sum(table: Float64Array, { ys, atCentre }: Samples, f: (y: Vector) => Vector): Vector {
    return sumOf([
      ...paired.map((i) =>
        f(ys[i])
          .plus(f(ys[i + 1]))
          .times(Vector.lanes(table[i], table[i + 1])),
      ),
      ...lone.flatMap((i) => (table[i] === 0 ? [] : f(ys[i]).times(table[i]))),
      ...(table[middle] === 0 ? [] : [f(atCentre).times(table[middle] / 2)]),
    ]);
  }

  return {
    nodes: ({ centre, half }) => [
      ...lefts.flatMap((left) => {
        const reach = half.times(Vector.lanes(...left));
        return [centre.plus(reach), centre.minus(reach)];
      }),
      ...lone.map((i) => centre.plus(half.times(Vector.lanes(nodes[i], -nodes[i])))),
    ],
    sums(interval, bare) {
      const samples = weigh ? weigh(bare, interval, lefts, nodes[middle - 1]) : bare;
      const both = totals(sum(weights, samples, same), sum(gaussWeights, samples, same));
      const mean = lane(both, 0).times(0.5);
      return [both, sum(weights, samples, (y) => y.abs()), sum(weights, samples, (y) => y.minus(mean).abs())];
    },
    estimates,
  };
}

const same = (y: Vector): Vector => y;

/** QUADPACK's error estimate, step for step as `recordEstimate` in the rules has it, with its reasons. */
function estimates(first: readonly Vector[], second: readonly Vector[], half: Vector): Estimates {
  const [fine, coarse] = [0, 1].map((i) => first[0].shuffle(second[0], i, i + 2));
  const [magnitude, deviation] = [1, 2].map((i) => totals(first[i], second[i]).times(half));
  const difference = fine.minus(coarse).times(half).abs();
  const ratio = difference.times(200).over(deviation);
  const scaled = deviation
    .eq(0)
    .select(difference, ratio.lt(1).select(deviation.times(ratio.times(ratio.sqrt())), deviation));
  const floor = magnitude.times(ROUNDING_LEVEL);
  const error = scaled.atLeast(floor.and(floor.gt(2 ** -1022)));
  return [fine.times(half), error, magnitude, error.eq(deviation).and(1)];
}
