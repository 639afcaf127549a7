import { AlgebraicKernel, CauchyKernel, Chart, decayRate, FourierKernel, Piece } from "@quadkit/piecewise";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  against,
  between,
  decades,
  expectRelative,
  expectWithin,
  pieceOf,
  powerPiece,
  signs,
} from "./support.js";

const { abs, atan, cos, exp, log, log1p, sin, sqrt, E, PI } = Math;
const units = fc.constantFrom(Chart.between(0, 1), Chart.between(1, 0));
const inverseSquare = pieceOf((x) => 1 / (x * x), new Chart(0, 1, Infinity, 1));

describe("the Fourier kernel", () => {
  it("integrates eˣ at any frequency", () => {
    fc.assert(
      fc.property(units, signs, decades(-6, 12), (chart, sign, size) => {
        const w = sign * size;
        const { value, sine } = against(new FourierKernel(w, "cos"), pieceOf(exp, chart));
        expectWithin(value, (E * (cos(w) + w * sin(w)) - 1) / (1 + w * w), 1e-12 / (1 + size));
        expectWithin(sine, (E * (sin(w) - w * cos(w)) + w) / (1 + w * w), 1e-12 / (1 + size));
      }),
    );
  });

  it("gives Fresnel's integrals from a singular piece and a tail", () => {
    const root = powerPiece(-0.5);
    const tail = new Piece(inverseSquare.chart, 0.5, root.samples);
    fc.assert(
      fc.property(decades(-2, 6), (w) => {
        const [near, far] = [root, tail].map((piece) => against(new FourierKernel(w, "cos"), piece));
        expectRelative(near.value + far.value, sqrt(PI / (2 * w)), 1e-11);
        expectRelative(near.sine + far.sine, sqrt(PI / (2 * w)), 1e-11);
      }),
    );
  });
});

describe("the Cauchy kernel", () => {
  it("integrates x² with the pole inside or outside", () => {
    fc.assert(
      fc.property(units, between(-3, 3), (chart, c) => {
        fc.pre(c !== 0 && c !== 1);
        const { value } = against(
          new CauchyKernel(c),
          pieceOf((x) => x * x, chart),
        );
        expectWithin(value, 0.5 + c + c * c * log(abs((1 - c) / c)), 1e-13);
      }),
    );
  });

  it("integrates a singular piece and a tail", () => {
    fc.assert(
      fc.property(decades(-1, 6), (d) => {
        const kernel = new CauchyKernel(-d);
        expectRelative(against(kernel, powerPiece(-0.5)).value, (2 * atan(1 / sqrt(d))) / sqrt(d), 1e-12);
        expectRelative(against(kernel, inverseSquare).value, (d - log1p(d)) / (d * d), 1e-12);
      }),
    );
  });

  it("reports the value at a pole on an end as a residue", () => {
    expectRelative(against(new CauchyKernel(1), pieceOf(exp, Chart.between(0, 1))).residue, E);
  });
});

describe("the algebraic kernel", () => {
  const one = powerPiece(0);

  it("gives the beta function B(1 + α, 1 − α)", () => {
    fc.assert(
      fc.property(between(0.01, 0.99), (alpha) => {
        const kernel = new AlgebraicKernel(
          { x: 0, exponent: alpha, log: false },
          { x: 1, exponent: -alpha, log: false },
        );
        expectRelative(against(kernel, one).value, (PI * alpha) / sin(PI * alpha), 1e-12);
      }),
    );
  });

  it("integrates a power times a logarithm at either limit", () => {
    fc.assert(
      fc.property(fc.constantFrom(0, 1), between(-0.99, 4), (x, exponent) => {
        const { value } = against(new AlgebraicKernel({ x, exponent, log: true }), one);
        expectRelative(value, -1 / (1 + exponent) ** 2, 1e-12);
      }),
    );
  });

  describe.each([1, -1])("with a logarithm whose limit is at %d", (x) => {
    const kernel = new AlgebraicKernel({ x, exponent: 0, log: true });
    const pole = (width) =>
      new Piece(
        Chart.between(0, x * width),
        -1,
        one.samples.map(() => 1 / width),
      );

    it("has a simple zero one unit away, and none elsewhere", () => {
      expect([0, 2 * x, x, x / 2].map((at) => kernel.orderAt(at))).toEqual([1, 1, 0, 0]);
      expect(new AlgebraicKernel({ x, exponent: 0.5, log: false }).orderAt(0)).toBe(0);
    });

    it("cancels a pole there, to every digit however narrow the piece", () => {
      fc.assert(
        fc.property(decades(-30, -0.5), (width) => {
          // ∫ ln(1 − d)/d = −Li₂(width)
          const terms = Array.from({ length: 40 }, (_, k) => width ** (k + 1) / (k + 1) ** 2);
          expectRelative(against(kernel, pole(width)).value, -terms.reduce((sum, term) => sum + term));
        }),
      );
    });
  });
});

it("lets an oscillation make a slow tail converge", () => {
  expect(decayRate(Infinity, 0.5, undefined)).toBe(-0.5);
  expect(decayRate(Infinity, 0.5, new FourierKernel(1, "sin"))).toBe(0.5);
});
