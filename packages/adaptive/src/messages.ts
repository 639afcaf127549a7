import type { Batch } from "./batch.js";
import type { Interval, Status } from "./result.js";

export const TOLERANCE_MET = "the tolerance is met";

/** What went wrong, near which x, and what to try. */
export function explainFailure(status: Status, intervals: readonly Interval[], collapsed?: Interval): string {
  const { a, b } = collapsed ?? intervals.reduce((worst, next) => (next.error > worst.error ? next : worst));
  const [from, to] = [brief(a), brief(b)];
  const where =
    from === to || b - a < 1e-290 ? `near x = ${Math.abs(a) < 1e-290 ? 0 : from}` : `on [${from}, ${to}]`;
  switch (status) {
    case "limit-reached":
      return (
        `the tolerance is not met with ${intervals.length} interval${intervals.length > 1 ? "s" : ""}, ` +
        `and the error is largest ${where}; raise maxIntervals, split the range there, or try quad`
      );
    case "roundoff":
      return (
        `rounding prevents the tolerance, and the error is largest ${where}; ` +
        "loosen relTol, or give absTol if the integral may be zero"
      );
    case "bad-integrand":
      return `subdivision has collapsed ${where}, where f may be singular; split the range there, or try quad`;
    case "extrapolation-roundoff":
      return `extrapolation has stopped improving ${where}, and this is its best value; loosen relTol, or try quad`;
    default:
      return `probably divergent or very slowly convergent ${where}; check f there, or try quad`;
  }
}

/** Names the first sample of the batch that is not finite. */
export function explainNonFinite({ xs, ys, count }: Batch): string {
  const index = ys.subarray(0, count).findIndex((y) => !Number.isFinite(y));
  if (index < 0) return "the integral overflows, or its weight does; scale it down";
  const what = Number.isNaN(ys[index]) ? "NaN" : "infinite";
  return `f is ${what} at x = ${xs[index]}; give it a value there, split the range there, or try quad`;
}

function brief(x: number): number {
  return Number(x.toPrecision(6));
}
