import type { Probing } from "@quadkit/adaptive";
import { closestApproach } from "../cells/doubles.js";
import { CENTRE, NODES } from "../cells/nodes.js";
import { CLOSE } from "../fit/close-up.js";
import { type Fit, isFaint } from "../fit/fit.js";
import type { Reading } from "../fit/reading.js";
import type { Aim, Diagnosis, Finding, Outcome, Part, Successor } from "./finding.js";
import { roundoff } from "./rounding.js";
import { on } from "./wording.js";

/**
 * Once the mesh has this many cells, it is worth a few samples to learn whether splitting will ever end.
 * Lower: no harm seen, but ordinary integrals pay a little for the test. Higher: a hopeless run goes on for longer.
 */
export const CROWDED = 16;
/**
 * f is noise if it leaps within a few doubles of this share of the nodes.
 * Lower: no harm seen. Higher: noise of few values is split until the intervals run out.
 */
const RESTLESS_SHARE = 1 / 5;

/** f is nothing but noise: as rough between neighbouring doubles as across the cell. Rounding does that to a true 0. */
export class Static implements Finding {
  readonly kind = "static";

  /** One cell is tested each time that the mesh doubles, and every rough cell once the test has succeeded. */
  static find({ lead, cell }: Reading, { count, tried }: Aim): Static | undefined {
    if (count < CROWDED || !lead.complete || lead.piece.resolved || isFaint(lead.piece)) return undefined;
    // In a cell of few doubles, any shape is rough from one to the next.
    if (cell.b - cell.a < lagAt(cell.nodeAt(CENTRE)) / CLOSE ** 2) return undefined;
    return tried.has("static") || !tried.has(turnAt(count)) ? new Static() : undefined;
  }

  /** Whether it has been found anywhere. Noise has features without number, and none is worth a chase. */
  static prevails({ tried }: Aim): boolean {
    return tried.has("static");
  }

  *remedy({ cell, lead }: Reading, { problem, count, tried }: Aim): Probing<Successor[]> {
    tried.add(turnAt(count));
    const changes = yield* changesNearby(lead, problem.width);
    // Rounding has few values to choose from, so it often gives the same one twice.
    if (changes.filter((change) => change > 1 / NODES).length < RESTLESS_SHARE * NODES) return [];
    tried.add("static");
    return [{ cell, finding: this }];
  }

  explain({ cell }: Part, outcome: Outcome): Diagnosis {
    return roundoff({ ...outcome, size: 0 }, `: f is nothing but noise ${on(cell)}`);
  }
}

const turnAt = (count: number): string => `static ${Math.floor(Math.log2(count))}`;

export const lagAt = (x: number): number => 16 * closestApproach(x);

/** How much f changes from each node to a point a few doubles on, as a share of its spread over the cell. */
export function* changesNearby({ cell, ys, component }: Fit, width: number): Probing<number[]> {
  const nearby = yield cell.xs.map((x) => cell.inside(x + lagAt(x)));
  const spread = Math.max(...ys) - Math.min(...ys);
  return ys.map((y, i) => Math.abs(nearby[i * width + component] - y) / spread);
}
