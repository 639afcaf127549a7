import type { Probing } from "@quadkit/adaptive";
import { allFinite } from "../measure/cell-rule.js";
import type { Cell } from "../mesh/cell.js";
import { componentsAt, Edge, type Sample } from "../mesh/edge.js";
import { bequeath, cutOpen, halve } from "./cutting.js";

/**
 * Splits a cell at the first place where f is not finite. A lone such point becomes an open edge, which steps
 * over it. A stretch becomes a void cell, and the audit decides whether it matters.
 */
export function* splitAtHole(cell: Cell): Probing<Cell[]> {
  if (cell.isSliver) return withVoid(cell, cell.a, cell.b, Number.NaN);
  const samples = cell.allSamples();
  const first = samples.findIndex(({ ys }) => !allFinite(ys));
  // An f that is not repeatable may have given a value too at the same point.
  if (first < 0) return bequeath(cell, halve(cell));
  let last = first;
  while (last + 1 < samples.length && !allFinite(samples[last + 1].ys)) last++;
  const reachesLower = first === 0;
  const reachesUpper = last === samples.length - 1;
  const besideOpenEdge = (reachesLower && cell.lower.open) || (reachesUpper && cell.upper.open);
  if (first === last && !besideOpenEdge && samples.length > 1) {
    return bequeath(cell, cutOpen(cell, Edge.open(samples[first].x)));
  }

  const from = reachesLower ? cell.a : yield* findBorder(samples[first - 1], samples[first]);
  const to = reachesUpper ? cell.b : yield* findBorder(samples[last + 1], samples[last]);
  const filler = samples[first].ys.find((y) => !Number.isFinite(y)) ?? Number.NaN;
  return bequeath(cell, withVoid(cell, from, to, filler));
}

/** Divides a cell around a stretch in which f gives `filler` in place of its value. */
export function withVoid(cell: Cell, from: number, to: number, filler: number): Cell[] {
  const children = cutOpen(cell, Edge.open(from), Edge.open(to));
  const empty = children.find(({ a, b }) => a === from && b === to);
  if (empty) Object.assign(empty, { verdict: "void", filler });
  return children;
}

/** The double next to the last finite value of f, on the way from a finite sample to one that is not. */
function* findBorder(finite: Sample, hole: Sample): Probing<number> {
  let good = finite.x;
  let bad = hole.x;
  for (let x = between(good, bad); x !== good && x !== bad; x = between(good, bad)) {
    if (allFinite(componentsAt(yield [x], 0, finite.ys.length))) good = x;
    else bad = x;
  }
  return Math.abs(bad) === Number.MIN_VALUE && good === 0 ? 0 : bad;
}

/** Halves the number of doubles between two, so that no search takes much over 64 steps. */
function between(x: number, y: number): number {
  if (Math.sign(x) * Math.sign(y) < 0) return 0;
  const small = Math.max(Math.min(Math.abs(x), Math.abs(y)), Number.MIN_VALUE);
  const large = Math.max(Math.abs(x), Math.abs(y));
  if (large > 4 * small) return Math.sign(x + y) * Math.sqrt(small) * Math.sqrt(large);
  return x + 0.5 * (y - x);
}
