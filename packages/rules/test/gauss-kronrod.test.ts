import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { kronrodTable } from "../scripts/kronrod-source.js";
import { gaussKronrod, gaussLegendre, kronrod15, kronrod21, type Rule } from "../src/index.js";
import { loopingKronrodRule } from "../src/kronrod-rule.js";
import { KRONROD_15, KRONROD_21 } from "../src/kronrod-tables.generated.js";
import { ascends, between, errorUpToDegree, interval, relativeError, uniform } from "./support.js";

function estimate(rule: Rule, f: (x: number) => number, a: number, b: number) {
  const result = interval(a, b);
  const xs = new Float64Array(rule.size);
  rule.locate(result, xs, 0);
  rule.estimate(result, xs.map(f), 0);
  return result;
}

describe("the nodes and weights", () => {
  test.each([3, 5, 7, 15, 21, 31, 41, 51, 61, 63, 201, 1001])("of %i nodes have the full degree", (count) => {
    const rule = gaussKronrod(count);
    const n = (count - 1) / 2;
    expect([rule.size, rule.nodes.length]).toEqual([count, count]);
    expect(ascends(rule.nodes)).toBe(true);
    expect(errorUpToDegree(rule, 3 * n + 1)).toBeLessThan(1e-16 * (count + 20));

    const gauss = gaussLegendre(n);
    expect(rule.nodes.filter((_, i) => i % 2 === 1)).toEqual(gauss.nodes);
    expect(rule.gaussWeights).toEqual(
      rule.nodes.map((_, i) => (i % 2 === 1 ? gauss.weights[(i - 1) / 2] : 0)),
    );
  });

  test("are QUADPACK's published 33-digit values, correctly rounded", () => {
    expect(kronrod21.nodes[20]).toBe(Number("0.995657163025808080735527280689003"));
    expect(kronrod21.nodes[11]).toBe(Number("0.148874338981631210884826001129720"));
    expect(kronrod21.weights[0]).toBe(Number("0.011694638867371874278064396062192"));
    expect(kronrod21.weights[10]).toBe(Number("0.149445554002916905664936468389821"));
    expect(kronrod21.gaussWeights[1]).toBe(Number("0.066671344308688137593568809893332"));
    expect(gaussKronrod(61).nodes[60]).toBe(Number("0.999484410050490637571325895705811"));
    expect(gaussKronrod(61).gaussWeights[29]).toBe(Number("0.102852652893558840341285636705415"));
  });

  test.each([3, 5, 7, 9, 13, 19, 33, 47])(
    "computed for %i nodes match the BigInt generator to the bit",
    (count) => {
      const { nodes, weights, gaussWeights } = gaussKronrod(count);
      expect({ nodes: [...nodes], weights: [...weights], gaussWeights: [...gaussWeights] }).toEqual(
        kronrodTable(count),
      );
    },
  );

  test.each([9, 21, 31])("of %i nodes can be overwritten without harm", (count) => {
    const rule = gaussKronrod(count);
    for (const array of [rule.nodes, rule.weights, rule.gaussWeights]) array.fill(Number.NaN);
    expect(estimate(rule, (x) => x * x, 0, 3).value).toBeCloseTo(9, 13);
    expect(errorUpToDegree(gaussKronrod(count), count)).toBeLessThan(1e-14);
    expect(errorUpToDegree(kronrod21, 31)).toBeLessThan(1e-14);
  });

  test.each([1, 20, 2.5, -3, Number.NaN, 1003, 1e9 + 1])("are refused for a count of %d", (count) => {
    expect(() => gaussKronrod(count)).toThrow(
      new RangeError(`count must be an odd integer from 3 to 1001; received ${count}`),
    );
  });
});

describe.each([9, 15, 21, 31])("the rule of %i nodes", (count) => {
  const rule = gaussKronrod(count);

  test("writes its abscissae from the offset on and nowhere else", () => {
    const xs = new Float64Array(count + 3).fill(-7);
    expect(rule.locate(interval(1, 6), xs, 2)).toBe(count);
    expect([...xs]).toEqual([-7, -7, ...rule.nodes.map((t) => 3.5 + 2.5 * t), -7]);
  });

  test("spans the widest interval without overflow", () => {
    const { value } = estimate(rule, (x) => (x / 1e308) ** 2 / 1e10, -1.5e308, 1.5e308);
    expect(relativeError(value, 2.25e298)).toBeLessThan(1e-14);
  });

  test("integrates powers exactly on any interval", () => {
    fc.assert(
      fc.property(fc.nat(count), uniform(0, 5), uniform(1, 5), (power, a, length) => {
        const b = a + length;
        const exact = (b ** (power + 1) - a ** (power + 1)) / (power + 1);
        return relativeError(estimate(rule, (x) => x ** power, a, b).value, exact) < 1e-14;
      }),
    );
  });

  test("claims no error below 50 ε times the integral of |f|", () => {
    const { magnitude, error, crude } = estimate(rule, (x) => -x, 0, 2);
    expect(magnitude).toBeCloseTo(2, 14);
    expect(error).toBe(50 * Number.EPSILON * magnitude);
    expect(crude).toBe(false);
  });

  test("falls back on the integral of |f − mean|, and calls that crude, when f is unresolved", () => {
    const spike = (x: number) => (x === 0 ? 1 : 0);
    const weight = rule.weights[(count - 1) / 2];
    const { error, crude } = estimate(rule, spike, -1, 1);
    expect(error).toBeCloseTo(weight * (2 - weight), 14);
    expect(crude).toBe(true);
  });

  test("gives a value that is not finite if any one sample is not", () => {
    for (const bad of [Number.NaN, Infinity, -Infinity]) {
      for (let i = 0; i < count; i++) {
        const result = interval(0, 1);
        rule.estimate(result, new Float64Array(count).fill(bad, i, i + 1), 0);
        expect(Number.isFinite(result.value)).toBe(false);
      }
    }
  });
});

// From scipy.integrate.quad(f, a, b, limit=1) in SciPy 1.10, which applies QUADPACK's QK21 once.
test.each([
  ["√x", Math.sqrt, 0, 1, 0.6666714560647555, 0.004949759040028709],
  ["1 / (1 + 25x²)", (x: number) => 1 / (1 + 25 * x * x), -1, 2, 0.5688628958744231, 0.5866876148649997],
  ["x²", (x: number) => x * x, 0, 3, 9.000000000000002, 9.992007221626411e-14],
])("kronrod21 gives QUADPACK's value and error for %s", (_, f, a, b, value, error) => {
  const result = estimate(kronrod21, f, a, b);
  expect(result.value).toBe(value);
  expect(relativeError(result.error, error)).toBeLessThan(1e-15);
});

test.each([
  [15, kronrod15, KRONROD_15],
  [21, kronrod21, KRONROD_21],
])("the unrolled kernel of %i nodes agrees with the loop to the bit", (count, unrolled, table) => {
  const samples = fc.array(between(-1e6, 1e6), { minLength: count + 2, maxLength: count + 2 });
  fc.assert(
    fc.property(samples, (ys) => {
      const [fast, plain] = [unrolled, loopingKronrodRule(table)].map((rule) => {
        const result = interval(-1, 2);
        rule.estimate(result, Float64Array.from(ys), 2);
        return result;
      });
      expect(fast).toEqual(plain);
    }),
  );
});
