import { jumps, peaks, pulses, smooth } from "./bounded.js";
import { cancellingAtZero, cancellingFarOut } from "./cancelling.js";
import { chirps, turningPhases } from "./chirps.js";
import { divergent } from "./divergent.js";
import type { Family } from "./seed.js";
import { endSingularities, innerSingularities } from "./singular.js";
import { algebraicTails, exponentialTails, slowEnds } from "./tails.js";
import { driftingWaves, tones, waves } from "./waves.js";

export const FAMILIES = {
  smooth,
  peaks,
  jumps,
  pulses,
  "end-singularities": endSingularities,
  "inner-singularities": innerSingularities,
  "algebraic-tails": algebraicTails,
  "exponential-tails": exponentialTails,
  "slow-ends": slowEnds,
  "cancelling-at-zero": cancellingAtZero,
  "cancelling-far-out": cancellingFarOut,
  waves,
  "drifting-waves": driftingWaves,
  chirps,
  "turning-phases": turningPhases,
  tones,
  divergent,
} satisfies Record<string, Family>;

export type FamilyName = keyof typeof FAMILIES;

export const FAMILY_NAMES = Object.keys(FAMILIES) as FamilyName[];
