import { kronrod21, legendreSeries } from "@quadkit/rules";
import fc from "fast-check";
import { expect, test } from "vitest";

function legendreSum(coefficients, t) {
  let [before, last, sum] = [0, 1, 0];
  for (const [k, c] of coefficients.entries()) {
    sum += c * last;
    [before, last] = [last, ((2 * k + 1) * t * last - k * before) / (k + 1)];
  }
  return sum;
}

test("recovers any series of degree 20 from its values at the Kronrod nodes", () => {
  const series = fc.array(fc.double({ min: -1, max: 1, noNaN: true }), { minLength: 21, maxLength: 21 });
  fc.assert(
    fc.property(series, (coefficients) => {
      const found = legendreSeries(kronrod21.nodes.map((t) => legendreSum(coefficients, t)));
      expect(found).toEqual(coefficients.map((c) => expect.closeTo(c, 13)));
    }),
  );
});

test("leaves no rounding in the series of a constant", () => {
  expect(legendreSeries(new Array(21).fill(0.1)).map(Math.abs)).toEqual([0.1, ...new Array(20).fill(0)]);
});
