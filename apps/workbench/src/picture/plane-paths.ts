import type { Outline } from "./plane.js";
import type { Window } from "./plane-window.js";
import { clamp, shareOf } from "./span.js";

/** A corner is drawn at most this many windows away: far enough to keep its direction, and near enough to render. */
const FARTHEST = 1000;

/** One SVG path for each kind of pixel, in units of a pixel. Equal neighbours in a row are one rectangle. */
export function pixelPaths<Kind>(rows: readonly (readonly (Kind | undefined)[])[]): Map<Kind, string> {
  const paths = new Map<Kind, string>();
  for (const [y, row] of rows.entries()) {
    for (let start = 0, end = 1; start < row.length; start = end++) {
      const kind = row[start];
      while (end < row.length && row[end] === kind) end++;
      if (kind !== undefined) paths.set(kind, `${paths.get(kind) ?? ""}M${start} ${y}H${end}v1H${start}z`);
    }
  }
  return paths;
}

/** The outlines as one SVG path, for a window of that many pixels. Sides that would look alike are drawn once. */
export function outlinePath(
  outlines: readonly Outline[],
  [xs, ys]: Window,
  width: number,
  height: number,
): string {
  const toPixels = (share: number, size: number): number =>
    Math.round(2 * size * clamp(share, [-FARTHEST, FARTHEST])) / 2;
  const sides = new Set<string>();
  for (const outline of outlines) {
    const corners = outline.map(([x, y]) => ({
      x: toPixels(shareOf(xs, x), width),
      y: toPixels(1 - shareOf(ys, y), height),
      // With both coordinates infinite, it could lie in any direction.
      isKnown: !Number.isNaN(x) && !Number.isNaN(y) && (Number.isFinite(x) || Number.isFinite(y)),
    }));
    for (const [i, p] of corners.entries()) {
      const q = corners[(i + 1) % corners.length];
      const isOutside =
        Math.max(p.x, q.x) < 0 ||
        Math.min(p.x, q.x) > width ||
        Math.max(p.y, q.y) < 0 ||
        Math.min(p.y, q.y) > height;
      const [from, to] = [p, q].map(({ x, y }) => `${x} ${y}`).sort();
      if (p.isKnown && q.isKnown && !isOutside && from !== to) sides.add(`M${from}L${to}`);
    }
  }
  return [...sides].join("");
}
