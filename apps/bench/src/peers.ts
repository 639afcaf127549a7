import { createRequire } from "node:module";
import { qags, quad, type ScalarIntegrand } from "quadkit";
import { type References, readCases } from "./cases.js";
import { counting, scalar } from "./integrands.js";
import { brief, geometricMean, label, type Report } from "./report.js";
import { bestTimes, timer } from "./timing.js";

type Solver = (f: ScalarIntegrand, a: number, b: number, relTol: number, size: number) => number;
type Simpson = (f: ScalarIntegrand, a: number, b: number, absTol: number) => number;
interface Numerics {
  Qag(range: number[], f: ScalarIntegrand, config: { epsabs: number; epsrel: number; limit: number }): number;
}

const ROUNDS = 7;

async function loadSolvers(): Promise<Record<string, Solver>> {
  const simpson: Simpson = createRequire(import.meta.url)("integrate-adaptive-simpson");
  // The types of jsxgraph leave out Qag.
  const numerics = (await import("jsxgraph")).default.Math.Numerics as unknown as Numerics;
  return {
    qags: (f, a, b, relTol) => qags(f, a, b, { relTol }).value,
    quad: (f, a, b, relTol) => quad(f, a, b, { relTol, onFailure: "return" }).value,
    // It takes only an absolute tolerance, so it is told the size of the answer.
    "integrate-adaptive-simpson": (f, a, b, relTol, size) => simpson(f, a, b, relTol * size),
    // Its default of 15 intervals is raised to our own.
    "jsxgraph Qag": (f, a, b, relTol) => numerics.Qag([a, b], f, { epsabs: 0, epsrel: relTol, limit: 1000 }),
  };
}

/** Shows accuracy and time beside other JavaScript integrators, on the unweighted speed calls. It has no target. */
export async function peers(): Promise<Report> {
  const solvers = Object.entries(await loadSolvers());
  const tests = readCases<References>("references.json").integrals;
  const runs = withoutWarnings(() => {
    const entries = tests.flatMap(({ f: formula, a, b, options: { relTol }, exact }) =>
      solvers.map(([solver, solve]) => {
        const run = (f: ScalarIntegrand): number => solve(f, Number(a), Number(b), relTol, Math.abs(exact));
        const [value, evaluations] = counting(formula, run);
        const error = Math.abs(value / exact - 1);
        const f = scalar(formula);
        return { formula, solver, relTol, error, evaluations, call: timer(() => run(f)) };
      }),
    );
    const times = bestTimes(
      entries.map(({ call }) => ({ call })),
      ROUNDS,
    );
    return entries.map((entry, i) => ({ ...entry, time: times[i].call }));
  });

  const rows = runs.map(({ formula, solver, relTol, error, evaluations, time }) => ({
    f: label(formula),
    solver,
    asked: relTol.toExponential(0),
    "relative error": error.toExponential(1),
    evaluations,
    µs: brief(time / 1e3),
  }));
  const baseline = new Map(
    runs.filter(({ solver }) => solver === "qags").map(({ formula, time }) => [formula, time]),
  );
  const totals = solvers.map(([solver]) => {
    const right = runs.filter((run) => run.solver === solver && run.error <= run.relTol);
    const ratios = right.map(({ formula, time }) => time / (baseline.get(formula) ?? Number.NaN));
    return { solver, right: right.length, "time over qags, where right": brief(geometricMean(ratios)) };
  });
  return {
    tables: [
      { title: "each call", rows },
      { title: "each solver", rows: totals },
    ],
    details: [],
    summary: `within the tolerance, of ${tests.length}: ${totals.map(({ solver, right }) => `${solver} ${right}`).join(", ")}`,
    missed: [],
  };
}

/** The peers report trouble on the console, thousands of times over in a timing loop. */
function withoutWarnings<Outcome>(action: () => Outcome): Outcome {
  const { warn } = console;
  console.warn = () => {};
  try {
    return action();
  } finally {
    console.warn = warn;
  }
}
