import type { Reading } from "../fit/reading.js";
import type { Diagnosis, Finding, Outcome, Part } from "./finding.js";
import { looserTolerance, near, on, tooSlow } from "./wording.js";

/** A mass that falls more slowly than this power of the distance is not told from a divergent one. */
const SLOWEST_RATE = 0.02;
/** A power is believed if it leaves no more roughness than this. */
const CLEAR_POWER = 1e-5;

/** The cell is as narrow, or as far out, as doubles allow. */
export class ResolutionLimit implements Finding {
  readonly kind = "resolution-limit";

  static find({ cell, lead }: Reading): ResolutionLimit | undefined {
    return cell.isSliver && lead.complete ? new ResolutionLimit() : undefined;
  }

  explain({ cell, reading }: Part, outcome: Outcome): Diagnosis {
    const { piece, nearGap } = reading?.lead ?? {};
    const where = nearGap ? near(cell.near.x) : on(cell);
    const slow = piece && nearGap && nearGap.rate < SLOWEST_RATE && piece.tail < CLEAR_POWER * piece.size;
    if (slow || cell.chart.kind === "reciprocal") return tooSlow(cell.near.x, outcome.problem);
    const cure = `move that point to 0, pass a known power or logarithm as an algebraic weight, or ${looserTolerance(outcome).advice}`;
    return {
      status: "bad-integrand",
      message: `f varies ${where} on a finer scale than doubles have; ${cure}`,
    };
  }
}
