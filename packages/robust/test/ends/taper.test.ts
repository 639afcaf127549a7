import { Chart, Piece, POSITIONS } from "@quadkit/piecewise";
import fc from "fast-check";
import { expect, it } from "vitest";
import { End } from "../../src/engine/ends/end.js";
import { taperedIntegral } from "../../src/engine/ends/taper.js";

const TAIL = End.at(Infinity, 1, { stops: [0, Infinity] });

/** f from 0 on, in pieces of one width. */
const piecesOf = (f, count, width) =>
  Array.from({ length: count }, (_, i) => Chart.between(i * width, (i + 1) * width)).map((chart) =>
    Piece.through(
      chart,
      POSITIONS.map((u) => f(chart.xAt(u))),
    ),
  );

// The taper is the chance that T (3 + u)/2 exceeds x, where the density of u on [−1, 1] is Kaiser's window.
const BETA = 38;
/** The mean of cos wu. */
function transform(w) {
  const root = Math.sqrt(Math.abs(BETA ** 2 - w * w));
  return (w < BETA ? Math.sinh(root) : Math.sin(root)) / root / (Math.sinh(BETA) / BETA);
}
/** Minus the second derivative of that at 0. */
const VARIANCE = (1 / Math.tanh(BETA) - 1 / BETA) / BETA;

it("gives 1 and 2x the first two moments of its cut-off", () => {
  fc.assert(
    fc.property(fc.double({ min: 1, max: 50, noNaN: true }), (T) => {
      expect(
        taperedIntegral(
          piecesOf(() => 1, 4, 25),
          TAIL,
          T,
        ) / T,
      ).toBeCloseTo(1.5, 13);
      expect(
        taperedIntegral(
          piecesOf((x) => 2 * x, 4, 25),
          TAIL,
          T,
        ) /
          T ** 2,
      ).toBeCloseTo(2.25 + VARIANCE / 4, 11);
    }),
  );
});

it.each([10, 40, 77, 150])("damps a wave by the transform of the window at T = %d", (T) => {
  const exact = 1 - Math.cos(1.5 * T) * transform(T / 2);
  expect(taperedIntegral(piecesOf(Math.sin, 100, 3), TAIL, T)).toBeCloseTo(exact, 12);
});

it("works in 1/x toward a point", () => {
  const pieces = piecesOf((x) => x ** -2, 100, 0.01).slice(4);
  expect(taperedIntegral(pieces, End.at(0, 1, { stops: [0, 1] }), 0.1)).toBeCloseTo(15 - 1, 11);
});
