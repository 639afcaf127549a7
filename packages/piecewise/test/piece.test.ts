import { Chart } from "@quadkit/piecewise";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { between, expectRelative, expectWithin, pieceOf, powerPiece } from "./support.js";

const { abs, exp, log, E } = Math;

/** A chart, a function that it suits, and its integral there. */
const KINDS = [
  ["linear", Chart.between(1, 0), exp, E - 1],
  ["logarithmic", new Chart(0, 1, 1, 1e6), (x) => log(x) / x, log(1e6) ** 2 / 2],
  ["reciprocal", new Chart(0, -1, Infinity, 1), (x) => exp(1 / x) / (x * x), 1 - 1 / E],
] as const;

describe.each(KINDS)("on a %s chart", (kind, chart, f, integral) => {
  it("a position and a distance are inverses", () => {
    expect(chart.kind).toBe(kind);
    fc.assert(
      fc.property(between(0, 1), (u) => expectWithin(chart.positionAt(chart.distanceAt(u)), u, 1e-15)),
    );
  });

  it("a piece has the integral and the values of its function", () => {
    const piece = pieceOf(f, chart);
    expect(piece.resolved).toBe(true);
    expectRelative(piece.integral(), integral);
    fc.assert(
      fc.property(between(0.01, 1), (u) =>
        expectRelative(piece.valueAt(chart.xAt(u)), f(chart.xAt(u)), 1e-12),
      ),
    );
  });
});

it("integrates any polynomial of degree 20, on the whole chart and on a part", () => {
  fc.assert(
    fc.property(fc.array(between(-1, 1), { maxLength: 21 }), between(0, 1), (coefficients, cut) => {
      const primitive = (x) => coefficients.reduce((sum, c, k) => sum + (c * x ** (k + 1)) / (k + 1), 0);
      const piece = pieceOf((x) => coefficients.reduceRight((sum, c) => c + x * sum, 0), Chart.between(0, 1));
      expectWithin(piece.integral(), primitive(1), 1e-14);
      expectWithin(piece.restrict(Chart.between(cut, 1)).integral(), primitive(1) - primitive(cut), 1e-13);
    }),
  );
});

it("integrates a polynomial under any integrable power", () => {
  fc.assert(
    fc.property(between(-0.99, 5), (p) =>
      expectRelative(powerPiece(p, 1).integral(), 1 / (p + 1) + 1 / (p + 2)),
    ),
  );
});

it("does not call a kink resolved", () => {
  expect(pieceOf((x) => abs(x - 0.3), Chart.between(0, 1)).resolved).toBe(false);
});
