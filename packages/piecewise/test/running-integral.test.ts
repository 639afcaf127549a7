import { Chart, Piece, POSITIONS, RunningIntegral } from "@quadkit/piecewise";
import fc from "fast-check";
import { expect, it } from "vitest";
import {
  between,
  decades,
  evenPieces,
  expectRelative,
  expectWithin,
  pieceOf,
  powerPiece,
} from "./support.js";

const { exp, expm1, log, log1p } = Math;

/** ∫ tᵖ dt from a to x, with no cancellation. */
function powerIntegral(p, a, x) {
  if (a === 0 || a === Infinity) return x ** (p + 1) / (p + 1);
  const logRatio = x < a / 2 ? log(x / a) : log1p((x - a) / a);
  return p === -1 ? logRatio : (a ** (p + 1) * expm1((p + 1) * logRatio)) / (p + 1);
}

/** Points at every scale of distance from either end of a range. */
const placesIn = (left, right) =>
  fc
    .tuple(fc.boolean(), fc.oneof(decades(-15, 0), decades(-60, 60)))
    .map(([fromLeft, gap]) => (fromLeft || right === Infinity ? left + gap : right - gap))
    .filter((x) => left < x && x < right);

const ones = POSITIONS.map(() => 1);
const tail = new Chart(0, 1, Infinity, 1);

it.each([
  ["a linear piece", pieceOf((x) => x * x, Chart.between(1, 2)), [2], 1, 2],
  ["a linear piece that runs leftward", pieceOf((x) => x * x, Chart.between(2, 1)), [2], 1, 2],
  ["a logarithmic piece", pieceOf((x) => 1 / x, new Chart(0, 1, 3, 1e9)), [-1], 3, 1e9],
  ["a root", powerPiece(0.5, 1), [0.5, 1.5], 0, 1],
  ["a barely integrable end", powerPiece(2 ** -20 - 1, 1), [2 ** -20 - 1, 2 ** -20], 0, 1],
  ["a tail", pieceOf((x) => x ** -2 + x ** -3, tail), [-2, -3], 1, Infinity],
  ["a heavy tail", new Piece(tail, 1 + 2 ** -10, ones), [-1 - 2 ** -10], 1, Infinity],
])("keeps its relative accuracy from either end of %s", (_, piece, powers, left, right) => {
  for (const [from, a] of [
    ["left", left],
    ["right", right],
  ] as const) {
    const integral = new RunningIntegral([piece], { from });
    expect(integral.at(a)).toEqual({ value: 0, error: 0 });
    fc.assert(
      fc.property(placesIn(left, right), (x) => {
        const exact = powers.reduce((sum, p) => sum + powerIntegral(p, a, x), 0);
        const { value, error } = integral.at(x);
        expectRelative(value, exact);
        expect(error).toBeLessThan(1e-12 * Math.abs(exact));
      }),
    );
  }
});

it("is accurate at the low end of an exponential that spans 21 decades", () => {
  const integral = new RunningIntegral(evenPieces((x) => exp(50 * x), 64));
  fc.assert(fc.property(placesIn(0, 1), (x) => expectRelative(integral.at(x).value, expm1(50 * x) / 50)));
});

it("covers the truth with 20,000 pieces", () => {
  const integral = new RunningIntegral(
    evenPieces((x) => 2 * x, 20_000),
    { from: "right" },
  );
  fc.assert(
    fc.property(between(0, 1), (x) => {
      const { value, error } = integral.at(x);
      expectWithin(value, (x - 1) * (x + 1), Math.min(error, 1e-13));
    }),
  );
});

it("charges only the uncertainty and the jumps that it has passed", () => {
  const pieces = evenPieces(() => 1, 2).map((piece, i) => piece.withUncertainty(i === 0 ? 1e-6 : 1e-2));
  const jumps = [{ x: 0.5, mass: 1e-4 }];
  const [left, right] = (["left", "right"] as const).map(
    (from) => new RunningIntegral(pieces, { jumps, from }),
  );
  expectRelative(left.at(0.25).error, 0.25e-6, 1e-6);
  expectRelative(left.at(0.5).error, 0.5e-6 + 1e-4, 1e-6);
  expectRelative(right.at(0.75).error, 0.25e-2, 1e-6);
  expectRelative(right.at(0.25).error, 0.5e-2 + 1e-4 + 0.25e-6, 1e-6);
});

it("charges an unresolved piece in full as soon as it is entered", () => {
  const kink = pieceOf((x) => Math.abs(x - 0.3), Chart.between(0, 1)).withUncertainty(1e-3);
  expectRelative(new RunningIntegral([kink]).at(1e-9).error, 1e-3, 1e-6);
});

it("counts a gap between pieces as 0", () => {
  const [first, , last] = evenPieces(() => 3, 3);
  const integral = new RunningIntegral([first, last]);
  expectRelative(integral.at(0.5).value, 1);
  expectRelative(integral.at(1).value, 2);
});
