import type { Reading } from "../fit/reading.js";
import type { Diagnosis, Finding, Outcome, Part } from "./finding.js";
import { looserTolerance } from "./wording.js";

/** Nothing is wrong: the model explains every sample, and its error is only rounding. */
export class Rounding implements Finding {
  readonly kind = "rounding";
  readonly auditable = true;

  static find({ lead }: Reading): Rounding | undefined {
    return lead.irreducible ? ROUNDING : undefined;
  }

  explain(_: Part, outcome: Outcome): Diagnosis {
    return roundoff(outcome, "");
  }
}

const ROUNDING = /* @__PURE__ */ new Rounding();

/**
 * The message for an error that splitting cannot reduce.
 *
 * @param cure What to try before settling for less.
 */
export function roundoff(outcome: Outcome, cause: string, cure?: string): Diagnosis {
  const { advice, cancels } = looserTolerance(outcome);
  const causes = cancels && cause === "" ? ": the integral nearly cancels" : cause;
  return {
    status: "roundoff",
    message: `rounding prevents the tolerance${causes}; ${cure ? `${cure}, or ` : ""}${advice}`,
  };
}
