import { Piece, POSITIONS } from "@quadkit/piecewise";
import type { Cell } from "../mesh/cell.js";
import { NODES, perNode } from "../model/nodes.js";
import { fitPower, isRoughAtStart } from "./exponent.js";

/** Between these shifts, as shares of a cell, the rounding of the nodes matters and can be undone. */
const LEAST_SHIFT = 2 ** -46;
const GREATEST_SHIFT = 1e-3;
/** It is undone only if it can be a good part of the tail, and is not far below the tolerance. */
const SHIFT_IN_TAIL = 64;
const SHIFT_IN_TOLERANCE = 1e-3;

const LOG_POSITIONS = /* @__PURE__ */ POSITIONS.map(Math.log);

/** The best model of one component on a cell. */
export function modelOn(cell: Cell, ys: readonly number[], relTol: number): Piece {
  const { chart } = cell;
  const linear = chart.kind === "linear";
  let piece = Piece.through(chart, ys, linear ? undefined : cell.xs.map((x) => chart.distanceOf(x)));

  if (cell.near.open && !cell.far.open && piece.tail > piece.noise) {
    if (!linear || (!piece.resolved && isRoughAtStart(piece))) piece = withPower(cell, piece, ys) ?? piece;
  }
  const finest = linear ? chart.scale : Math.min(chart.from * chart.scale, chart.to);
  const shift = (Number.EPSILON * Math.abs(chart.origin)) / finest;
  if (shift < LEAST_SHIFT || shift > GREATEST_SHIFT || shift < SHIFT_IN_TOLERANCE * relTol) return piece;
  return piece.tail < SHIFT_IN_TAIL * shift * piece.size ? piece.sampledAt(sampledPositions(cell)) : piece;
}

function withPower(cell: Cell, plain: Piece, ys: readonly number[]): Piece | undefined {
  if (cell.chart.origin === 0) return fitPower(plain, ys, POSITIONS, LOG_POSITIONS);
  // Beside any other point the nodes round, and a power must be taken of the true distance.
  const positions = sampledPositions(cell);
  const logs = perNode();
  for (let i = 0; i < NODES; i++) {
    const excess = positions[i] / POSITIONS[i] - 1;
    logs[i] = Math.abs(excess) < 1e-8 ? LOG_POSITIONS[i] + excess : Math.log(positions[i]);
  }
  return fitPower(plain, ys, positions, logs);
}

function sampledPositions({ xs, chart }: Cell): number[] {
  const positions = perNode();
  for (let i = 0; i < NODES; i++) positions[i] = chart.positionAt(chart.distanceOf(xs[i]));
  return positions;
}
