import type { Reading } from "../fit/reading.js";
import { CoarseModel } from "./coarse-model.js";
import { Divergence } from "./divergence.js";
import { FaintFeature } from "./faint-feature.js";
import { Feature } from "./feature.js";
import type { Finding, Totals } from "./finding.js";
import { MissingValues } from "./missing-values.js";
import { Noise, PossibleNoise } from "./noise.js";
import { OnlyZeros } from "./only-zeros.js";
import { Oscillation } from "./oscillation.js";
import { Overflow } from "./overflow.js";
import { ResolutionLimit } from "./resolution-limit.js";
import { Roughness, UNSTEADY } from "./roughness.js";
import { Rounding } from "./rounding.js";
import { SingularEnd } from "./singular-end.js";

// The three moments at which a cell is examined. At each, the first finding that applies is the one.

export type Settling = Divergence | Overflow | Noise | Rounding | ResolutionLimit;
export type Refining = MissingValues | SingularEnd | Roughness | Oscillation | PossibleNoise | Feature;
export type Auditing = SingularEnd | OnlyZeros | FaintFeature | CoarseModel;

/** As soon as a cell is measured: why splitting it cannot help, if it cannot. */
export function findSettling(reading: Reading): Settling | undefined {
  return (
    Divergence.find(reading) ??
    Overflow.find(reading) ??
    Noise.find(reading) ??
    Rounding.find(reading) ??
    ResolutionLimit.find(reading)
  );
}

/** When its error is the largest: where that error comes from. */
export function findRefining(reading: Reading, dismissed: readonly string[]): Refining {
  return (
    MissingValues.find(reading) ??
    SingularEnd.inGap(reading) ??
    Roughness.find(reading) ??
    Oscillation.find(reading) ??
    unless(dismissed, PossibleNoise.find(reading)) ??
    SingularEnd.atNodes(reading) ??
    Feature.find(reading) ??
    UNSTEADY
  );
}

/** Before the run ends: why its error should not be believed, however small that is. */
export function findAuditing(
  reading: Reading,
  dismissed: readonly string[],
  totals: Totals,
): Auditing | undefined {
  const end = SingularEnd.outweighing(reading);
  // With no finite answer, all that is left is to find each end at which f diverges.
  if (end !== undefined || totals.magnitude === Infinity) return end;
  return (
    unless(dismissed, OnlyZeros.find(reading, totals)) ??
    unless(dismissed, FaintFeature.find(reading)) ??
    CoarseModel.find(reading, totals)
  );
}

function unless<Found extends Finding>(
  dismissed: readonly string[],
  found: Found | undefined,
): Found | undefined {
  return found === undefined || dismissed.includes(found.kind) ? undefined : found;
}
