import { SMALLEST_DISTANCE } from "../cells/doubles.js";
import { isFaint } from "../fit/fit.js";
import type { Reading } from "../fit/reading.js";
import { NEGLIGIBLE } from "../tolerance.js";
import type { Diagnosis, Finding, Outcome, Part } from "./finding.js";
import { looserTolerance, near, on, tooSlow } from "./wording.js";

/** The cell is as narrow, or as far out, as doubles allow. */
export class ResolutionLimit implements Finding {
  readonly kind = "resolution-limit";

  static find({ cell, lead }: Reading): ResolutionLimit | undefined {
    return cell.isSliver && lead.complete ? new ResolutionLimit() : undefined;
  }

  explain({ cell, reading }: Part, outcome: Outcome): Diagnosis {
    const { piece, nearGap } = reading?.lead ?? {};
    const where = nearGap ? near(cell.near.x) : on(cell);
    // A mass that has not become negligible over the whole range of the doubles is not told from a divergent one.
    const slow = piece && nearGap && isFaint(piece) && SMALLEST_DISTANCE ** nearGap.rate > NEGLIGIBLE;
    if (slow || cell.chart.kind === "reciprocal") return tooSlow(cell.near.x, outcome.problem);
    const cure = `move that point to 0, pass a known power or logarithm as an algebraic weight, or ${looserTolerance(outcome).advice}`;
    return {
      status: "bad-integrand",
      message: `f varies ${where} on a finer scale than doubles have; ${cure}`,
    };
  }
}
