import fc from "fast-check";
import { expect, test } from "vitest";
import {
  gaussHermite,
  gaussJacobi,
  gaussLaguerre,
  gaussLegendre,
  type NodesAndWeights,
} from "../src/index.js";
import { ascends, errorUpToDegree, integrate, largestDifference, relativeError, uniform } from "./support.js";

interface Reference {
  rule: (...args: number[]) => NodesAndWeights;
  args: number[];
  index: number;
  node: number;
  weight: number;
}

// From mpmath at 70 digits: Newton's method on the classical polynomial, and the weight from its derivative.
const REFERENCES: Reference[] = [
  { rule: gaussLegendre, args: [1000], index: 0, node: -0.9999971112980756, weight: 7.413338416432072e-6 },
  {
    rule: gaussLegendre,
    args: [1000],
    index: 500,
    node: 0.0015700104800831938,
    weight: 0.003140018380182868,
  },
  { rule: gaussLegendre, args: [101], index: 51, node: 0.030946334564898204, weight: 0.03093645168859742 },
  {
    rule: gaussJacobi,
    args: [21, 0, -0.999999],
    index: 0,
    node: -0.9999999954648505,
    weight: 999994.948900337,
  },
  {
    rule: gaussJacobi,
    args: [21, 0, -0.999999],
    index: 1,
    node: -0.983399896224037,
    weight: 1.6748459657916481,
  },
  {
    rule: gaussJacobi,
    args: [21, -0.999999999999, -0.999999999999],
    index: 20,
    node: 0.9999999999999952,
    weight: 500011061102.598,
  },
  {
    rule: gaussJacobi,
    args: [200, 300, 20],
    index: 199,
    node: 0.6257219558521395,
    weight: 3.7395456409958245e-126,
  },
  {
    rule: gaussJacobi,
    args: [200, 2.5, -0.3],
    index: 0,
    node: -0.9999545122799474,
    weight: 0.01659603608688964,
  },
  {
    rule: gaussLaguerre,
    args: [1000, 0],
    index: 0,
    node: 0.0014450740675415123,
    weight: 0.003703171934719189,
  },
  {
    rule: gaussLaguerre,
    args: [180, 0],
    index: 179,
    node: 689.0123955715493,
    weight: 1.657367367484434e-298,
  },
  {
    rule: gaussLaguerre,
    args: [100, -0.999999999999],
    index: 0,
    node: 9.999778782803735e-15,
    weight: 1000022122205.2333,
  },
  {
    rule: gaussLaguerre,
    args: [300, 166],
    index: 299,
    node: 1473.253811407687,
    weight: 4.7221232738326214e-113,
  },
  { rule: gaussHermite, args: [1000], index: 500, node: 0.03511529734232677, weight: 0.07014406223361637 },
  { rule: gaussHermite, args: [351], index: 0, node: -25.89033604767047, weight: 4.205390252170502e-292 },
];

const size = fc.integer({ min: 1, max: 30 });
const exponent = uniform(-0.999, 8);

test.each(REFERENCES)(
  "$rule.name $args is correctly rounded at index $index",
  ({ rule, args, index, node, weight }) => {
    const { nodes, weights } = rule(...args);
    expect([nodes[index], weights[index]]).toEqual([node, weight]);
    expect(ascends(nodes)).toBe(true);
    expect(weights.every((w) => w >= 0 && w < Infinity)).toBe(true);
  },
);

test("Gauss–Legendre is exact up to degree 2n − 1", () => {
  for (let n = 1; n <= 40; n++) expect(errorUpToDegree(gaussLegendre(n), 2 * n - 1)).toBeLessThan(1e-14);
});

test("Gauss–Jacobi gives the moments of the beta distribution up to degree 2n − 1", () => {
  fc.assert(
    fc.property(size, exponent, exponent, (n, alpha, beta) => {
      const rule = gaussJacobi(n, alpha, beta);
      let exact = integrate(rule, () => 1);
      for (let k = 1; k < 2 * n; k++) {
        exact *= (beta + k) / (alpha + beta + 1 + k);
        expect(
          relativeError(
            integrate(rule, (x) => ((1 + x) / 2) ** k),
            exact,
          ),
        ).toBeLessThan(1e-12);
      }
    }),
  );
});

test.each([-1 + 2 ** -53, -1 + 1e-9, -0.5, 3, 900])(
  "the weights for (1 + x)^%d add up to its integral",
  (p) => {
    expect(
      relativeError(
        integrate(gaussJacobi(21, 0, p), () => 1),
        (2 * 2 ** p) / (p + 1),
      ),
    ).toBeLessThan(1e-15);
  },
);

test("Gauss–Jacobi has the Chebyshev rules of the first and third kinds as cases", () => {
  for (const n of [1, 7, 8, 50, 51]) {
    const first = gaussJacobi(n, -0.5, -0.5);
    const angles = Array.from({ length: n }, (_, i) => ((i + 0.5) * Math.PI) / n);
    expect(
      largestDifference(
        first.nodes,
        angles.map((angle) => -Math.cos(angle)),
      ),
    ).toBeLessThan(1e-15);
    expect(
      largestDifference(
        first.weights,
        angles.map(() => Math.PI / n),
      ),
    ).toBeLessThan(1e-15 / n);

    const third = gaussJacobi(n, -0.5, 0.5);
    const nodes = angles.map((_, i) => -Math.cos(((i + 1) * Math.PI) / (n + 0.5)));
    expect(largestDifference(third.nodes, nodes)).toBeLessThan(1e-15);
    expect(
      largestDifference(
        third.weights,
        nodes.map((x) => (Math.PI * (1 + x)) / (n + 0.5)),
      ),
    ).toBeLessThan(1e-15);
  }
});

test("Gauss–Laguerre gives the factorials up to degree 2n − 1", () => {
  fc.assert(
    fc.property(size, fc.nat(5), (n, alpha) => {
      const rule = alpha === 0 ? gaussLaguerre(n) : gaussLaguerre(n, alpha);
      let exact = [1, 1, 2, 6, 24, 120][alpha];
      for (let k = 0; k < 2 * n; exact *= ++k + alpha) {
        expect(
          relativeError(
            integrate(rule, (x) => x ** k),
            exact,
          ),
        ).toBeLessThan(1e-14);
      }
    }),
  );
});

test("Gauss–Hermite gives the moments of a Gaussian up to degree 2n − 1", () => {
  for (let n = 1; n <= 30; n++) {
    const rule = gaussHermite(n);
    let exact = Math.sqrt(Math.PI);
    for (let k = 0; k < n; exact *= k++ + 0.5) {
      expect(
        relativeError(
          integrate(rule, (x) => x ** (2 * k)),
          exact,
        ),
      ).toBeLessThan(1e-14);
    }
  }
});

test("an even weight gives an exactly symmetric rule", () => {
  for (const { nodes, weights } of [gaussLegendre(33), gaussHermite(34), gaussJacobi(35, 1.5, 1.5)]) {
    expect(nodes.map((x) => 0 - x).reverse()).toEqual(nodes);
    expect(weights.slice().reverse()).toEqual(weights);
  }
});

test.each([0, 1.5, 5001, 1e12, Number.NaN])("every family refuses %d nodes", (n) => {
  for (const rule of [
    gaussLegendre,
    gaussHermite,
    gaussLaguerre,
    (count: number) => gaussJacobi(count, 0, 0),
  ]) {
    expect(() => rule(n)).toThrow(new RangeError(`n must be an integer from 1 to 5000; received ${n}`));
  }
});

test("an exponent is refused if the weight is not integrable or its integral overflows", () => {
  expect(() => gaussJacobi(5, -1, 0)).toThrow(
    new RangeError("alpha must be a finite number above -1; received -1"),
  );
  expect(() => gaussJacobi(5, 0, undefined as never)).toThrow(
    new TypeError("beta must be a finite number above -1; received undefined"),
  );
  expect(() => gaussJacobi(5, 0, 2000)).toThrow(/^alpha and beta .* received 0 and 2000$/);
  expect(() => gaussJacobi(5, 1e20, 1e20)).toThrow(/^alpha must be at most/);
  expect(() => gaussLaguerre(5, 200)).toThrow(new RangeError("alpha must be at most 166; received 200"));
});
