import { isSubnormal } from "../cells/doubles.js";
import type { Finding, Part, Verdict } from "../finding.js";
import type { Reading } from "../fit/reading.js";
import { across } from "../verdict.js";

/** f is so small that doubles hold only a few of its digits. */
export class Underflow implements Finding {
  readonly kind = "underflow";
  readonly auditable = true;

  static find({ lead: { irreducible, ys, error } }: Reading): Underflow | undefined {
    return irreducible && error > 0 && isSubnormal(ys) ? new Underflow() : undefined;
  }

  explain({ cell }: Part): Verdict {
    const cures = [{ kind: "scale-up" }, { kind: "take-logarithm" }] as const;
    return { status: "roundoff", diagnosis: { cause: "underflow", ...across(cell), cures } };
  }
}
