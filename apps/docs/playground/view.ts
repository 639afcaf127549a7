import { along, clamp, FINITE, part, type Span } from "@quadkit/workbench/picture/span";

/** Narrower than this share of its distance from 0, a window would show little but rounding. */
const NARROWEST = 1e-9;

/** A change of window, as the places of its new ends: the old ends are at 0 and 1. */
export type Move = readonly [number, number];

export const MOVES = {
  in: [0.25, 0.75],
  out: [-0.5, 1.5],
  left: [-0.25, 0.75],
  right: [0.25, 1.25],
} as const satisfies Record<string, Move>;

/** The window after a move, slid back into the range if it would leave it. */
export function moveWindow(window: Span, [start, end]: Move, range: Span): Span {
  const moved = fitWindow([along(window, start), along(window, end)], range);
  const isTooNarrow = end - start < 1 && part(moved, 1) <= NARROWEST * Math.abs(moved[0]);
  return isTooNarrow || moved[0] === moved[1] ? window : moved;
}

/** The nearest window of the same width within the range, or all of the range if that is narrower. */
export function fitWindow(window: Span, range: Span): Span {
  const bounds: Span = [clamp(range[0], FINITE), clamp(range[1], FINITE)];
  const [[from, to], [low, high]] = [window, bounds];
  if (from < low) return [low, clamp(low + part(window, 1), bounds)];
  return to > high ? [clamp(high - part(window, 1), bounds), high] : window;
}
