import type { Batch } from "./batch.js";
import type { Cause, Cure, Diagnosis } from "./diagnosis.js";
import type { Interval, Result } from "./result.js";

/** Why a subdivision has failed. The batch is the last one sampled. */
export function diagnose(
  { status, intervals }: Result,
  { xs, ys, count }: Batch,
  collapsed: Interval | undefined,
): Diagnosis {
  const split: Cure = { kind: "split-range" };
  const loosen: Cure = { kind: "loosen-rel-tol" };
  const quad: Cure = { kind: "other-routine", routines: ["quad"] };
  if (status === "non-finite") {
    const i = ys.subarray(0, count).findIndex((y) => !Number.isFinite(y));
    return i < 0
      ? { cause: "overflow", cures: [{ kind: "scale-down" }] }
      : { cause: "no-value", where: xs[i], found: ys[i], cures: [{ kind: "give-value" }, split, quad] };
  }
  const { a, b } = collapsed ?? intervals.reduce((worst, next) => (next.error > worst.error ? next : worst));
  const where = [0.5 * a + 0.5 * b, a, b].find(Number.isFinite) ?? 0;
  const found = (cause: Cause, ...cures: Cure[]): Diagnosis => ({ cause, where, stretch: [a, b], cures });
  if (status === "limit-reached")
    return {
      ...found("out-of-intervals", { kind: "raise-max-intervals" }, split, quad),
      count: intervals.length,
    };
  if (status === "roundoff") return found("rounding", loosen, { kind: "give-abs-tol" });
  if (status === "bad-integrand") return found("singular-point", split, quad);
  if (status === "extrapolation-roundoff") return found("stalled-extrapolation", loosen, quad);
  return found("slow-or-divergent", { kind: "check-formula" }, quad);
}
