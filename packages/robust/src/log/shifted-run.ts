import { Goal, type Result } from "@quadkit/adaptive";
import { Integration } from "../integration.js";
import type { Problem } from "../problem.js";
import { asScalar } from "../quad.js";
import type { Profile } from "./profile.js";

/** Integrates exp(logF − shift) to a relative tolerance, and gives the result as the logarithm of ∫ exp(logF). */
export function integrateShifted(profile: Profile, problem: Problem, shift: number, relTol: number): Result {
  const goal = new Goal(relTol, 0, problem.goal.maxIntervals);
  const integration = new Integration({ ...problem, goal });
  while (integration.advance()) {
    const { batch } = integration;
    profile.sample(batch);
    for (let i = 0; i < batch.count; i++) batch.ys[i] = Math.exp(batch.ys[i] - shift);
  }
  const result = integration.finish(asScalar);
  const intervals = result.intervals.map((interval) => inLogarithm(interval, shift));
  return { ...inLogarithm(result, shift), intervals };
}

function inLogarithm<Part extends { value: number; error: number }>(part: Part, shift: number): Part {
  // The model of a tail can dip below 0, within its error.
  const value = Math.max(part.value, 0);
  const error = part.error === 0 ? 0 : part.error < value ? -Math.log1p(-part.error / value) : Infinity;
  return { ...part, value: Math.log(value) + shift, error };
}
