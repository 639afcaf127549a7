import { Chart, integrateAgainst, type Kernel, Piece, POSITIONS, Sum } from "@quadkit/piecewise";
import fc from "fast-check";
import { expect } from "vitest";

/** Evenly spread, unlike `fc.double`, which favours tiny numbers. */
export const between = (low: number, high: number) =>
  fc.noBias(fc.integer({ min: 1, max: 999_999 })).map((n) => low + ((high - low) * n) / 1e6);

export const decades = (low: number, high: number) => between(low, high).map((power) => 10 ** power);

export const signs = fc.constantFrom(1, -1);

export const pieceOf = (f: (x: number) => number, chart: Chart) =>
  Piece.through(
    chart,
    POSITIONS.map((u) => f(chart.xAt(u))),
  );

/** The piece xᵖ (1 + slope · x) on [0, 1]. */
export const powerPiece = (p: number, slope = 0) =>
  new Piece(
    Chart.between(0, 1),
    p,
    POSITIONS.map((u) => 1 + slope * u),
  );

/** Equal pieces over [0, 1]. Every third chart runs from right to left. */
export const evenPieces = (f: (x: number) => number, count: number) =>
  Array.from({ length: count }, (_, i) => {
    const [left, right] = [i / count, (i + 1) / count];
    return pieceOf(f, i % 3 === 2 ? Chart.between(right, left) : Chart.between(left, right));
  });

export function against(kernel: Kernel, piece: Piece): Sum {
  const sum = new Sum();
  integrateAgainst(kernel, piece, sum);
  return sum;
}

export function expectWithin(value: number, exact: number, tolerance: number): void {
  expect(Math.abs(value - exact), `${value} in place of ${exact}`).toBeLessThanOrEqual(tolerance);
}

export const expectRelative = (value: number, exact: number, tolerance = 1e-13) =>
  expectWithin(value, exact, tolerance * Math.abs(exact));
