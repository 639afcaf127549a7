import type { Finding, Part, Verdict } from "../finding.js";
import type { Reading } from "../fit/reading.js";
import { across } from "../verdict.js";

/** The samples are finite, and their sum is not. */
export class Overflow implements Finding {
  readonly kind = "overflow";

  static find({ lead, magnitude }: Reading): Overflow | undefined {
    return lead.complete && !Number.isFinite(lead.piece.tail + magnitude) ? new Overflow() : undefined;
  }

  explain({ cell }: Part): Verdict {
    const cures = [{ kind: "scale-down" }, { kind: "take-logarithm" }] as const;
    return {
      status: "non-finite",
      diagnosis: { cause: "overflow", ...across(cell), cures },
      valueless: true,
    };
  }
}
