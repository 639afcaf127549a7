import type { Finding, Outcome, Part, Verdict } from "../finding.js";
import type { Reading } from "../fit/reading.js";
import { rounded } from "../verdict.js";

/** Nothing is wrong: the model explains every sample, and its error is only rounding. */
export class Rounding implements Finding {
  readonly kind = "rounding";
  readonly auditable = true;

  static find({ lead }: Reading): Rounding | undefined {
    return lead.irreducible ? ROUNDING : undefined;
  }

  explain(_: Part, outcome: Outcome): Verdict {
    return rounded(outcome);
  }
}

const ROUNDING = /* @__PURE__ */ new Rounding();
