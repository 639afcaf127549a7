import type { Probing } from "@quadkit/adaptive";
import type { Cell } from "../cells/cell.js";
import type { Aim, Finding, Outcome, Part, Verdict } from "../finding.js";
import { MOST_FITS, type Reading } from "../fit/reading.js";
import { mayBeNoise, proveNoise } from "../steps/close-look.js";
import { across, roundoff } from "../verdict.js";

/** f is as rough between points thousands of times closer than the nodes, so splitting would gain nothing. */
export class Noise implements Finding {
  readonly kind = "noise";
  readonly auditable = true;

  static find({ lead }: Reading): Noise | undefined {
    return lead.irreducible && lead.noisy ? new Noise() : undefined;
  }

  explain({ cell }: Part, outcome: Outcome): Verdict {
    return roundoff(outcome, { cause: "noise", ...across(cell) });
  }
}

/** The roughness is faint enough to be noise. A close-up tells. */
export class PossibleNoise implements Finding {
  readonly kind = "possible-noise";

  static find({ lead, cell }: Reading): PossibleNoise | undefined {
    return mayBeNoise(lead) && cell.closeUps.length < MOST_FITS ? new PossibleNoise() : undefined;
  }

  *remedy({ lead, cell, roughness }: Reading, { problem }: Aim): Probing<Cell[]> {
    const proof = yield* proveNoise(lead, roughness.node, problem.width);
    return proof ? [cell.withCloseUp(proof)] : [];
  }
}
