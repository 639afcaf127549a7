import { along, clamp, extent, type Span, shareOf } from "./span.js";

/** An error over a stretch of the horizontal axis. */
export interface Bar {
  readonly from: number;
  readonly to: number;
  readonly error: number;
}

/** Errors further below the largest than this many decades all look alike. */
const MOST_DECADES = 20;

/**
 * Cuts the bars to the window and makes each at least a column wide. Of several within one column it
 * keeps the worst, so that a picture has the same size however many intervals it shows.
 */
export function fitBars(bars: readonly Bar[], window: Span, columns: number): Bar[] {
  const [start, end] = window;
  const wide: Bar[] = [];
  const narrow = new Map<number, number>();
  for (const bar of bars) {
    if (bar.to < start || bar.from > end) continue;
    const [from, to] = [clamp(bar.from, window), clamp(bar.to, window)];
    const error = Number.isNaN(bar.error) ? Infinity : bar.error;
    const [left, right] = [from, to].map((x) => shareOf(window, x) * columns);
    if (right - left >= 1) {
      wide.push({ from, to, error });
    } else {
      const column = Math.min(columns - 1, Math.floor(left));
      narrow.set(column, Math.max(error, narrow.get(column) ?? 0));
    }
  }
  const edge = (column: number): number => along(window, column / columns);
  const widened = [...narrow].map(([column, error]) => ({ from: edge(column), to: edge(column + 1), error }));
  return [...wide, ...widened];
}

/** Powers of ten that hold the errors, and leave the smallest a bar; none if all are zero or infinite. */
export function decadesOf(bars: readonly Bar[]): Span | undefined {
  const [low, high] = extent(bars.map(({ error }) => Math.log10(error)).filter(Number.isFinite));
  if (low > high) return undefined;
  const top = Math.ceil(high);
  return [Math.max(Math.floor(low) - 1, top - MOST_DECADES), top];
}
