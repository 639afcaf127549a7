import type { Piece } from "../piece.js";

/** Pieces from left to right, each made when it is asked for, so that a long table need not be held as pieces. */
export interface LazyPieces {
  readonly count: number;
  /** It must give an equal piece each time. */
  at(index: number): Piece;
}

export const isLazy = (pieces: readonly Piece[] | LazyPieces): pieces is LazyPieces => "count" in pieces;

export const asLazy = (pieces: readonly Piece[] | LazyPieces): LazyPieces =>
  isLazy(pieces) ? pieces : { count: pieces.length, at: (index) => pieces[index] };
