import type { Goal, Interval, Result } from "@quadkit/adaptive";
import type { Extrapolated } from "@quadkit/extrapolation";
import { CycleSeries } from "./cycle-series.js";
import {
  cancellation,
  lostInRounding,
  outOfCycles,
  overflow,
  stalled,
  type Verdict,
  verdictOf,
} from "./verdicts.js";

/** The integral over cycle `index`. As everywhere, two tolerances of 0 mean "as far as rounding allows". */
export type IntegrateCycle = (index: number, absTol: number, relTol?: number) => Result;

/** Cycle k may take (1 − r) rᵏ of the tolerance, which sums to the whole. */
const SHARE_RATIO = 0.9;
/** The plain sum is not believed before so many cycles. */
const FEWEST_CYCLES = 6;
/** Enough to learn the size of the first cycle, the first guess at the size of the sum. */
const ROUGH_TOLERANCE = 1e-2;
const MAX_PASSES = 4;

/**
 * Sums the cycles to the caller's tolerances. Each cycle needs an absolute one before the sum is known,
 * so `relTol` is applied to a guess at the sum, and the pass is repeated if the guess was far out.
 */
export function sumCyclesToGoal(
  integrateCycle: IntegrateCycle,
  a: number,
  goal: Goal,
  maxCycles: number,
): Result {
  const { relTol, absTol } = goal;
  if (relTol === 0) return sumCycles(integrateCycle, a, absTol, maxCycles);

  const allowed = ({ value }: Result): number => Math.max(absTol, relTol * Math.abs(value));
  let latest = integrateCycle(0, absTol, ROUGH_TOLERANCE);
  let { evaluations } = latest;
  let best: Result | undefined;
  for (let pass = 0; pass < MAX_PASSES && latest.status !== "non-finite"; pass++) {
    // Half, so that a guess that is a little high does not cost another pass.
    const tolerance = Math.max(absTol, allowed(latest) / 2);
    latest = sumCycles(integrateCycle, a, tolerance, maxCycles);
    evaluations += latest.evaluations;
    if (latest.status === "ok" && latest.error <= allowed(latest)) return { ...latest, evaluations };
    if (!best || latest.error < best.error) best = latest;
    // A failure is worth another pass only if it came of a tolerance far too strict.
    if (latest.status !== "ok" && !(allowed(latest) > 4 * tolerance)) break;
  }
  if (!best || latest.status === "non-finite") return { ...latest, evaluations };
  // A pass that asks too much can end less accurate than the one before it.
  return { ...best, ...(latest.status === "ok" ? cancellation() : verdictOf(latest)), evaluations };
}

/** Sums the cycles to an absolute tolerance, as QUADPACK's QAWF does; 0 means the rounding level. */
function sumCycles(integrateCycle: IntegrateCycle, a: number, absTol: number, maxCycles: number): Result {
  const series = new CycleSeries();
  const intervals: Interval[] = [];
  let evaluations = 0;
  let failedCycle: Result | undefined;

  function finish({ value, error }: Extrapolated, verdict: Verdict): Result {
    return { value, error, ...verdictOf(verdict), evaluations, intervals };
  }

  for (let index = 0; ; index++) {
    // Once a cycle has failed, there is no point in asking more of the others than it achieved.
    const budget = failedCycle ? Math.max(absTol, series.worstError) : absTol;
    const cycle = integrateCycle(index, budget * (1 - SHARE_RATIO) * SHARE_RATIO ** index);
    evaluations += cycle.evaluations;
    const end = cycle.intervals.at(-1)?.b;
    if (end === undefined) return finish({ ...series.plain, error: Infinity }, lostInRounding(a));
    intervals.push({ a: cycle.intervals[0].a, b: end, value: cycle.value, error: cycle.error });
    if (cycle.status === "non-finite") return finish(cycle, cycle);
    if (cycle.status !== "ok") failedCycle ??= cycle;
    series.add(cycle);

    const { plain, limit, noise } = series;
    if (!Number.isFinite(plain.value))
      return finish({ value: Number.NaN, error: Infinity }, overflow(series.length));
    const tolerance = absTol || series.roundingLevel;
    const attainable = failedCycle ? Math.max(tolerance, noise) : tolerance;
    if (series.length >= FEWEST_CYCLES && plain.error <= attainable) {
      return finish(plain, failedCycle ?? cycle);
    }
    // Where the noise alone exceeds the tolerance, it is enough that the limit has settled.
    if (limit.error + (noise < tolerance ? noise : 0) <= tolerance) {
      return failedCycle ? finish(series.better(true), failedCycle) : finish(series.extrapolated, cycle);
    }
    if (series.exhausted) return finish(series.better(false), stalled(series.length, end));
    if (series.length === maxCycles) return finish(series.better(false), outOfCycles(maxCycles, end));
  }
}
