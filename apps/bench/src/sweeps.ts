import { fourierTransform, hilbertTransform, type ScalarIntegrand } from "quadkit";
import { type References, readCases, type Sweep } from "./cases.js";
import { counting, scalar } from "./integrands.js";
import { nativeCase, type Program, withNative } from "./native.js";
import { brief, geometricMean, label, type Report, type Request, select, unmet } from "./report.js";
import { bestTimes, timer } from "./timing.js";

/** How many times faster than GSL, and with how many times fewer evaluations. */
const TARGETS = { faster: 3, fewer: 100 };
const ROUNDS = 7;
/** The tolerances that each side may choose from, loosest first: two to a decade, from 0.1 to 1e-14. */
const LADDER = Array.from({ length: 27 }, (_, rung) => 10 ** (-1 - rung / 2));

type Gsl = Program<{ nanoseconds: number; evaluations: number; values: string[] }>;
type Attempt = (tolerance: number) => [values: ArrayLike<number>, evaluations: number];

const variableOf = ({ kind }: Sweep): string => (kind === "cauchy" ? "poles" : "frequencies");
const sizeOf = ({ exact }: Sweep): number => Math.max(...exact.map(Math.abs));

/**
 * The loosest tolerance at which a solver's measured error meets the sweep's accuracy, or failing that its
 * most accurate one. Solvers mean different things by a tolerance, so only measured errors compare.
 */
export function calibrate(sweep: Sweep, attempt: Attempt) {
  let best = { tolerance: LADDER[0], error: Infinity, evaluations: Number.NaN };
  for (const tolerance of LADDER) {
    const [values, evaluations] = attempt(tolerance);
    const error = Math.max(...sweep.exact.map((exact, k) => Math.abs(values[k] - exact))) / sizeOf(sweep);
    if (error < best.error) best = { tolerance, error, evaluations };
    if (error <= sweep.accuracy) break;
  }
  return best;
}

/** Times a transform, set-up included, beside a C loop over GSL at the same measured accuracy. */
export function sweeps(request: Request = {}): Report {
  const tests = select(readCases<References>("references.json").sweeps, request, (sweep) => [
    variableOf(sweep),
  ]);
  const cases = tests.map(({ f, kind, a, b, first, step, exact }) =>
    nativeCase(f, kind, a, b, first, step, exact.length),
  );
  const races = withNative("sweeps.cpp", cases, (gsl: Gsl) => {
    const entries = tests.map((sweep, i) => prepare(sweep, (tolerance) => gsl(i, tolerance * sizeOf(sweep))));
    const times = bestTimes(
      entries.map(({ timers }) => timers),
      ROUNDS,
    );
    return entries.map((entry, i) => ({
      ...entry,
      milliseconds: times[i].gsl / 1e6,
      faster: times[i].gsl / times[i].ours,
      fewer: entry.theirs.evaluations / entry.ours.evaluations,
    }));
  });

  const rows = races.map(({ sweep, ours, theirs, milliseconds, faster, fewer }) => ({
    g: label(sweep.f),
    weight: sweep.kind,
    accuracy: sweep.accuracy.toExponential(0),
    "GSL error": theirs.error.toExponential(1),
    "our error": ours.error.toExponential(1),
    "GSL ms": brief(milliseconds),
    "our evaluations": ours.evaluations,
    "times faster": brief(faster),
    "times fewer": brief(fewer),
  }));
  const means = [...new Set(tests.map(variableOf))].map((variable) => {
    const own = races.filter(({ sweep }) => variableOf(sweep) === variable);
    const mean = (key: keyof typeof TARGETS): number => brief(geometricMean(own.map((race) => race[key])));
    return { variable, faster: mean("faster"), fewer: mean("fewer") };
  });
  const inaccurate = races.filter(({ sweep, ours }) => !(ours.error <= sweep.accuracy));
  return {
    tables: [{ title: "a sweep by a transform, beside a C loop over GSL", rows }],
    details: [],
    summary: `geometric means: ${means.map(({ variable, faster, fewer }) => `${variable} ${faster} times faster with ${fewer} times fewer evaluations`).join(", ")}`,
    missed: [
      ...inaccurate.map(({ sweep }) => `the accuracy for ${sweep.f} (${sweep.kind})`),
      ...means.flatMap(({ variable, faster, fewer }) =>
        unmet({
          [`${variable} ${TARGETS.faster} times faster`]: faster >= TARGETS.faster,
          [`${variable} with ${TARGETS.fewer} times fewer evaluations`]: fewer >= TARGETS.fewer,
        }),
      ),
    ],
  };
}

function prepare(sweep: Sweep, gsl: Gsl) {
  const ours = calibrate(sweep, (tolerance) => counting(sweep.f, (g) => transformSweep(sweep, g, tolerance)));
  const theirs = calibrate(sweep, (tolerance) => {
    const { values, evaluations } = gsl(tolerance);
    return [values.map(Number), evaluations];
  });
  const g = scalar(sweep.f);
  const timers = {
    ours: timer(() => transformSweep(sweep, g, ours.tolerance)),
    gsl: () => gsl(theirs.tolerance).nanoseconds,
  };
  return { sweep, ours, theirs, timers };
}

function transformSweep({ kind, a, b, first, step, exact }: Sweep, g: ScalarIntegrand, relTol: number) {
  const values = new Float64Array(exact.length);
  const options = { relTol, onFailure: "return" as const };
  if (kind === "cauchy") {
    const transform = hilbertTransform(g, a, b, options);
    for (let k = 0; k < values.length; k++) values[k] = transform.at(first + k * step).value;
  } else {
    const transform = fourierTransform(g, a, b, options);
    for (let k = 0; k < values.length; k++) values[k] = transform.at(first + k * step)[kind];
  }
  return values;
}
