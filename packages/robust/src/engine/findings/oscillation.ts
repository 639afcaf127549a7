import type { Cure, Probing } from "@quadkit/adaptive";
import type { Cell } from "../cells/cell.js";
import { CENTRE } from "../cells/nodes.js";
import type { Aim, Finding, Outcome, Part, Step, Successor, Verdict } from "../finding.js";
import { isFaint } from "../fit/fit.js";
import type { Reading } from "../fit/reading.js";
import { oscillates } from "../fit/roughness.js";
import { CROWDED, changesNearby, lagAt } from "../steps/close-look.js";
import { halve, quarter } from "../steps/cutting.js";
import { inheritRoughest } from "../steps/inherit.js";
import { across, limitFor, RAISE_LIMIT } from "../verdict.js";

/** The 21 nodes of a cell resolve about this many radians. */
const RADIANS_PER_CELL = 12;

class Forecast {
  /** Whether the waves have once been found few enough to resolve. */
  affordable = false;
}

/** f swings up and down all over the cell, more often than a piece can follow. */
export class Oscillation implements Finding {
  readonly kind = "oscillation";

  static find({ lead: { piece, outlier }, cell }: Reading): Oscillation | undefined {
    if (outlier !== undefined || cell.chart.kind === "reciprocal") return undefined;
    return !isFaint(piece) && oscillates(piece.samples) ? new Oscillation() : undefined;
  }

  remedy(reading: Reading, aim: Aim): Step {
    return aim.count >= CROWDED && !aim.recall(Forecast).affordable
      ? this.unlessHopeless(reading, aim)
      : split(reading);
  }

  explain({ cell }: Part, outcome: Outcome): Verdict {
    return tooFast(cell, outcome, RAISE_LIMIT);
  }

  /** The change of f over a few doubles shows its frequency. */
  private *unlessHopeless(reading: Reading, aim: Aim): Probing<Successor[]> {
    const { problem, capacity } = aim;
    const { cell, lead } = reading;
    const changes = yield* changesNearby(lead, problem.width);
    const slope = changes.map((change, i) => change / lagAt(cell.xs[i])).sort((p, q) => p - q)[CENTRE];
    const cells = (2 * slope * (cell.b - cell.a)) / RADIANS_PER_CELL;
    const share = lead.error / reading.magnitude;
    if (cells > capacity && share > problem.tolerance.goal.relTol)
      return [{ cell, finding: new TooManyWaves(cells / (cell.b - cell.a)) }];
    aim.recall(Forecast).affordable = true;
    return split(reading);
  }
}

function split(reading: Reading): Cell[] {
  const { cell, lead } = reading;
  // Null rules that do not decay at all mean so many waves that halves would still have too many.
  // A few pulses look like waves too, so the nodes that stand out are kept.
  return inheritRoughest(
    reading,
    lead.piece.decay >= 1 && cell.chart.kind === "linear" ? quarter(cell) : halve(cell),
  );
}

/** The cell alone would take more intervals than are allowed. */
class TooManyWaves implements Finding {
  readonly kind = "too-many-waves";

  constructor(private readonly cellsPerLength: number) {}

  explain({ cell }: Part, outcome: Outcome): Verdict {
    const length = outcome.parts.reduce(
      (sum, part) => sum + (part.error > outcome.tolerance ? part.cell.b - part.cell.a : 0),
      0,
    );
    return tooFast(cell, outcome, limitFor(this.cellsPerLength * length) ?? { kind: "change-variable" });
  }
}

function tooFast(cell: Cell, { problem }: Outcome, cure: Cure): Verdict {
  const cures: Cure[] = problem.kernel ? [cure] : [{ kind: "sine-weight" }, cure];
  return { status: "limit-reached", diagnosis: { cause: "too-many-waves", ...across(cell), cures } };
}
