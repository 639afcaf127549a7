import { quad, type Result, type Weight } from "quadkit";
import { caseFiles, type Integral, readCases } from "./cases.js";
import { counting } from "./integrands.js";
import { type Report, type Request, select, unmet } from "./report.js";

export interface ReliabilityCase extends Integral {
  group: string;
  family: string;
  weight?: Weight;
  /** The true value, from mpmath, or "divergent". */
  exact: string;
}

/** Right: `ok` and within the tolerance, or divergent and not `ok`. Flagged: not `ok`. Wrong: the rest. */
export type Verdict = "right" | "flagged" | "wrong";

/** `logEvaluations` is summed over the right answers. */
export type Tally = Record<Verdict | "logEvaluations", number>;

export interface ReliabilityFile {
  cases: ReliabilityCase[];
  /** Recorded runs of other solvers, by solver and then by family. */
  peers?: Record<string, Record<string, Tally>>;
}

export const TOLERANCES = [1e-3, 1e-6, 1e-9, 1e-12];
const MOST_WRONG = 0.0005;
const LEAST_RIGHT = 0.96;
/** The most evaluations (geometric mean over the right answers) for each group of reliability.json. */
const BUDGETS: Record<string, number> = {
  interior: 850,
  smooth: 36,
  endpoint: 250,
  scale: 350,
  "undefined-values": 120,
  divergent: 1800,
  weighted: 900,
};

/** Runs `quad` on one case at one tolerance. */
export function judge(test: ReliabilityCase, relTol: number) {
  const options = {
    absTol: 0,
    relTol,
    onFailure: "return" as const,
    ...(test.weight && { weight: test.weight }),
  };
  const [result, evaluations] = counting(test.f, (f) => quad(f, Number(test.a), Number(test.b), options));
  return { verdict: verdictOf(result, test.exact, relTol), evaluations, result };
}

export function verdictOf({ status, value }: Result, exact: string, relTol: number): Verdict {
  if (status !== "ok") return exact === "divergent" ? "right" : "flagged";
  return Math.abs(value - Number(exact)) <= relTol * Math.abs(Number(exact)) ? "right" : "wrong";
}

/** Runs the cases at every tolerance, and gives a tally for each family and a line for each miss. */
export function tallyFamilies(tests: readonly ReliabilityCase[]) {
  const families: Record<string, Tally> = {};
  const details: string[] = [];
  for (const test of tests) {
    const { family, f, a, b, weight, exact } = test;
    families[family] ??= total([]);
    for (const relTol of TOLERANCES) {
      const { verdict, evaluations, result } = judge(test, relTol);
      families[family][verdict]++;
      if (verdict === "right") families[family].logEvaluations += Math.log(evaluations);
      else {
        const call = `${f} on [${a}, ${b}]${weight ? ` ${JSON.stringify(weight)}` : ""} at ${relTol}`;
        details.push(
          `${verdict}: ${call}: ${result.value} ± ${result.error} (${result.status}), exact ${exact}`,
        );
      }
    }
  }
  return { families, details };
}

export function total(tallies: readonly Tally[]): Tally {
  const sum = (key: keyof Tally): number => tallies.reduce((count, tally) => count + tally[key], 0);
  return {
    right: sum("right"),
    flagged: sum("flagged"),
    wrong: sum("wrong"),
    logEvaluations: sum("logEvaluations"),
  };
}

/** Scores `quad` on integrals with known values. Each file must meet the targets by itself. */
export function reliability(request: Request = {}): Report {
  const files = (request.cases ?? caseFiles("reliability")).map((name) => ({
    name,
    ...readCases<ReliabilityFile>(name),
  }));
  const all = files.flatMap(({ cases }) => cases);
  const selected = new Set(select(all, request, ({ group, family }) => [group, family]));
  const reports = files.flatMap(({ name, cases, peers }) => {
    const tests = cases.filter((test) => selected.has(test));
    return tests.length > 0 ? [scoreFile(name, { cases: tests, peers })] : [];
  });
  return {
    tables: reports.flatMap(({ tables }) => tables),
    details: reports.flatMap(({ details }) => details),
    summary: reports.map(({ summary }) => summary).join("; "),
    missed: reports.flatMap(({ missed }) => missed),
  };
}

function scoreFile(name: string, { cases, peers }: ReliabilityFile): Report {
  const { families, details } = tallyFamilies(cases);
  const groups = [...new Set(cases.map(({ group }) => group))];
  const familiesOf = (group: string): string[] => [
    ...new Set(cases.filter((test) => test.group === group).map(({ family }) => family)),
  ];
  const over = (tallies: Record<string, Tally>, names: string[]): Tally =>
    total(names.flatMap((key) => tallies[key] ?? []));
  const table = (title: string, keys: string[], members: (key: string) => string[]) => {
    const solvers = Object.entries({ quad: families, ...peers });
    const row = (key: string) =>
      Object.fromEntries(solvers.map(([solver, tallies]) => [solver, cell(over(tallies, members(key)))]));
    return {
      title: `${name}, by ${title}: right / flagged / wrong, evaluations`,
      rows: Object.fromEntries(keys.map((key) => [key, row(key)])),
    };
  };

  const { right, flagged, wrong } = total(Object.values(families));
  const runs = right + flagged + wrong;
  const budgets = (name === "reliability.json" ? groups : []).map((group) => [
    `${group} <= ${BUDGETS[group]} evaluations`,
    !(meanEvaluations(over(families, familiesOf(group))) > BUDGETS[group]),
  ]);
  return {
    tables: [
      table("family", Object.keys(families), (family) => [family]),
      table("group", groups, familiesOf),
    ],
    details,
    summary: `${name}: of ${runs} runs, ${right} right, ${flagged} flagged, ${wrong} wrong`,
    missed: unmet({
      [`${name}: wrong <= ${Math.floor(MOST_WRONG * runs)}`]: wrong <= MOST_WRONG * runs,
      [`${name}: right >= ${Math.ceil(LEAST_RIGHT * runs)}`]: right >= LEAST_RIGHT * runs,
      ...Object.fromEntries(budgets),
    }),
  };
}

function meanEvaluations({ logEvaluations, right }: Tally): number {
  return Math.round(Math.exp(logEvaluations / right));
}

function cell(tally: Tally): string {
  const { right, flagged, wrong } = tally;
  return right + flagged + wrong === 0
    ? "-"
    : `${right} / ${flagged} / ${wrong}, ${meanEvaluations(tally) || "-"}`;
}
