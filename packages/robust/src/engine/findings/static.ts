import type { Probing } from "@quadkit/adaptive";
import { CENTRE, NODES } from "../cells/nodes.js";
import type { Aim, Finding, Outcome, Part, Successor, Verdict } from "../finding.js";
import { CLOSE } from "../fit/close-up.js";
import { isFaint } from "../fit/fit.js";
import type { Reading } from "../fit/reading.js";
import { CROWDED, changesNearby, lagAt } from "../steps/close-look.js";
import { across, roundoff } from "../verdict.js";

/**
 * f is noise if it leaps within a few doubles of this share of the nodes.
 * Lower: no harm seen. Higher: noise of few values is split until the intervals run out.
 */
const RESTLESS_SHARE = 1 / 5;

class Tests {
  /** The size of the mesh at which the next cell is tested. */
  due = CROWDED;
  succeeded = false;
}

/** f is nothing but noise: as rough between neighbouring doubles as across the cell. Rounding does that to a true 0. */
export class Static implements Finding {
  readonly kind = "static";

  /** One cell is tested each time that the mesh doubles, and every rough cell once the test has succeeded. */
  static find({ lead, cell }: Reading, aim: Aim): Static | undefined {
    if (aim.count < CROWDED || !lead.complete || lead.piece.resolved || isFaint(lead.piece)) return undefined;
    // In a cell of few doubles, any shape is rough from one to the next.
    if (cell.b - cell.a < lagAt(cell.nodeAt(CENTRE)) / CLOSE ** 2) return undefined;
    const { succeeded, due } = aim.recall(Tests);
    return succeeded || aim.count >= due ? new Static() : undefined;
  }

  /** Whether it has been found anywhere. Noise has features without number, and none is worth a chase. */
  static prevails(aim: Aim): boolean {
    return aim.recall(Tests).succeeded;
  }

  *remedy({ cell, lead }: Reading, aim: Aim): Probing<Successor[]> {
    const tests = aim.recall(Tests);
    tests.due = 2 ** Math.floor(Math.log2(aim.count) + 1);
    const changes = yield* changesNearby(lead, aim.problem.width);
    // Rounding has few values to choose from, so it often gives the same one twice.
    if (changes.filter((change) => change > 1 / NODES).length < RESTLESS_SHARE * NODES) return [];
    tests.succeeded = true;
    return [{ cell, finding: this }];
  }

  explain({ cell }: Part, outcome: Outcome): Verdict {
    return roundoff({ ...outcome, size: 0 }, { cause: "only-noise", ...across(cell) });
  }
}
