import type { Cell } from "../cells/cell.js";
import { FIRST_LADDER, withLadder } from "../cells/ladder.js";
import type { Aim, Finding } from "../finding.js";
import type { Reading } from "../fit/reading.js";
import { pointsOf } from "../steps/bracket.js";

/**
 * A tail has died once f has been exactly 0 over this ratio of distances, beyond a body.
 * Lower: a second body far out is missed. Higher: no harm seen, but f is called further out, where it may throw.
 */
const DEAD_RATIO = 1000;

/** A tail that has not been followed far enough out. Real integrands throw at 1e37, so it is followed in order. */
export class DistantTail implements Finding {
  readonly kind = "distant-tail";

  static find({ cell: { near } }: Reading): DistantTail | undefined {
    const unexplored =
      near.open && !Number.isFinite(near.x) && near.octaves === 0 && near.ladderDepth > FIRST_LADDER;
    return unexplored ? new DistantTail() : undefined;
  }

  remedy(reading: Reading, { foundBody }: Aim): Cell[] {
    const { cell } = reading;
    const { near } = cell;
    if (!near.open) return [];
    const alive = lastSignOfLife(reading);
    const reached = cell.depthOf(near, near.probes[near.probes.length - 1].x);
    const dead = alive / DEAD_RATIO;
    if (reached <= dead && (foundBody || alive < 1)) return [cell.withEdge(near.withProbes(near.probes, 0))];
    return [withLadder(cell, near, Math.max(FIRST_LADDER, foundBody || alive < 1 ? dead : 0))];
  }
}

/** The depth of the farthest sample of a tail that is not 0, or 1 if there is none. */
export function lastSignOfLife({ cell, fits, values, magnitude }: Reading): number {
  const { near } = cell;
  if (!near.open) return 1;
  const probes = near.probes.filter(({ ys }) => ys.some((y) => y !== 0));
  const inner = fits.flatMap((fit) => pointsOf(fit)).filter(({ y }) => y !== 0);
  // A component whose fit is not kept may be alive at any node.
  const unknown = fits.length < (values?.length ?? 1) && magnitude > 0 ? [{ x: cell.nodeAt(0) }] : [];
  return [...probes, ...inner, ...unknown].reduce(
    (depth, { x }) => Math.min(depth, cell.depthOf(near, x)),
    1,
  );
}
