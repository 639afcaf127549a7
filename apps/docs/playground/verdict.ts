import { formatValue, type Problem } from "@quadkit/workbench";
import type { Solved } from "@quadkit/workbench/picture";
import type { Verdict } from "./protocol.js";
import { type Estimate, integrateInPieces } from "./recheck.js";

/** Enough cuts to follow the samples into a peak, and few enough to keep up with a slider. */
const MOST_CUTS_EACH = 100;

/** The relative error that summing a few hundred pieces can add. */
const ROUNDING = 64 * Number.EPSILON;

/** A second run decides nothing unless its error is below this share of the disagreement. */
const DECISIVE = 0.1;

/** Where to cut a range in two so that no symmetry of the integrand survives. */
const OFF_CENTRE = 0.382;

/** Says which answer to believe. Neither routine is right by its name: a dispute is settled by running both again. */
export function judge(robust: Solved, classical: Solved | undefined): Verdict {
  const isOk = robust.result.status === "ok";
  if (!classical) {
    return {
      headline: isOk ? "quad met the tolerance." : "quad did not meet the tolerance.",
      reason: "No classical routine takes this problem, so there is no second opinion.",
      standings: [isOk ? "sound" : "failed"],
    };
  }
  const name = classical.problem.method;
  if (classical.result.status !== "ok") {
    return isOk
      ? {
          headline: "Believe quad.",
          reason: `It met the tolerance, while ${name} itself reports that it did not.`,
          standings: ["sound", "failed"],
        }
      : {
          headline:
            robust.result.status === "divergent"
              ? "The integral appears to have no finite value."
              : "Believe neither value.",
          reason: "Neither routine met the tolerance. Their messages say what went wrong, and what to try.",
          standings: ["failed", "failed"],
        };
  }
  if (!isOk) return judgeLoneSuccess(robust, classical);
  if (!agree(robust.result, classical.result)) return judgeDispute(robust, classical);
  return {
    headline: `quad and ${name} agree within their errors.`,
    standings: ["sound", "sound"],
  };
}

function agree(first: Estimate, second: Estimate): boolean {
  const gap = Math.abs(first.value - second.value);
  return gap < Infinity && gap <= first.error + second.error + ROUNDING * Math.abs(first.value);
}

/** Both say ok. One is shown to be wrong if, led to every place that either looked at, both give the other's value. */
function judgeDispute(robust: Solved, classical: Solved): Verdict {
  const both = [robust, classical];
  const names = ["quad", classical.problem.method];
  const gap = Math.abs(robust.result.value - classical.result.value);
  const dispute = `Both say ok, but they differ by ${gap.toPrecision(3)}, which is more than their errors allow.`;

  const cuts = cutsFrom(both);
  const absTol = Math.min(1e-3 * gap, Math.max(robust.result.error, ROUNDING * gap));
  const reruns = both.map(({ problem }) => integrateInPieces(problem, cuts, absTol));
  const isUpheld = both.map(({ result }) =>
    reruns.every((rerun) => rerun.error < DECISIVE * gap && agree(result, rerun)),
  );
  if (isUpheld[0] === isUpheld[1]) {
    return {
      headline: "They disagree, and nothing here tells which is right.",
      reason: `${dispute} Running both again on ${cuts.length + 1} smaller pieces did not settle it. Look in the plots for a peak or a jump with no samples on it, and give its place as a break point.`,
      standings: ["unconfirmed", "unconfirmed"],
    };
  }
  const [right, wrong] = isUpheld[0] ? [0, 1] : [1, 0];
  return {
    headline: `Believe ${names[right]}: ${names[wrong]} is wrong.`,
    reason: `${dispute} With the range cut into ${cuts.length + 1} pieces, at places that either one sampled, ${names[wrong]} changes its answer to ${formatValue(reruns[wrong])} and ${names[right]} keeps its own. So the first samples of ${names[wrong]} missed something, which its error estimate could not know.`,
    standings: isUpheld.map((upheld) => (upheld ? "sound" : "wrong")),
  };
}

/** Only the classical routine says ok. */
function judgeLoneSuccess({ result: failure }: Solved, { problem, result }: Solved): Verdict {
  const name = problem.method;
  const standings = ["failed", "unconfirmed"] as const;
  if (failure.status === "divergent") {
    const cuts = [offCentre(problem)].filter((x) => canCut(problem, x));
    const halves = integrateInPieces(problem, cuts, result.error);
    const isRepeated = agree(result, {
      value: halves.value,
      error: result.error + 1e-6 * Math.abs(result.value),
    });
    if (cuts.length > 0 && !isRepeated) {
      return {
        headline: "Believe quad: the integral appears to have no finite value.",
        reason: `quad found that the area does not settle. ${name} says ok, but does not get that answer again when the range is cut in two, as it would if the integral existed. Infinite parts of opposite sign can cancel in its sum.`,
        standings: ["failed", "wrong"],
      };
    }
  } else if (failure.error < DECISIVE * Math.abs(result.value) && agree(result, failure)) {
    return {
      headline: `${name} is probably right, but quad confirms it only roughly.`,
      reason: `quad did not meet the tolerance. The two values agree within its larger error, ${failure.error.toPrecision(2)}, and the further digits rest on ${name} alone.`,
      standings,
    };
  }
  return {
    headline: "They disagree, and nothing here tells which is right.",
    reason: `${name} says ok, but quad reports a failure. Either ${name} did not notice the trouble, or quad gave up too soon. Follow the message of quad before you use the value.`,
    standings,
  };
}

/** Places that crowd wherever either routine found something. */
function cutsFrom(attempts: readonly Solved[]): number[] {
  const places = attempts.flatMap(({ result, evaluated = [] }) => [
    ...spread(result.intervals.map(({ a }) => a)),
    ...spread(evaluated),
  ]);
  return [...new Set(places)]
    .filter((x) => canCut(attempts[0].problem, x))
    .sort((p, q) => p - q)
    .filter((x, i, sorted) => i === 0 || isApart(x, sorted[i - 1]));
}

function spread(places: readonly number[]): number[] {
  const stride = Math.ceil(places.length / MOST_CUTS_EACH);
  return places.filter((_, i) => i % stride === 0);
}

/** A piece needs room for a rule's points between its ends. */
const isApart = (x: number, y: number): boolean => Math.abs(x - y) > 1e-12 * Math.abs(x);

function canCut({ a, b, weight }: Problem, x: number): boolean {
  const avoided = weight?.kind === "cauchy" ? [a, b, weight.pole] : [a, b];
  return Math.min(a, b) < x && x < Math.max(a, b) && avoided.every((place) => isApart(x, place));
}

function offCentre({ a, b }: Problem): number {
  if (Number.isFinite(b - a)) return a + OFF_CENTRE * (b - a);
  const [end = 0] = [a, b].filter(Number.isFinite);
  return end + (Math.max(a, b) === Infinity ? OFF_CENTRE : -OFF_CENTRE) * Math.max(1, Math.abs(end));
}
