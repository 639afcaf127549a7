import type { Span } from "@quadkit/workbench/picture";
import { expect, it } from "vitest";
import { MOVES, type Move, moveWindow } from "../playground/view.js";

it.each<[Span, Move, Span, Span]>([
  [[0, 8], MOVES.in, [0, 8], [2, 6]],
  [[0, 2], MOVES.out, [0, 8], [0, 4]],
  [[1, 7], MOVES.out, [0, 8], [0, 8]],
  [[4, 8], MOVES.right, [0, 8], [4, 8]],
  [[0, 4], MOVES.left, [-Infinity, 8], [-1, 3]],
  [[0, 2 ** 1020], MOVES.in, [0, 2 ** 1020], [2 ** 1018, 3 * 2 ** 1018]],
  [[-(2 ** 1023), 2 ** 1023], MOVES.in, [-Infinity, Infinity], [-(2 ** 1022), 2 ** 1022]],
  [[0, 2 ** -1070], MOVES.in, [0, 8], [2 ** -1072, 3 * 2 ** -1072]],
  [[1, 1 + 1.5e-9], MOVES.in, [0, 8], [1, 1 + 1.5e-9]],
])("the window %j, moved by %j within %j, is %j", (window, move, range, moved) => {
  expect(moveWindow(window, move, range)).toEqual(moved);
});
