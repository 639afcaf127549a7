import type { Interval, Result } from "@quadkit/adaptive";
import { EpsilonTable, type Limit } from "@quadkit/extrapolation";

/** Cycle k may take (1 − r) rᵏ of the tolerance, which sums to the whole. */
const SHARE_RATIO = 0.9;
/** What follows a cycle is taken to be at most this many times its value. */
const REMAINDER_FACTOR = 50;
/** The plain sum is not believed before so many cycles. */
const FEWEST_CYCLES = 6;
/** Extrapolation may magnify the error of one cycle by this much. */
const MAGNIFICATION = 10;
/** Extrapolation gives up after this many terms without progress, if it is far ahead of the plain sum. */
const MAX_FRUITLESS_TERMS = 15;
const FAR_AHEAD = 1e-3;

/**
 * Sums an alternating series of integrals to an absolute tolerance, as QUADPACK's QAWF does.
 *
 * @param integrateCycle Gives term `index` to the absolute tolerance asked.
 */
export function sumCycles(
  integrateCycle: (index: number, tolerance: number) => Result,
  tolerance: number,
  maxCycles: number,
): Result {
  const table = new EpsilonTable();
  const intervals: Interval[] = [];
  let evaluations = 0;
  let sum = 0;
  let errorOfCycles = 0;
  let worstError = 0;
  let failedCycle: Result | undefined;
  let best: Limit = { value: 0, error: Infinity };
  let fruitlessTerms = 0;

  for (let index = 0; ; index++) {
    // Once a cycle has failed, there is no point in asking more of the others than it achieved.
    const budget = failedCycle ? Math.max(tolerance, worstError) : tolerance;
    const cycle = integrateCycle(index, budget * (1 - SHARE_RATIO) * SHARE_RATIO ** index);
    const { value, error } = cycle;
    const end = cycle.intervals.at(-1)?.b;
    evaluations += cycle.evaluations;
    const finish = (
      limit: Limit,
      { status, message }: Pick<Result, "status" | "message"> = failedCycle ?? cycle,
    ) => ({ value: limit.value, error: limit.error, status, message, evaluations, intervals });
    if (end === undefined) {
      const message = "a is so large that a cycle is lost in its rounding; shift the variable";
      return finish({ value: sum, error: Infinity }, { status: "roundoff", message });
    }
    intervals.push({ a: cycle.intervals[0].a, b: end, value, error });
    if (cycle.status === "non-finite") return finish(cycle, cycle);

    sum += value;
    errorOfCycles += error;
    const remainder = REMAINDER_FACTOR * Math.abs(value);
    const plain = { value: sum, error: errorOfCycles + remainder };
    const enough = index + 1 >= FEWEST_CYCLES;
    if (enough && plain.error <= tolerance) return finish(plain);
    worstError = Math.max(worstError, error);
    if (cycle.status !== "ok") failedCycle ??= cycle;
    const noise = MAGNIFICATION * worstError;
    if (enough && failedCycle && plain.error <= noise) return finish(plain);

    const limit = table.add(sum);
    if (index >= 2) fruitlessTerms++;
    const exhausted = fruitlessTerms >= MAX_FRUITLESS_TERMS && best.error <= FAR_AHEAD * plain.error;
    const improved = limit.error <= best.error;
    if (improved) [best, fruitlessTerms] = [limit, 0];
    const converged = improved && best.error + (noise < tolerance ? noise : 0) <= tolerance;
    const extrapolated = { value: best.value, error: best.error + noise };
    if (converged && !failedCycle) return finish(extrapolated);
    if (!converged && !exhausted && index + 1 < maxCycles) continue;

    const better = extrapolated.error * Math.abs(sum) <= plain.error * Math.abs(best.value);
    if (converged) return finish(better ? extrapolated : plain);
    const status = exhausted ? "extrapolation-roundoff" : "limit-reached";
    const message = exhausted
      ? `extrapolation over the cycles up to x = ${end} has stopped improving; loosen the tolerance, or try quad`
      : `the tolerance is not met with ${maxCycles} cycles, up to x = ${end}; raise maxCycles, or try quad`;
    return finish(better ? { ...extrapolated, error: extrapolated.error + remainder } : plain, {
      status,
      message,
    });
  }
}
