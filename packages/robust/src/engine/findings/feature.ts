import type { Probing } from "@quadkit/adaptive";
import type { Aim, Finding, Successor } from "../finding.js";
import { COMPARABLE, type Reading } from "../fit/reading.js";
import { roughnessOf } from "../fit/roughness.js";
import { type Bracket, bracketAtNode, bracketAtOutlier } from "../steps/bracket.js";
import { cutAround } from "../steps/cut-around.js";
import { halve } from "../steps/cutting.js";
import { inheritRoughest } from "../steps/inherit.js";
import { narrow } from "../steps/narrowing.js";

/** Something happens at one place inside the cell: a jump, a kink, a singularity or a peak. */
export class Feature implements Finding {
  readonly kind = "feature";

  private constructor(private readonly bracket: Bracket) {}

  static find(reading: Reading): Feature | undefined {
    const { lead } = reading;
    const { node, local } = reading.roughness;
    if (isCrowded(reading)) return undefined;
    const bracket = lead.outlier
      ? bracketAtOutlier(lead, lead.outlier)
      : local
        ? bracketAtNode(lead, node)
        : undefined;
    return bracket && new Feature(bracket);
  }

  *remedy(reading: Reading, { problem }: Aim): Probing<Successor[]> {
    const located = yield* narrow(this.bracket, problem.width, false);
    return located ? cutAround(reading, located, problem) : inheritRoughest(reading, halve(reading.cell));
  }
}

/** Whether components are rough at several places. Halving parts them for less than it costs to locate each. */
function isCrowded({ lead, fits, roughness }: Reading): boolean {
  if (fits.length < 3) return false;
  const rivals = fits.filter(
    ({ error, piece }) =>
      COMPARABLE * error > lead.error && Math.abs(roughnessOf(piece).node - roughness.node) > 2,
  );
  return rivals.length > 1;
}
