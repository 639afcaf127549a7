import { Chart } from "@quadkit/piecewise";
import { Cell } from "./cell.js";
import { Edge, Sample } from "./edge.js";
import { lowerLadder } from "./ladder.js";

/** A range longer than this many units is wide. The unit is 1, or its distance from 0 if that is more. */
const WIDE = 256;
/** Formulas most often have their features from 1 to a few thousand units out, so cells are dense there. */
const MARKS = [1, 16, 256, 4096];
/**
 * An infinite tail starts at this mark, since further out many formulas cancel to noise. Lookouts at so many
 * to the octave stand in for the cells up to the last mark.
 */
const TAIL_MARK = 16;
const LOOKOUTS_PER_OCTAVE = 5;
/** The first ladders stop here, past any unit in use. Deeper, an integrand that is itself an integral may fail. */
const FIRST_LADDER = 1e-30;
/** Beyond the marks, a finite range is cut at multiples of this. */
const STRIDE = 2 ** 16;

/** The cell between two edges, on the chart that suits it. Distances count from `origin` where they matter. */
export function cellBetween(lower: Edge, upper: Edge, origin: number): Cell {
  if (upper.x === Infinity) return new Cell(upper, lower, origin);
  if (lower.x === -Infinity) return new Cell(lower, upper, origin);
  if (lower.open || upper.open) return lower.open ? new Cell(lower, upper) : new Cell(upper, lower);
  if (Chart.spansOctaves(lower.x - origin, upper.x - origin)) return new Cell(lower, upper, origin);
  if (Chart.spansOctaves(origin - upper.x, origin - lower.x)) return new Cell(upper, lower, origin);
  return new Cell(lower, upper);
}

/**
 * The starting cells between ascending stops, which may be infinite. An ordinary stretch is one cell.
 * A wide one is graded outward from its point nearest 0, if that fits in `maxCells`.
 */
export function layOut(stops: readonly number[], maxCells: number): Cell[] {
  const graded = cellsAlong(stops, MARKS);
  return graded.length <= maxCells ? graded : cellsAlong(stops, []);
}

function cellsAlong(stops: readonly number[], marks: readonly number[]): Cell[] {
  const cells: Cell[] = [];
  for (let i = 1; i < stops.length; i++) addStretch(cells, stops[i - 1], stops[i], marks);
  return cells;
}

function addStretch(cells: Cell[], from: number, to: number, marks: readonly number[]): void {
  const origin = Math.min(Math.max(from, 0), to);
  const unit = Math.max(1, Math.abs(origin));
  const length = to - from;
  // Each side of 0 must have a double to sample at.
  const straddles = from < -Number.MIN_VALUE && to > Number.MIN_VALUE;
  if (length < Infinity && (length <= WIDE * unit || marks.length === 0)) {
    const cell = new Cell(Edge.open(from), Edge.open(to));
    // Formulas favour 0 for their peaks and singularities.
    if (straddles && from !== -to) cell.witnesses = [new Sample(0)];
    cells.push(cell);
  } else if (straddles) {
    addStretch(cells, from, 0, marks);
    addStretch(cells, 0, to, marks);
  } else {
    const direction = origin === from ? 1 : -1;
    const cuts = distancesOut(length, unit, marks).map(
      (distance) => new Sample(origin + direction * distance),
    );
    if (direction < 0) cuts.reverse();
    const edges = [Edge.open(from), ...cuts.map(Edge.closed), Edge.open(to)];
    for (let i = 1; i < edges.length; i++) cells.push(watched(cellBetween(edges[i - 1], edges[i], origin)));
  }
}

/** In a wide range f may have a feature on any scale, so an end cell looks at them all. */
function watched(cell: Cell): Cell {
  const { near, chart } = cell;
  if (near.open) lowerLadder(cell, near, FIRST_LADDER);
  if (chart.kind === "reciprocal") {
    const length = LOOKOUTS_PER_OCTAVE * Math.log2(MARKS[MARKS.length - 1] / TAIL_MARK);
    const depths = Array.from({ length }, (_, i) => 2 ** (-(i + 1) / LOOKOUTS_PER_OCTAVE));
    cell.witnesses = depths.map((depth) => new Sample(cell.pointNear(near, depth)));
  }
  return cell;
}

function distancesOut(length: number, unit: number, marks: readonly number[]): number[] {
  if (length === Infinity) return marks.length > 0 ? [unit, TAIL_MARK * unit] : [unit];
  const half = length / 2;
  const distances = marks.map((mark) => mark * unit).filter((distance) => distance < half / 2);
  for (let next = STRIDE * distances[distances.length - 1]; next < half / 2; next *= STRIDE)
    distances.push(next);
  return [...distances, half];
}
