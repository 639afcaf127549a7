import fc from "fast-check";
import { quad } from "quadkit";
import { TOLERANCES } from "../reliability.js";
import { geometricMean, type Report, type Request, select, unmet } from "../report.js";
import { type LookAlike, lookAlikesOf, seedFor } from "./draw.js";
import { describeRun, isFalselyDivergent, judge, type Run, type Verdict } from "./judge.js";
import { loadSolver } from "./library.js";
import { FAMILY_NAMES } from "./seeds/index.js";
import { TRANSFORMATIONS } from "./transformations/index.js";

const LEAST_RIGHT = 0.7;

type Scored = LookAlike & Run;

/** Scores `quad` on integrands of every family, shifted, scaled, reflected, cut off and repeated. */
export async function lookAlikes(request: Request = {}): Promise<Report> {
  const { count = 100, seed = 1, library } = request;
  const solver = library ? await loadSolver(library) : quad;
  const families = select(FAMILY_NAMES, request, (family) => [family]);
  const runs = families
    .flatMap((family) => fc.sample(lookAlikesOf(family), { numRuns: count, seed: seedFor(family, seed) }))
    .flatMap((drawn) => TOLERANCES.map((relTol) => ({ ...drawn, ...judge(solver, drawn.shape, relTol) })));

  const table = (title: string, keys: string[], keysOf: (run: Scored) => string[]) => ({
    title: `by ${title}`,
    rows: Object.fromEntries(
      keys.map((key) => [key, tally(runs.filter((run) => keysOf(run).includes(key)))]),
    ),
  });
  const line = (heading: string) => (run: Scored) =>
    `${heading} [${[run.family, run.member, ...run.transformations].join(", ")}]: ${describeRun(run)}`;
  const { right, flagged, unseen, wrong, "called divergent": calledDivergent } = tally(runs);
  return {
    tables: [
      table("family", families, ({ family }) => [family]),
      table("transformation", Object.keys(TRANSFORMATIONS), ({ transformations }) => transformations),
    ],
    details: [
      ...runs.filter(({ verdict }) => verdict === "wrong").map(line("wrong")),
      ...runs.filter(isFalselyDivergent).map(line("called divergent")),
    ],
    summary: `of ${runs.length} runs, ${right} right, ${flagged} flagged (${calledDivergent} called divergent), ${unseen} unseen, ${wrong} wrong`,
    missed: unmet({
      "wrong = 0": wrong === 0,
      // Single families differ too much to share a target.
      [`right >= ${Math.ceil(LEAST_RIGHT * runs.length)}`]:
        !!request.only || right >= LEAST_RIGHT * runs.length,
    }),
  };
}

function tally(runs: readonly Run[]) {
  const having = (verdict: Verdict) => runs.filter((run) => run.verdict === verdict);
  const cost = (verdict: Verdict) =>
    Math.round(geometricMean(having(verdict).map(({ evaluations }) => evaluations || 1))) || 0;
  return {
    right: having("right").length,
    flagged: having("flagged").length,
    "called divergent": runs.filter(isFalselyDivergent).length,
    unseen: having("unseen").length,
    wrong: having("wrong").length,
    "cost if right": cost("right"),
    "cost if flagged": cost("flagged"),
  };
}
