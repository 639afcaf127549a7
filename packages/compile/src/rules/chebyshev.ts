import { chebyshevSeries, locateChebyshev } from "@quadkit/rules";
import { MOMENTS } from "../layout.js";
import { sumOf, Vector } from "../wasm/vector.js";
import {
  type Estimates,
  oneAt,
  type Samples,
  type Span,
  swapped,
  totals,
  twoAt,
  type VectorRule,
} from "./vector-rule.js";
import { waveFactors } from "./weights.js";

const DEGREE = 24;
const MIDDLE = DEGREE / 2;

/** The Chebyshev series of the samples, against `MOMENTS`. Even terms stand in the first lane, odd in the second. */
interface Products {
  readonly coefficients: readonly Vector[];
  readonly terms: readonly Vector[];
  /** The sums of the terms at degree 24 and at degree 12. */
  readonly fine: Vector;
  readonly coarse: Vector;
}

/** As `productEstimate`. Its error is only a rough bound. */
export const productRule = (): VectorRule =>
  chebyshev((_, { terms, fine, coarse }) => {
    const both = totals(fine, coarse);
    return [both, both.minus(swapped(both)).abs(), sizeOf(terms), Vector.of(1)];
  });

/** About the centre, the even terms meet the cosine of the wave and the odd terms its sine. */
export const waveRule = (): VectorRule =>
  chebyshev(({ half }, { coefficients, fine, coarse }) => {
    const factors = waveFactors().times(half);
    const both = totals(factors.times(fine), factors.times(fine.minus(coarse)).abs());
    return [both, swapped(both), sizeOf(coefficients).times(half), Vector.of(0)];
  });

function sizeOf(terms: readonly Vector[]): Vector {
  const sum = sumOf(terms.map((term) => term.abs()));
  return sum.plus(swapped(sum));
}

/** A rule for one interval at a time, in which each vector holds a point and its mirror image. */
function chebyshev(estimate: (interval: Span, products: Products) => Estimates): VectorRule {
  const points = new Float64Array(DEGREE + 1);
  locateChebyshev({ a: -1, b: 1 }, points, 0);
  return {
    nodes: ({ a, b, centre, half }) => [
      a.shuffle(b, 0, 2),
      ...Array.from(points.subarray(1, MIDDLE), (t) => centre.plus(half.times(Vector.lanes(t, -t)))),
    ],
    sums: (interval, samples) => estimate(interval, productsOf(samples)),
    estimates: (only) => only as Estimates,
  };
}

/**
 * The sum of two mirrored samples gives the even coefficients and their difference the odd ones.
 * Summing the samples of even and of odd place apart gives c[k], c[24 − k] and the series of degree 12 at once.
 */
function productsOf({ ys, atCentre }: Samples): Products {
  const flip = Vector.lanes(1, -1);
  // Samples are measured from the centre one, so that a constant leaves no rounding in the series.
  const folded = ys.map((y) => y.minus(atCentre)).map((y) => y.times(flip).plus(swapped(y)));
  const cardinals = folded.map((_, j) => cardinalSeries(j));
  const partialSum = (k: number, parity: number): Vector =>
    sumOf(
      folded.flatMap((y, j) =>
        j % 2 === parity
          ? y.times(Vector.lanes(cardinals[j][k], k === MIDDLE ? 0 : cardinals[j][k + 1]))
          : [],
      ),
    );

  const constant = atCentre.times(Vector.lanes(1, 0));
  const middle = partialSum(MIDDLE, 0);
  const coefficients = [middle];
  const terms = [middle.times(oneAt(MOMENTS + MIDDLE))];
  const coarseTerms: Vector[] = [];
  for (let k = 0; k < MIDDLE; k += 2) {
    const [even, odd, moments] = [partialSum(k, 0), partialSum(k, 1), twoAt(MOMENTS + k)];
    const [sum, high] = [even.plus(odd), even.minus(odd)];
    const low = k === 0 ? sum.plus(constant) : sum;
    coefficients.push(low, high);
    terms.push(low.times(moments), high.times(swapped(twoAt(MOMENTS + DEGREE - k - 1))));
    coarseTerms.push((k === 0 ? even.plus(constant.times(0.5)) : even).times(moments));
  }
  return { coefficients, terms, fine: sumOf(terms), coarse: sumOf(coarseTerms).times(2).plus(terms[0]) };
}

/** The series of the samples that are 1 at point j and 0 at the others. */
function cardinalSeries(j: number): Float64Array {
  const [samples, series] = [new Float64Array(DEGREE + 1), new Float64Array(DEGREE + 1)];
  samples[j] = 1;
  chebyshevSeries(samples, 0, new Float64Array(MIDDLE + 1), series);
  return series;
}
