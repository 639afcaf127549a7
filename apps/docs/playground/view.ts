import type { Span } from "@quadkit/workbench/picture";

/** Narrower than this share of its distance from 0, a window has ticks that all read alike. */
const NARROWEST = 1e-9;

/** Scales overflow beyond this, and underflow below its inverse. */
const FARTHEST = 1e290;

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
  const [from, to] = window;
  const moved = fitWindow([from + start * (to - from), from + end * (to - from)], range);
  return moved[1] - moved[0] > Math.max(NARROWEST * Math.abs(moved[0]), 1 / FARTHEST) ? moved : window;
}

/** The nearest window of the same width within the range, or all of the range if that is narrower. */
export function fitWindow([from, to]: Span, range: Span): Span {
  const [low, high] = [Math.max(range[0], -FARTHEST), Math.min(range[1], FARTHEST)];
  const width = to - from;
  if (width >= high - low) return [low, high];
  if (from < low) return [low, low + width];
  return to > high ? [high - width, high] : [from, to];
}
