import { compile } from "@quadkit/compile";
import { cubature } from "quadkit";
import { type CubatureCase, cubatureCases, isAccurate, MOST_EVALUATIONS, ofPoint } from "./cubature-cases.js";
import { growth, MOST_SLOWDOWN } from "./cubature-growth.js";
import { inCpp, type Library, type Program, withNative } from "./native.js";
import { brief, geometricMean, type Report, type Request, select, unmet } from "./report.js";
import { bestTimes, timer } from "./timing.js";

const HCUBATURE: Library = { name: "hcubature", debian: "libcubature-dev", flags: ["-lcubature"] };

/** Some runs take a second, so there are fewer rounds than in one dimension. */
const ROUNDS = 3;

type Hcubature = Program<{ nanoseconds: number; evaluations: number; value: number }>;
type Form = "formula" | "function";

interface Run {
  test: CubatureCase;
  relTol: number;
}

type Measured = Run & Record<Form | "native", { nanoseconds: number; evaluations: number; value: number }>;

/** Times `cubature` beside native hcubature on the smooth cases, and against its own count of evaluations. */
export function cubatureSpeed(request: Request = {}): Report {
  const smooth = cubatureCases(request).filter(({ group }) => group === "smooth");
  const tests = select(smooth, request, ({ family, dim }) => [family, `${dim}-D`]);
  const runs = tests.flatMap((test) => test.relTols.map((relTol) => ({ test, relTol })));
  const measured = withNative(
    "cubature.cpp",
    runs.map(nativeRun),
    (program: Hcubature) => measure(runs, program),
    HCUBATURE,
  );

  const dimensions = [...new Set(tests.map(({ dim }) => dim))];
  const parts = [
    ...dimensions.map((dim) => [`${dim}-D`, measured.filter(({ test }) => test.dim === dim)] as const),
    ["all", measured] as const,
  ];
  const table = (row: (some: readonly Measured[]) => Record<string, number>) =>
    Object.fromEntries(parts.map(([name, some]) => [name, row(some)]));
  const [each, whole, grown] = [perEvaluation(measured), perIntegral(measured), growth()];
  return {
    tables: [
      { title: "time of one evaluation, method included, over hcubature's", rows: table(perEvaluation) },
      {
        title: "time of a whole integral over hcubature's, where both are accurate",
        rows: table(perIntegral),
      },
      { title: "about ten times the evaluations", rows: grown },
    ],
    details: measured.map(describe),
    summary:
      `time over native hcubature, geometric mean: an evaluation ${each.formula} as a formula and ${each.function} ` +
      `as a function; a whole integral ${whole.formula} and ${whole.function}`,
    missed: unmet({
      "a whole integral of a formula <= 1": whole.formula <= 1,
      "the same in 5-D <= 3": !(perIntegral(measured.filter(({ test }) => test.dim === 5)).formula > 3),
      ...Object.fromEntries(
        grown.map(({ method, slowdown }) => [
          `slowdown of ${method} <= ${MOST_SLOWDOWN}`,
          slowdown <= MOST_SLOWDOWN,
        ]),
      ),
    }),
  };
}

function nativeRun({ test: { f, lower, upper }, relTol }: Run): string {
  const integrand = `[](unsigned, const double *x, void *, unsigned, double *y) { *y = ${inCpp(f)}; return 0; }`;
  return `{${integrand}, {${lower}}, {${upper}}, ${relTol}, ${MOST_EVALUATIONS}},\n`;
}

function measure(runs: readonly Run[], hcubature: Hcubature): Measured[] {
  const calls = runs.map(callers);
  const natives: ReturnType<Hcubature>[] = [];
  const timers = calls.map((call, i) => ({
    native() {
      natives[i] = hcubature(i);
      return natives[i].nanoseconds;
    },
    formula: timer(call.formula),
    function: timer(call.function),
  }));
  // These calls also warm the engine up.
  const results = calls.map((call) => ({ formula: call.formula(), function: call.function() }));
  return bestTimes(timers, ROUNDS).map((times, i) => ({
    ...runs[i],
    native: { ...natives[i], nanoseconds: times.native },
    formula: { ...results[i].formula, nanoseconds: times.formula },
    function: { ...results[i].function, nanoseconds: times.function },
  }));
}

function callers({ test, relTol }: Run) {
  const [lower, upper] = [test.lower.map(Number), test.upper.map(Number)];
  const options = { relTol, maxEvaluations: MOST_EVALUATIONS, onFailure: "return" } as const;
  const variables = lower.map((_, axis) => `x${axis}`);
  const formula = compile(test.f.replace(/x\[(\d+)\]/g, "x$1"), { variables });
  const plain = ofPoint(test.f);
  return {
    formula: () => cubature(formula, lower, upper, options),
    function: () => cubature(plain, lower, upper, options),
  };
}

const typical = (runs: readonly Measured[], figure: (run: Measured) => number): number =>
  brief(geometricMean(runs.map(figure)));

function perEvaluation(runs: readonly Measured[]) {
  const cost = ({ nanoseconds, evaluations }: Measured["native"]): number => nanoseconds / evaluations;
  const ratio = (form: Form): number => typical(runs, (run) => cost(run[form]) / cost(run.native));
  return {
    runs: runs.length,
    "hcubature ns": typical(runs, ({ native }) => cost(native)),
    formula: ratio("formula"),
    function: ratio("function"),
  };
}

/** A wrong answer may come early, and its time says nothing. */
function perIntegral(all: readonly Measured[]) {
  const runs = all.filter((run) =>
    [run.native, run.formula, run.function].every(({ value }) => isAccurate(run.test, run.relTol, value)),
  );
  const ratio = (form: Form): number =>
    typical(runs, (run) => run[form].nanoseconds / run.native.nanoseconds);
  return {
    runs: runs.length,
    "hcubature evaluations": typical(runs, ({ native }) => native.evaluations),
    evaluations: typical(runs, ({ formula }) => formula.evaluations),
    formula: ratio("formula"),
    function: ratio("function"),
  };
}

function describe({ test, relTol, native, formula }: Measured): string {
  const [ours, theirs] = [formula, native].map(
    ({ nanoseconds, evaluations }) => `${evaluations} evaluations in ${brief(nanoseconds / 1e3)} µs`,
  );
  return `${test.family} in ${test.dim}-D at ${relTol}: ${ours}; hcubature ${theirs}`;
}
