import type { Cell } from "../cells/cell.js";
import { isFaint } from "../fit/fit.js";
import { OVERFLOW_DISTANCE } from "../fit/gap.js";
import type { Reading } from "../fit/reading.js";
import { oscillates } from "../fit/roughness.js";
import { halve, quarter } from "../steps/cutting.js";
import { inherit } from "../steps/inherit.js";
import type { Diagnosis, Finding, Outcome, Part } from "./finding.js";
import { divergent, near, on } from "./wording.js";

/** f swings up and down all over the cell, more often than a piece can follow. */
export class Oscillation implements Finding {
  readonly kind = "oscillation";

  static find({ lead: { piece, outlier }, cell }: Reading): Oscillation | undefined {
    if (outlier !== undefined || cell.chart.kind === "reciprocal") return undefined;
    return !isFaint(piece) && oscillates(piece.samples) ? new Oscillation() : undefined;
  }

  remedy(reading: Reading): Cell[] {
    const { cell, lead } = reading;
    // Null rules that do not decay at all mean so many waves that halves would still have too many.
    return inherit(
      reading,
      lead.piece.decay >= 1 && cell.chart.kind === "linear" ? quarter(cell) : halve(cell),
    );
  }

  explain(part: Part, { parts, problem }: Outcome): Diagnosis {
    const { cell, settled } = part;
    const atEdge = settled?.kind === "resolution-limit" && cell.near.open;
    // Out where doubles are too sparse to follow it, no number of intervals helps.
    const outward =
      Math.abs(cell.chart.end) > OVERFLOW_DISTANCE / 1e5 &&
      parts.some((each) => each.cell.chart.kind === "reciprocal");
    const peak = parts.reduce((most, each) => Math.max(most, heightOf(each)), 0);
    if (outward && heightOf(part) > peak / 100) {
      const cure = "if it oscillates ever faster, change the variable so that it does not";
      return {
        ...divergent(near(Math.sign(cell.chart.end) * Infinity), "oscillates and does not decay", cure),
        valueless: true,
      };
    }
    const cures = [
      problem.kernel ? "" : "take the sine out of f and pass it as a weight",
      outward || atEdge ? "change the variable" : "raise maxIntervals",
    ];
    const message = `f oscillates too fast ${atEdge ? near(cell.near.x) : on(cell)}: ${cures.filter(Boolean).join(", or ")}`;
    // Samples of an endless oscillation say nothing of its integral.
    return { status: "limit-reached", message, valueless: outward };
  }
}

const heightOf = ({ reading }: Part): number => Math.max(0, ...(reading?.lead.ys ?? []).map(Math.abs));

export const isOscillating = ({ reading }: Part): boolean =>
  reading?.lead.complete === true && oscillates(reading.lead.ys);
