type Curve = (x: number) => number;

interface Point {
  readonly x: number;
  readonly y: number;
}

const EVEN_POINTS = 256;
/** A wide range is also covered by octaves, from 2^−10 to 2^50 away from its point nearest 0. */
const [FIRST_OCTAVE, LAST_OCTAVE, POINTS_PER_OCTAVE] = [-10, 50, 4];
/** A curve that turns more often than this is a wave, whose crossings tell nothing. */
const MOST_TURNS = 40;
/** A turn smaller than this share of the height is rounding. */
const FAINTEST_TURN = 1e-13;
const GOLDEN_SHARE = 0.381966;
/** Enough steps to narrow any bracket of the grid to rounding. */
const STEPS = 80;

/** The places where a curve turns or crosses a level, or none if it does so very often. */
export function search(curve: Curve, level: number, from: number, to: number): number[] {
  const grid = gridOver(from, to).map((x) => ({ x, y: curve(x) }));
  const bends = grid.flatMap((_, i) => (turnsAt(grid, i) ? [i] : []));
  if (bends.length > MOST_TURNS) return [];
  // A turn can take the curve across the level and back between two points of the grid.
  const turns = bends.map((i) => turnBetween(curve, grid[i - 1].x, grid[i], grid[i + 1].x));
  const points = [...grid, ...turns].filter(({ y }) => !Number.isNaN(y)).sort((p, q) => p.x - q.x);
  const places = turns.map(({ x }) => x);
  for (let i = 1; i < points.length; i++) {
    if (points[i - 1].y < level !== points[i].y < level)
      places.push(crossingBetween(curve, level, points[i - 1], points[i].x));
  }
  return places;
}

function gridOver(from: number, to: number): number[] {
  const xs: number[] = [];
  const length = to - from;
  if (length < Infinity) for (let i = 0; i <= EVEN_POINTS; i++) xs.push(from + length * (i / EVEN_POINTS));
  if (length <= EVEN_POINTS) return xs;
  const origin = Math.min(Math.max(from, 0), to);
  xs.push(origin);
  for (let octave = FIRST_OCTAVE; octave <= LAST_OCTAVE; octave += 1 / POINTS_PER_OCTAVE)
    xs.push(origin - 2 ** octave, origin + 2 ** octave);
  return [...new Set(xs)].filter((x) => from <= x && x <= to).sort((x, y) => x - y);
}

function turnsAt(grid: readonly Point[], i: number): boolean {
  if (i === 0 || i === grid.length - 1) return false;
  const [rise, fall] = [grid[i].y - grid[i - 1].y, grid[i].y - grid[i + 1].y];
  const turns = rise > 0 ? fall >= 0 : rise < 0 && fall <= 0;
  return turns && Math.abs(rise + fall) > FAINTEST_TURN * Math.abs(grid[i].y);
}

/** Golden-section search. */
function turnBetween(curve: Curve, from: number, start: Point, to: number): Point {
  const sense = Math.sign(start.y - curve(from));
  let [left, best, right] = [from, start, to];
  for (let step = 0; step < STEPS; step++) {
    const x = best.x + GOLDEN_SHARE * ((right - best.x > best.x - left ? right : left) - best.x);
    if (x === best.x) break;
    const y = curve(x);
    const better = sense * y > sense * best.y;
    if (x > best.x === better) left = better ? best.x : x;
    else right = better ? best.x : x;
    if (better) best = { x, y };
  }
  return best;
}

function crossingBetween(curve: Curve, level: number, start: Point, end: number): number {
  if (curve(end) === level) return end;
  if (start.y === level) return start.x;
  let [left, right] = [start.x, end];
  for (let step = 0; step < STEPS; step++) {
    const x = left + (right - left) / 2;
    if (x === left || x === right) break;
    if (curve(x) < level === start.y < level) left = x;
    else right = x;
  }
  return Math.abs(curve(left) - level) <= Math.abs(curve(right) - level) ? left : right;
}
