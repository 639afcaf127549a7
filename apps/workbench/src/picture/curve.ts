export type Curve = (x: number) => number;

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A stretch of an axis, ascending. */
export type Span = readonly [number, number];

/** Scales overflow beyond this, so anything larger is drawn as if infinite. */
export const LARGEST = 1e300;

export function clamp(x: number, [low, high]: Span): number {
  return Math.min(Math.max(x, low), high);
}

/** The least span that holds the values, NaN apart. */
export function extent(values: readonly number[]): Span {
  const numbers = values.filter((x) => !Number.isNaN(x));
  const low = numbers.reduce((least, x) => Math.min(least, x), Infinity);
  const high = numbers.reduce((most, x) => Math.max(most, x), -Infinity);
  return [low, high];
}

/** A span that an axis can show: not empty, and not a single point. */
export function drawable([low, high]: Span): Span {
  if (low < high) return [low, high];
  if (low !== high) return [0, 1];
  const margin = Math.abs(low) || 1;
  return [low - margin, high + margin];
}

/** Keeps the lowest and highest of the points in each column, and a gap wherever one is NaN. */
export function thin(points: readonly Point[], [from, to]: Span, columns: number): Point[] {
  const byColumn = new Map<number, Point[]>();
  for (const point of points) {
    const column = Math.floor(((point.x - from) / (to - from)) * columns);
    const members = byColumn.get(column) ?? [];
    members.push(point);
    byColumn.set(column, members);
  }
  return [...byColumn.values()].flatMap((members) => {
    const kept = [...extent(members.map(({ y }) => y)), Number.NaN];
    const indices = new Set(kept.map((y) => members.findIndex((point) => Object.is(point.y, y))));
    return members.filter((_, i) => indices.has(i));
  });
}
