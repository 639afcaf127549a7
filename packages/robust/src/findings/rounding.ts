import type { Reading } from "../fit/reading.js";
import type { Diagnosis, Finding, Outcome, Part } from "./finding.js";

/** An integral below this share of ∫ |f| has lost its digits to cancellation. */
const CANCELLED = 1e-3;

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

/** The message for an error that splitting cannot reduce. Cancellation comes before any other cause. */
export function roundoff({ problem, size, magnitude }: Outcome, cause: string): Diagnosis {
  const cancels = !problem.norm && size < CANCELLED * magnitude;
  const rest = cancels ? ": the integral nearly cancels; give absTol" : `${cause}; loosen relTol`;
  return { status: "roundoff", message: `rounding prevents the tolerance${rest}` };
}
