import {
  algebraicLogMoments,
  algebraicMoments,
  applyRule,
  cauchyMoments,
  chebyshevCoefficients,
  chebyshevSeries,
  clenshawCurtis,
  type Estimate,
  fourierMoments,
  gaussHermite,
  gaussJacobi,
  gaussKronrod,
  gaussLaguerre,
  gaussLegendre,
  type KronrodRule,
  kronrod15,
  kronrod21,
  legendreSeries,
  locateChebyshev,
  type NodesAndWeights,
  pattersonRules,
  productEstimate,
  type Rule,
} from "quadkit/rules";
import { column, doubles, f, flag, n, via } from "./given.js";

export let estimate = { a: n, b: n, value: n, error: n, magnitude: n, crude: flag };
estimate = via<Estimate>(estimate);

class Midpoint implements Rule {
  readonly size: number = 1;
  locate = ({ a, b }: Estimate, xs: Float64Array, offset: number): number => {
    xs[offset] = (a + b) / 2;
    return 1;
  };
  estimate = (interval: Estimate, ys: Float64Array, offset: number): void => {
    interval.value = interval.error = interval.magnitude = ys[offset] * (interval.b - interval.a);
    interval.crude = flag;
  };
}
via<Rule>(new Midpoint()) satisfies Midpoint;
applyRule(new Midpoint(), f, n, n) satisfies { value: number; error: number };

let table = { nodes: doubles, weights: doubles };
table = via<NodesAndWeights>(table);
table = clenshawCurtis(n);
table = gaussHermite(n);
table = gaussJacobi(n, n, n);
table = gaussLaguerre(n);
table = gaussLaguerre(n, n);
table = gaussLegendre(n);
pattersonRules() satisfies NodesAndWeights[];

let kronrod = { ...new Midpoint(), ...table, gaussWeights: doubles };
kronrod = via<KronrodRule>(kronrod);
[kronrod15, kronrod21, gaussKronrod(n)] satisfies KronrodRule[];

for (const moments of [algebraicLogMoments, algebraicMoments, cauchyMoments, fourierMoments]) {
  moments(n) satisfies Float64Array;
  moments(n, doubles) satisfies Float64Array;
}
chebyshevCoefficients(f, n, n, n) satisfies Float64Array;
chebyshevSeries(doubles, n, doubles, doubles);
legendreSeries(column) satisfies number[];
locateChebyshev({ a: n, b: n }, doubles, n) satisfies number;
productEstimate(estimate, doubles, n, doubles);
