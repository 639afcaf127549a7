import { type ClassicalCall, readCases } from "./cases.js";
import { caller, scalar, vectorized } from "./integrands.js";
import { nativeCase, type Program, withNative } from "./native.js";
import { brief, geometricMean, label, type Report, type Request, select, unmet } from "./report.js";
import { bestTimes, timer } from "./timing.js";

/** The most time, as a multiple of GSL's. */
const TARGETS = { scalar: 2, vectorized: 1.2 };

type Gsl = Program<{ nanoseconds: number; value: number }>;

/** Times the classical routines beside native GSL on the same calls. */
export function speed(request: Request = {}): Report {
  const tests = select(readCases<ClassicalCall[]>("speed.json"), request, ({ routine }) => [routine]);
  const cases = tests.map(({ routine, f, a, b, options: { relTol, omega, pole, kind } }) =>
    nativeCase(f, routine, a, b, relTol, omega ?? pole ?? 0, kind === "sin"),
  );
  const times = withNative("speed.cpp", cases, (gsl: Gsl) =>
    bestTimes(tests.map((test, i) => contenders(test, () => gsl(i)))),
  );

  const rows = tests.map((test, i) => ({
    routine: test.routine,
    f: label(test.f),
    evaluations: caller(test, scalar(test.f))().evaluations,
    "GSL µs": brief(times[i].gsl / 1e3),
    "scalar / GSL": brief(times[i].scalar / times[i].gsl),
    "vectorized / GSL": brief(times[i].vectorized / times[i].gsl),
  }));
  const ratio = (form: keyof (typeof times)[number]): number =>
    brief(geometricMean(times.map((time) => time[form] / time.gsl)));
  return {
    tables: [{ title: "time of one call", rows }],
    details: [],
    summary:
      `time over native GSL, geometric mean: scalar ${ratio("scalar")}, vectorized ${ratio("vectorized")}, ` +
      `of which the integrand alone takes ${ratio("scalarAlone")} and ${ratio("vectorizedAlone")}`,
    missed: unmet({
      [`scalar <= ${TARGETS.scalar}`]: ratio("scalar") <= TARGETS.scalar,
      [`vectorized <= ${TARGETS.vectorized}`]: ratio("vectorized") <= TARGETS.vectorized,
    }),
  };
}

function contenders(test: ClassicalCall, gsl: Gsl) {
  const calls = [caller(test, scalar(test.f)), caller(test, vectorized(test.f), { vectorized: true })];
  const expected = gsl().value;
  for (const call of calls) {
    const { value } = call();
    if (Math.abs(value - expected) <= 2 * test.options.relTol * Math.abs(expected)) continue;
    throw new Error(`${test.f} gives ${value}, but ${expected} with GSL`);
  }
  const timers = { scalar: timer(calls[0]), vectorized: timer(calls[1]), ...integrandAlone(test) };
  return { gsl: () => gsl().nanoseconds, ...timers };
}

/** Times the evaluations that a call makes, with no routine around them: the least that it could take. */
function integrandAlone(test: ClassicalCall) {
  const [f, fill] = [scalar(test.f), vectorized(test.f)];
  const batches: { xs: Float64Array; ys: Float64Array }[] = [];
  const record = (xs: Float64Array, ys: Float64Array): void => {
    batches.push({ xs: xs.slice(), ys: ys.slice() });
    fill(xs, ys);
  };
  caller(test, record, { vectorized: true })();
  return {
    scalarAlone: timer(() => {
      for (const { xs, ys } of batches) for (let i = 0; i < xs.length; i++) ys[i] = f(xs[i]);
    }),
    vectorizedAlone: timer(() => {
      for (const { xs, ys } of batches) fill(xs, ys);
    }),
  };
}
