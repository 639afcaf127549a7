import { type CubatureResult, cubature } from "quadkit";
import {
  type CubatureCase,
  cubatureCases,
  isAccurate,
  MOST_EVALUATIONS,
  ofPoint,
  toLimit,
} from "./cubature-cases.js";
import { geometricMean, type Report, type Request, select, unmet } from "./report.js";

const LEAST_RIGHT = 0.95;
/** The geometric mean of the evaluations of the runs that are right. */
const MOST_COST = 20_000;
const MOST_SMOOTH_COST = 4_500;

export interface CubatureRun {
  test: CubatureCase;
  relTol: number;
  result: CubatureResult;
  verdict: "right" | "flagged" | "wrong";
}

/** Where there is no integral, any status but `ok` is right. */
export function judgeCubature(test: CubatureCase, relTol: number): CubatureRun {
  const result = cubature(ofPoint(test.g ?? test.f), test.lower.map(toLimit), test.upper.map(toLimit), {
    relTol,
    maxEvaluations: MOST_EVALUATIONS,
    weight: test.g ? { kind: "normal" } : undefined,
    onFailure: "return",
  });
  const isOk = result.status === "ok";
  const isWrong = result.evaluations > MOST_EVALUATIONS || (isOk && !isAccurate(test, relTol, result.value));
  const verdict = isWrong ? "wrong" : isOk || test.truth === null ? "right" : "flagged";
  return { test, relTol, result, verdict };
}

/** Counts how often `cubature` is right, flags a failure or is silently wrong, and at what cost. */
export function cubatureScore(request: Request = {}): Report {
  const tests = select(cubatureCases(request), request, ({ group, family }) => [group, family]);
  const runs = tests.flatMap((test) => test.relTols.map((relTol) => judgeCubature(test, relTol)));
  const names = [...new Set(tests.map(({ group }) => group))];
  const groups = Object.fromEntries(
    names.map((name) => [name, tally(runs.filter(({ test }) => test.group === name))]),
  );
  const { right, flagged, wrong, cost } = tally(runs);
  return {
    tables: [{ title: "runs, and typical evaluations if right", rows: groups }],
    details: runs.filter(({ verdict }) => verdict !== "right").map(describe),
    summary: `${runs.length} runs: ${right} right, ${flagged} flagged, ${wrong} wrong; ${cost} evaluations if right`,
    missed: unmet({
      "none wrong": wrong === 0,
      [`right >= ${100 * LEAST_RIGHT}%`]: right >= LEAST_RIGHT * runs.length,
      [`cost <= ${MOST_COST}`]: cost <= MOST_COST,
      [`smooth cost <= ${MOST_SMOOTH_COST}`]: !groups.smooth || groups.smooth.cost <= MOST_SMOOTH_COST,
    }),
  };
}

function tally(runs: readonly CubatureRun[]) {
  const judged = (verdict: CubatureRun["verdict"]) => runs.filter((run) => run.verdict === verdict);
  const costs = judged("right")
    .filter(({ test }) => test.truth !== null)
    .map(({ result }) => result.evaluations);
  return {
    right: judged("right").length,
    flagged: judged("flagged").length,
    wrong: judged("wrong").length,
    cost: costs.length > 0 ? Math.round(geometricMean(costs)) : 0,
  };
}

function describe({ test, relTol, result, verdict }: CubatureRun): string {
  const { value, error, evaluations, message } = result;
  const run = `${verdict} ${test.family} in ${test.dim}-D at ${relTol}`;
  return `${run}: ${value} ± ${error}, true ${test.truth}, ${evaluations} evaluations: ${message}`;
}
