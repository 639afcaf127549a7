import { Call, type Integrand, type Result, report } from "@quadkit/adaptive";
import type { Problem } from "../engine/problem.js";
import { CHECK_FORMULA, RAISE_LIMIT } from "../engine/verdict.js";
import { familySpec, type QuadOptions, readProblem } from "./arguments.js";
import { Profile } from "./log/profile.js";
import { integrateShifted } from "./log/shifted-run.js";
import { Survey } from "./log/survey.js";
import { judge, runTolerance } from "./log/verdict.js";

/**
 * The options of `quad`, without `weight`. Both `relTol` and `absTol` bound the absolute error of the logarithm, which is
 * the relative error of the integral, and the looser one counts. `absTol` defaults to the rounding level of logF.
 */
export type QuadLogOptions<Vectorized extends boolean = false> = Omit<QuadOptions<Vectorized>, "weight">;

const QUAD_LOG = /* @__PURE__ */ familySpec("quadLog", "weight");

/** A run that shows a peak which it has missed is repeated, up to this many runs in all. */
const MOST_RUNS = 8;
/** A shift that is off by more than this leaves too little of the range of doubles. */
const SHIFT_SLACK = 200;

/**
 * Gives the logarithm of an integral that is too large or too small for doubles, such as that of a likelihood.
 * It climbs to the peaks of `logF` first, so they may be narrow and far from 0.
 *
 * @param logF The natural logarithm of the integrand, which is `-Infinity` where the integrand is 0.
 * @param a The lower limit, which may be `-Infinity`.
 * @param b The upper limit, not below `a`, which may be `Infinity`.
 * @param options The tolerances, break points and so on.
 * @returns A result in which each `value` is a logarithm and each `error` is its absolute error, in `intervals` too.
 * @throws `QuadratureError` if the tolerance is not met, unless `onFailure` is `"return"`.
 * @throws `RangeError` or `TypeError` for a bad argument, such as limits that descend or a `weight`.
 * @see {@link quad}
 * @example
 * quadLog((x) => 600 * Math.log(x * (1 - x)), 0, 1).value; // -835.096488…
 */
export function quadLog<Vectorized extends boolean = false>(
  logF: Integrand<Vectorized>,
  a: number,
  b: number,
  options?: QuadLogOptions<Vectorized>,
): Result {
  const call = new Call(QUAD_LOG, logF, options);
  const { weight }: QuadOptions<Vectorized> = options ?? {};
  if (weight !== undefined) throw call.mistake("weight", "left out (add its logarithm to logF)", weight);
  const problem = readProblem(call, a, b, options);
  if (a > b)
    throw call.mistake("b", `at least a = ${a}, since a negative integral has no logarithm`, b, true);
  const profile = new Profile(call, problem.stops);
  return call.deliver({ ...integrateLog(profile, problem), evaluations: profile.evaluations });
}

function integrateLog(profile: Profile, problem: Problem): Result {
  const { goal, roundingSuffices } = problem.tolerance;
  const tolerance = Math.max(goal.relTol, goal.absTol, Number.EPSILON);
  const survey = new Survey(profile, problem, Math.min(tolerance, 1));
  survey.explore();
  for (let runs = 0; runs < MOST_RUNS && survey.divergesAt === undefined && !survey.isOverrun; runs++) {
    const shift = shiftFor(survey);
    const hints = [...problem.hints, ...survey.significant.map(({ x }) => x)];
    const run = integrateShifted(profile, { ...problem, hints }, shift, runTolerance(survey, tolerance));
    const missed = survey.explore().some((summit) => summit.wasHidden);
    const stands = !missed && Math.abs(shiftFor(survey) - shift) <= SHIFT_SLACK;
    if (stands && survey.divergesAt === undefined) return judge(run, survey, tolerance, roundingSuffices);
  }
  return withoutValue(survey);
}

/** Halfway between making the peak 1 and making the integral 1, so that neither leaves the doubles. */
function shiftFor({ greatest }: Survey): number {
  return greatest ? greatest.height / 2 + greatest.mass / 2 : 0;
}

function withoutValue({ divergesAt }: Survey): Result {
  const nothing = { error: Infinity, evaluations: 0, intervals: [] };
  if (divergesAt !== undefined) {
    const diagnosis = { cause: "unbounded-growth", where: divergesAt, cures: [CHECK_FORMULA] } as const;
    return { ...nothing, value: Infinity, ...report("divergent", diagnosis) };
  }
  const diagnosis = {
    cause: "too-many-peaks",
    cures: [RAISE_LIMIT, { kind: "integrate-in-parts" }],
  } as const;
  return { ...nothing, value: Number.NaN, ...report("limit-reached", diagnosis) };
}
