import type { Cell } from "../cells/cell.js";
import type { Finding } from "../finding.js";
import { isRoughAtStart } from "../fit/exponent.js";
import type { Reading } from "../fit/reading.js";
import { halve } from "../steps/cutting.js";
import { inherit, inheritRoughest } from "../steps/inherit.js";

/**
 * Null rules that decay at least this fast come of a shape that is nearly resolved, and not of a point.
 * Lower: no harm seen. Higher: kinks and noise are halved and not examined.
 */
const STEADY_DECAY = 0.6;

/** f has more detail than the piece can hold, at no one place. Each half has less. */
export class Roughness implements Finding {
  readonly kind = "roughness";

  /** @param steady Whether the null rules decay, so that no node stands out as worth remembering. */
  constructor(private readonly steady: boolean) {}

  /** Roughness that needs no closer look. Any other is what remains when the other findings are ruled out. */
  static find({ lead: { piece, outlier }, cell }: Reading): Roughness | undefined {
    if (outlier !== undefined || piece.decay > STEADY_DECAY) return undefined;
    return piece.resolved || !cell.near.open || !isRoughAtStart(piece) ? STEADY : undefined;
  }

  remedy(reading: Reading): Cell[] {
    const halves = halve(reading.cell);
    return this.steady ? inherit(reading, halves) : inheritRoughest(reading, halves);
  }
}

const STEADY = /* @__PURE__ */ new Roughness(true);
export const UNSTEADY = /* @__PURE__ */ new Roughness(false);
