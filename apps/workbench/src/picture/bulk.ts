import type { Curve } from "./curve.js";
import { along, clamp, extent, type Span, shareOf, widened } from "./span.js";

/** The share of the area that may be left out on each side. Less would let a slow tail shrink its peak to a line. */
const LEFT_OUT = 0.02;

/** Room on each side of the bulk, as a share of its width. */
const MARGIN = 0.5;

/** A bulk that fills this share of the window, with its margins, shows well enough as it is. */
const VISIBLE = 0.25;

const EVEN_SAMPLES = 600;

/**
 * Narrows a window in which nearly all the area under |g| would be a hairline.
 * `visited` are places that resolve g's peaks, and `kept` are places that must stay in view.
 */
export function narrowToBulk(
  g: Curve,
  window: Span,
  visited: readonly number[],
  kept: readonly number[],
): Span {
  const [from, to] = window;
  const even = Array.from({ length: EVEN_SAMPLES + 1 }, (_, i) => along(window, i / EVEN_SAMPLES));
  const points = [...even, ...visited.filter((x) => from < x && x < to)]
    .sort((p, q) => p - q)
    .map((x) => ({ x, height: Math.abs(g(x)) }))
    .filter(({ height }) => Number.isFinite(height));

  // By the lower of two neighbours, so that a peak's last sample does not spread it over the gap beside it.
  let total = 0;
  const areas = points.slice(1).map(({ x, height }, i) => {
    total += (shareOf(window, x) - shareOf(window, points[i].x)) * Math.min(height, points[i].height);
    return total;
  });
  if (!(total > 0 && total < Infinity)) return window;

  const stepAt = (share: number): number => areas.findIndex((area) => area / total >= share);
  const bulk = extent([points[stepAt(LEFT_OUT)].x, points[stepAt(1 - LEFT_OUT) + 1].x, ...kept]);
  const [low, high] = widened(bulk, MARGIN).map((end) => clamp(end, window));
  return low < high && shareOf(window, high) - shareOf(window, low) < VISIBLE ? [low, high] : window;
}
