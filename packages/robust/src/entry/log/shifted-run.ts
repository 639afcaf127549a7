import { Goal, type Result, Tolerance } from "@quadkit/adaptive";
import { Integration } from "../../engine/integration.js";
import type { Problem } from "../../engine/problem.js";
import { asScalar } from "../scalar.js";
import { UNWEIGHTED } from "../wordings.js";
import type { Profile } from "./profile.js";

/** Integrates exp(logF − shift) to a relative tolerance, and gives the result as the logarithm of ∫ exp(logF). */
export function integrateShifted(profile: Profile, problem: Problem, shift: number, relTol: number): Result {
  const { goal, roundingSuffices } = problem.tolerance;
  const tolerance = new Tolerance(new Goal(relTol, 0, goal.maxIntervals), roundingSuffices);
  const integration = new Integration({ ...problem, tolerance });
  while (integration.advance()) {
    const { batch } = integration;
    profile.sample(batch);
    for (let i = 0; i < batch.count; i++) batch.ys[i] = Math.exp(batch.ys[i] - shift);
  }
  const result = integration.finish(asScalar, UNWEIGHTED);
  const intervals = result.intervals.map((interval) => inLogarithm(interval, shift));
  return { ...inLogarithm(result, shift), intervals };
}

function inLogarithm<Part extends { value: number; error: number }>(part: Part, shift: number): Part {
  // The model of a tail can dip below 0, within its error.
  const value = Math.max(part.value, 0);
  const error = part.error === 0 ? 0 : part.error < value ? -Math.log1p(-part.error / value) : Infinity;
  return { ...part, value: Math.log(value) + shift, error };
}
