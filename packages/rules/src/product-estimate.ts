import { chebyshevSeries } from "./chebyshev-series.generated.js";
import type { Estimate } from "./rule.js";

const degree12 = /* @__PURE__ */ new Float64Array(13);
const degree24 = /* @__PURE__ */ new Float64Array(25);

/**
 * The modified Clenshaw–Curtis rule: fills in `interval` from the samples of g at the points of
 * `locateChebyshev` and the first 25 Chebyshev moments of a weight. The value comes from the series of
 * degree 24, and the error is its distance from that of degree 12. Both are in the units of the moments.
 */
export function productEstimate(
  interval: Estimate,
  ys: Float64Array,
  offset: number,
  moments: Float64Array,
): void {
  chebyshevSeries(ys, offset, degree12, degree24);
  let coarse = 0;
  let fine = 0;
  let magnitude = 0;
  for (let k = 0; k < 13; k++) coarse += degree12[k] * moments[k];
  for (let k = 0; k < 25; k++) {
    const term = degree24[k] * moments[k];
    fine += term;
    magnitude += Math.abs(term);
  }
  interval.value = fine;
  interval.error = Math.abs(fine - coarse);
  interval.magnitude = magnitude;
}
