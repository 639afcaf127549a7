import { report } from "@quadkit/adaptive";
import type { Attempt, Verdict } from "./method.js";
import { Plan } from "./plan.js";
import { type Estimate, isNoise, NO_ESTIMATE, type Problem } from "./problem.js";
import type { CubatureResult } from "./result.js";
import { Sampler, type Sampling } from "./sampler.js";
import { survey } from "./survey.js";
import { AT_ROUNDING_LEVEL, MET, outOfEvaluations } from "./verdicts.js";
import { cubatureWording } from "./wording.js";

const WORDS = /* @__PURE__ */ cubatureWording();
const ZERO: Estimate = { value: 0, error: 0, magnitude: 0 };

/** One run: a survey of f, the methods in turn, and the result. */
export function* integrate(problem: Problem): Sampling<CubatureResult> {
  const { region, maxEvaluations } = problem;
  const sampler = new Sampler(region.dimension, maxEvaluations);
  const conclude = ({ value, error }: Estimate, verdict: Verdict, method?: Attempt): CubatureResult => ({
    // Adding 0 turns −0 into 0.
    value: value + 0,
    error,
    ...report(verdict.status, verdict.diagnosis, WORDS),
    evaluations: sampler.evaluations,
    method: method?.name ?? "cells",
    ...(problem.outlines && { outlines: method?.outlines?.() ?? [] }),
  });
  if (region.lower.some((limit, axis) => limit === region.upper[axis])) return conclude(ZERO, MET);

  const terrain = (yield* sampler.within(maxEvaluations / 2, survey(problem, sampler))) ?? { landmarks: [] };
  const plan = new Plan(problem, sampler);
  const verdict = yield* plan.follow(terrain);
  sampler.release();
  const { tried } = plan;
  if (verdict) return conclude(tried[tried.length - 1].estimate, verdict, tried[tried.length - 1]);
  if (tried.length === 0 && terrain.verdict)
    return conclude(terrain.verdict.status === "ok" ? ZERO : NO_ESTIMATE, terrain.verdict);

  const best = tried.reduce<Attempt | undefined>(
    (leader, method) => (leader && leader.estimate.error < method.estimate.error ? leader : method),
    undefined,
  );
  const estimate = best?.estimate ?? NO_ESTIMATE;
  if (estimate.magnitude > 0 && isNoise(problem, estimate))
    return conclude(estimate, AT_ROUNDING_LEVEL, best);
  return conclude(estimate, best?.obstacle ?? outOfEvaluations(problem, estimate), best);
}
