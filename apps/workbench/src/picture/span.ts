// Arithmetic on spans that holds for all finite ends, whose distance may overflow or be a few subnormal steps.

/** A stretch of an axis, ascending. */
export type Span = readonly [number, number];

export const FINITE: Span = [-Number.MAX_VALUE, Number.MAX_VALUE];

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

/** A share of the span's length. */
export function part([from, to]: Span, share: number): number {
  return to - from < Infinity ? share * (to - from) : 2 * (share * (to / 2 - from / 2));
}

/** The finite place nearest to that share of the way along the span. */
export function along([from, to]: Span, share: number): number {
  const place = from + share * (to - from);
  return Number.isFinite(place) ? place : clamp(2 * (from / 2 + share * (to / 2 - from / 2)), FINITE);
}

/** The inverse of `along`. */
export function shareOf([from, to]: Span, x: number): number {
  const overflows = to - from === Infinity || Math.abs(x - from) === Infinity;
  return overflows ? (x / 2 - from / 2) / (to / 2 - from / 2) : (x - from) / (to - from);
}

/** With that share of its length added at each end. */
export function widened(span: Span, share: number): Span {
  const margin = part(span, share);
  return [clamp(span[0] - margin, FINITE), clamp(span[1] + margin, FINITE)];
}

/** The middles of `count` equal parts. */
export function middles(span: Span, count: number): number[] {
  return Array.from({ length: count }, (_, i) => along(span, (i + 0.5) / count));
}

/** A span that an axis can show: finite, not empty, and not a single point. */
export function drawable(span: Span): Span {
  if (!(span[0] <= span[1])) return [0, 1];
  const [low, high] = span.map((end) => clamp(end, FINITE));
  if (low < high) return [low, high];
  const margin = Math.abs(low) || 1;
  return [clamp(low - margin, FINITE), clamp(high + margin, FINITE)];
}
