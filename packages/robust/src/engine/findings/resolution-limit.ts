import type { Finding } from "../finding.js";
import type { Reading } from "../fit/reading.js";
import { beyondDoubles } from "../verdict.js";

/** The cell is as narrow, or as far out, as doubles allow. */
export class ResolutionLimit implements Finding {
  readonly kind = "resolution-limit";

  static find({ cell, lead }: Reading): ResolutionLimit | undefined {
    return cell.isSliver && lead.complete ? new ResolutionLimit() : undefined;
  }

  readonly explain = beyondDoubles;
}
