import { extent, type Span, shareOf } from "./span.js";

export type Curve = (x: number) => number;

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Keeps the lowest and highest of the points in each column, and a gap wherever one is NaN. */
export function thin(points: readonly Point[], window: Span, columns: number): Point[] {
  const byColumn = new Map<number, Point[]>();
  for (const point of points) {
    const column = Math.floor(shareOf(window, point.x) * columns);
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
