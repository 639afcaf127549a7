import { Chart, Piece, POSITIONS } from "@quadkit/piecewise";
import fc from "fast-check";
import { expect, it } from "vitest";
import { End } from "../../../src/engine/ends/end.js";
import { taperedIntegral } from "../../../src/engine/ends/taper.js";

const TAIL = End.at(Infinity, 1, { stops: [0, Infinity] });

/** f from 0 on, in pieces of one width. */
const piecesOf = (f, count, width) =>
  Array.from({ length: count }, (_, i) => Chart.between(i * width, (i + 1) * width)).map((chart) =>
    Piece.through(
      chart,
      POSITIONS.map((u) => f(chart.xAt(u))),
    ),
  );

// The taper is the chance that a normal variable of mean 3T/2 and variance T²/288 exceeds x.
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
      ).toBeCloseTo(2.25 + 1 / 288, 11);
    }),
  );
});

it.each([10, 40, 150])("damps a wave by a Gaussian in T = %d", (T) => {
  const exact = 1 - Math.cos(1.5 * T) * Math.exp(-(T * T) / 576);
  expect(taperedIntegral(piecesOf(Math.sin, 100, 3), TAIL, T)).toBeCloseTo(exact, 12);
});

it("works in 1/x toward a point", () => {
  const pieces = piecesOf((x) => x ** -2, 100, 0.01).slice(4);
  expect(taperedIntegral(pieces, End.at(0, 1, { stops: [0, 1] }), 0.1)).toBeCloseTo(15 - 1, 11);
});
