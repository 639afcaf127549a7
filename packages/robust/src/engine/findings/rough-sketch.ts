import type { Aim, Finding, Part } from "../finding.js";
import { LOUDEST_NOISE } from "../fit/close-up.js";

/**
 * A narrow feature is resolved until so many like it would be within the tolerance.
 * Lower: faint pulses are not recognised, and their train is missed. Higher: a loose tolerance saves less.
 */
const COPIES = 256;

/** A feature is too faint to matter by itself, and has only been sketched. It takes a closer model to tell a pulse. */
export class RoughSketch implements Finding {
  readonly kind = "rough-sketch";

  private constructor(private readonly allowed: number) {}

  static find(aim: Aim): RoughSketch | undefined {
    if (aim.problem.witnesses !== undefined || aim.count > COPIES) return undefined;
    const parts = aim.parts();
    const hasFeature = parts.some(
      ({ cell, dismissed }) =>
        dismissed.includes("faint-feature") || (cell.near.open && cell.near.step !== 0),
    );
    if (!hasFeature) return undefined;
    const magnitude = parts.reduce((sum, part) => sum + part.magnitude, 0);
    // Any closer, and what is resolved may be rounding.
    const sketch = new RoughSketch(Math.max(aim.tolerance / COPIES, LOUDEST_NOISE ** 2 * magnitude));
    return parts.some((part) => sketch.concerns(part)) ? sketch : undefined;
  }

  concerns({ error, settled, reading }: Part): boolean {
    return (
      error > this.allowed &&
      settled === undefined &&
      !(reading?.lead.smooth && !reading.lead.outlier && !reading.lead.troubledGap)
    );
  }
}
