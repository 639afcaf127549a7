import { Cells, MOST_CELL_DIMENSIONS } from "./cells/cells.js";
import { startingSize } from "./cells/orders.js";
import type { Method, Verdict } from "./method.js";
import { Nested } from "./nested/nested.js";
import { type Estimate, isNoise, NO_ESTIMATE, type Problem } from "./problem.js";
import type { CubatureResult } from "./result.js";
import { Sampler, type Sampling } from "./sampler.js";
import { Copies } from "./sobol/copies.js";
import { survey, type Terrain } from "./survey.js";
import { AT_ROUNDING_LEVEL, MET, outOfEvaluations } from "./wording.js";

/** Nested `quad` takes some hundred evaluations to the power of the dimension. */
const MOST_NESTED_DIMENSIONS = 3;
/** About what nesting costs on a rough integrand, in one, two and three dimensions. Cells get that much first. */
const NESTING_COST = [0, 50_000, 500_000];

/** A method, and the most evaluations that it may take before the next has its turn. */
type Stint = [method: Method, allowance: number];

/** Tries one method after another, until one has a verdict. */
export function* integrate(problem: Problem): Sampling<CubatureResult> {
  const { region, maxEvaluations } = problem;
  const sampler = new Sampler(region.dimension, maxEvaluations);
  const conclude = ({ value, error }: Estimate, verdict: Verdict, method?: Method): CubatureResult => ({
    // Adding 0 turns −0 into 0.
    value: value + 0,
    error,
    ...verdict,
    evaluations: sampler.evaluations,
    method: method?.name ?? "cells",
    ...(problem.outlines && { outlines: method?.outlines?.() ?? [] }),
  });
  if (region.lower.some((limit, axis) => limit === region.upper[axis]))
    return conclude({ value: 0, error: 0, magnitude: 0 }, MET);

  const terrain = (yield* sampler.within(maxEvaluations / 4, survey(problem, sampler))) ?? { landmarks: [] };
  const tried = new Set<Method>();
  for (const [method, allowance] of stints(problem, sampler, terrain)) {
    tried.add(method);
    const verdict = yield* sampler.within(allowance, method.advance());
    if (verdict) return conclude(method.estimate, verdict, method);
  }

  const best = [...tried].reduce<Method | undefined>(
    (leader, method) => (leader && leader.estimate.error < method.estimate.error ? leader : method),
    undefined,
  );
  if (best === undefined && terrain.verdict)
    return conclude(
      terrain.verdict.status === "ok" ? { value: 0, error: 0, magnitude: 0 } : NO_ESTIMATE,
      terrain.verdict,
    );
  const estimate = best?.estimate ?? NO_ESTIMATE;
  if (estimate.magnitude > 0 && isNoise(problem, estimate))
    return conclude(estimate, AT_ROUNDING_LEVEL, best);
  return conclude(estimate, best?.obstacle ?? outOfEvaluations(problem, estimate), best);
}

/** Each stint is chosen when the one before has ended. */
function* stints(problem: Problem, sampler: Sampler, terrain: Terrain): Generator<Stint> {
  const { dimension } = problem.region;
  const { forCells, forSobol } = terrain;
  const cells =
    forCells && dimension > 1 && dimension <= MOST_CELL_DIMENSIONS
      ? new Cells(problem, sampler, forCells)
      : undefined;
  const copies =
    forSobol && dimension >= MOST_NESTED_DIMENSIONS ? new Copies(problem, sampler, forSobol) : undefined;

  if (dimension > MOST_NESTED_DIMENSIONS) {
    // At a loose tolerance, Sobol points are done before a single cell would be.
    if (copies && cells) yield [copies, 4 * startingSize(dimension)];
    if (cells) yield [cells, copies?.isPromising() ? sampler.remaining / 4 : Infinity];
    if (copies) yield [copies, Infinity];
  } else {
    if (cells) yield [cells, NESTING_COST[dimension - 1]];
    if (copies && cells?.isPromising()) yield [cells, sampler.remaining / 2];
    // A statistical error cannot be trusted if f may be unbounded.
    const trusted = cells?.isBounded ? copies : undefined;
    if (trusted) yield [trusted, NESTING_COST[dimension - 1]];
    if (trusted?.isPromising()) yield [trusted, Infinity];
    const landmarks = [...terrain.landmarks, ...(cells?.landmarks() ?? [])];
    const nested = new Nested(
      problem,
      sampler,
      landmarks,
      cells?.estimate ?? NO_ESTIMATE,
      cells?.isBounded ?? false,
    );
    yield [nested, copies && cells ? (7 * sampler.remaining) / 8 : Infinity];
    // Cells cannot get past what has stopped `quad`, unless that was only the cost.
    if (nested.obstacle) return;
    if (trusted) yield [trusted, Infinity];
  }
  if (cells) yield [cells.insisting(), Infinity];
}
