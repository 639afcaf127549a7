import type { Curve, Point } from "./curve.js";
import { part, type Span } from "./span.js";

/** A summit hardly changes over this share of the window, while the approach to a singularity does. */
const SUMMIT_WIDTH = 1e-8;
const SUMMIT_FLATNESS = 0.01;

/** A singularity is cut off at `HEADROOM` times the height that this share of the curve stays below. */
const BULK = 0.98;
const HEADROOM = 1.5;

/**
 * The heights to show: zero and every peak, however narrow, but only the foot of a singularity.
 * `even` are evenly spaced samples of the curve, and `all` adds those near trouble, in order of x.
 */
export function chooseHeights(
  curve: Curve,
  window: Span,
  even: readonly Point[],
  all: readonly Point[],
): Span {
  const step = part(window, SUMMIT_WIDTH);

  /** How far to go up, or down if `sign` is −1. */
  function reach(sign: number): number {
    const heightsOf = (points: readonly Point[]): number[] =>
      points.map(({ y }) => (Number.isFinite(y) ? Math.max(0, sign * y) : 0));
    const isFlatAt = ({ x, y }: Point): boolean =>
      [x - step, x + step].some((near) => Math.abs(curve(near) - y) <= SUMMIT_FLATNESS * Math.abs(y));

    const heights = heightsOf(all);
    const tips = heights
      .map((height, i) => ({ height, point: all[i] }))
      .filter(({ height }, i) => height > 0 && !(heights[i - 1] > height) && !(heights[i + 1] > height))
      .sort((p, q) => q.height - p.height);
    if (tips.length === 0) return 0;
    const summit = tips.find(({ point }) => isFlatAt(point))?.height ?? 0;
    const bulk = heightsOf(even).sort((p, q) => p - q)[Math.floor(BULK * even.length)];
    return Math.min(tips[0].height, Math.max(summit, HEADROOM * bulk)) || tips[0].height;
  }

  return [-reach(-1), reach(1)];
}
