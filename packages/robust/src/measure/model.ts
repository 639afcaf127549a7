import type { Cell } from "../mesh/cell.js";
import { differentiate, sumAtNodes } from "../model/legendre.js";
import { POSITIONS } from "../model/nodes.js";
import { Piece, plainExponent } from "../model/piece.js";
import { fitPower, isRoughAtStart, smoothPart } from "./exponent.js";

/** Between these shifts, as shares of a cell, the rounding of the nodes matters and can be undone. */
const LEAST_SHIFT = 2 ** -46;
const GREATEST_SHIFT = 1e-3;

/** The best model of one component on a cell. */
export function modelOn(cell: Cell, ys: readonly number[]): Piece {
  const { chart } = cell;
  const exponent = plainExponent(chart);
  const linear = chart.kind === "linear";
  const distances = linear ? undefined : sampledDistances(cell);
  let piece = new Piece(chart, exponent, distances ? smoothPart(chart, exponent, distances, ys) : ys);

  if (cell.near.open && !cell.far.open && piece.tail > piece.noise) {
    const singular = !linear || (!piece.resolved && isRoughAtStart(piece));
    if (singular) piece = fitPower(piece, distances ?? sampledDistances(cell), ys) ?? piece;
  }
  const finest = linear ? chart.scale : Math.min(chart.from * chart.scale, chart.to);
  const shift = (Number.EPSILON * Math.abs(chart.origin)) / finest;
  return shift > LEAST_SHIFT && shift < GREATEST_SHIFT ? undoRounding(piece, cell) : piece;
}

function sampledDistances({ xs, chart }: Cell): number[] {
  return xs.map((x) => chart.distanceOf(x));
}

/** Far from 0, a node lands on the nearest double. The slope of the model carries its sample back. */
function undoRounding(piece: Piece, cell: Cell): Piece {
  const { chart, exponent } = piece;
  const slopes = sumAtNodes(differentiate(piece.series));
  const samples = piece.samples.map((h, i) => {
    const shift = chart.positionAt(chart.distanceOf(cell.xs[i])) - POSITIONS[i];
    return h - 2 * shift * slopes[i];
  });
  return new Piece(chart, exponent, samples);
}
