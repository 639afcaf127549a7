import type { Reading } from "../fit/reading.js";
import type { Diagnosis, Finding, Outcome, Part } from "./finding.js";
import { on } from "./wording.js";

/** The samples are finite, and their sum is not. */
export class Overflow implements Finding {
  readonly kind = "overflow";

  static find({ lead, magnitude }: Reading): Overflow | undefined {
    return lead.complete && !Number.isFinite(lead.piece.tail + magnitude) ? new Overflow() : undefined;
  }

  explain({ cell }: Part, { problem }: Outcome): Diagnosis {
    const message = `the integral${problem.kernel ? " or its weight" : ""} overflows ${on(cell)}; scale it down, or give its logarithm to quadLog`;
    return { status: "non-finite", message, valueless: true };
  }
}
