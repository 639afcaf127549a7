import {
  type EndFinding,
  findAtEnd,
  findBesideEdge,
  findDoubtfulEnd,
  findInGap,
  findRescue,
  findUnseenEnd,
} from "../ends/analysis.js";
import type { Aim, Finding, Outcome, Part, Totals, Verdict } from "../finding.js";
import type { Reading } from "../fit/reading.js";
import { isOscillating } from "../verdict.js";
import { CoarseModel } from "./coarse-model.js";
import { Divergence } from "./divergence.js";
import { FaintFeature } from "./faint-feature.js";
import { Feature } from "./feature.js";
import { jumpAtPole } from "./jump-at-pole.js";
import { MissingValues } from "./missing-values.js";
import { Noise, PossibleNoise } from "./noise.js";
import { foundNothing, OnlyZeros } from "./only-zeros.js";
import { Oscillation } from "./oscillation.js";
import { Overflow } from "./overflow.js";
import { PulseTrain } from "./pulse-train.js";
import { ResolutionLimit } from "./resolution-limit.js";
import { RoughSketch } from "./rough-sketch.js";
import { Roughness, UNSTEADY } from "./roughness.js";
import { Rounding } from "./rounding.js";
import { Static } from "./static.js";
import { StraySamples } from "./stray-samples.js";
import { Underflow } from "./underflow.js";

// The moments at which a cell is examined. At each, the first finding that applies is the one.

export type Settling = Divergence | Overflow | Underflow | Noise | Rounding | ResolutionLimit;
export type Refining =
  EndFinding | Static | MissingValues | Roughness | Oscillation | PossibleNoise | Feature;
export type Auditing = EndFinding | OnlyZeros | FaintFeature | CoarseModel;

/** As soon as a cell is measured: why splitting it cannot help, if it cannot. */
export function findSettling(reading: Reading): Settling | undefined {
  return (
    Divergence.find(reading) ??
    Overflow.find(reading) ??
    Underflow.find(reading) ??
    Noise.find(reading) ??
    Rounding.find(reading) ??
    ResolutionLimit.find(reading)
  );
}

/** When its error is the largest: where that error comes from. */
export function findRefining(reading: Reading, dismissed: readonly string[], aim: Aim): Refining {
  return (
    findAtEnd(reading, aim) ??
    MissingValues.find(reading) ??
    unless(dismissed, Static.find(reading, aim)) ??
    findInGap(reading) ??
    Roughness.find(reading) ??
    Oscillation.find(reading) ??
    unless(dismissed, PossibleNoise.find(reading)) ??
    findBesideEdge(reading) ??
    Feature.find(reading) ??
    UNSTEADY
  );
}

/** Before the run ends: why its error should not be believed, or why a failure need not be the last word. */
export function findAuditing(reading: Reading, part: Part, totals: Totals): Auditing | undefined {
  const { dismissed, settled } = part;
  const { aim, met, magnitude } = totals;
  if (!met && Static.prevails(aim)) return undefined;
  const rescue =
    settled && !met && (magnitude < Infinity || part.error === Infinity)
      ? findRescue(reading, part, aim)
      : undefined;
  if (rescue !== undefined || (settled && !settled.auditable)) return rescue;
  const end = findUnseenEnd(reading);
  // With no finite answer, all that is left is to find each end at which f diverges.
  if (end !== undefined || magnitude === Infinity) return end;
  return (
    unless(dismissed, OnlyZeros.find(reading, totals)) ??
    findDoubtfulEnd(reading, aim) ??
    unless(dismissed, FaintFeature.find(reading)) ??
    CoarseModel.find(reading, totals)
  );
}

/** When no cell is in doubt by itself: what the mesh as a whole suggests of the cells that it concerns. */
export const findAcrossMesh = (aim: Aim): StraySamples | RoughSketch | PulseTrain | undefined =>
  StraySamples.find(aim) ?? RoughSketch.find(aim) ?? PulseTrain.find(aim);

/** Once the run has ended: what the mesh as a whole has to say against its status. */
export const findObjection = (outcome: Outcome): Verdict | undefined =>
  jumpAtPole(outcome) ?? foundNothing(outcome);

/** Once the run has failed: what to say of its worst cell, unless the intervals simply ran out. */
export function findBlamed(worst: Part, outcome: Outcome, capacity: number): Finding | undefined {
  const { status, tolerance, problem } = outcome;
  const { settled, reading, error } = worst;
  if (status === "non-finite" && error < Infinity) return new Overflow();
  if (!settled && capacity === problem.tolerance.goal.maxIntervals && isOscillating(worst))
    return new Oscillation();
  if (status === "limit-reached" && error <= tolerance) return undefined;
  return settled ?? (reading && MissingValues.find(reading));
}

function unless<Found extends Finding>(
  dismissed: readonly string[],
  found: Found | undefined,
): Found | undefined {
  return found === undefined || dismissed.includes(found.kind) ? undefined : found;
}
