import { SMALLEST_NORMAL } from "../cells/doubles.js";
import type { Reading } from "../fit/reading.js";
import type { Diagnosis, Finding, Part } from "./finding.js";
import { on } from "./wording.js";

/** f is so small that doubles hold only a few of its digits. */
export class Underflow implements Finding {
  readonly kind = "underflow";
  readonly auditable = true;

  static find({ lead: { irreducible, ys, error } }: Reading): Underflow | undefined {
    return irreducible && error > 0 && isSubnormal(ys) ? new Underflow() : undefined;
  }

  explain({ cell }: Part): Diagnosis {
    return {
      status: "roundoff",
      message: `f underflows ${on(cell)}, and has too few digits there; scale it up, or give its logarithm to quadLog`,
    };
  }
}

/** Whether even the largest of some values has lost digits. */
export const isSubnormal = (ys: readonly number[]): boolean => ys.every((y) => Math.abs(y) < SMALLEST_NORMAL);
