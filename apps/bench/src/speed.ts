import { compile } from "@quadkit/compile";
import { qags } from "quadkit";
import { type ClassicalCall, readCases } from "./cases.js";
import { caller, scalar, vectorized } from "./integrands.js";
import { nativeCase, type Program, withNative } from "./native.js";
import { brief, geometricMean, label, type Report, type Request, select, unmet } from "./report.js";
import { bestTimes, type Timer, timer } from "./timing.js";

/** The most time, as a multiple of GSL's. */
const TARGETS = { scalar: 3, vectorized: 2, function: 1.7, formula: 1 };
const FORMS = Object.keys(TARGETS) as (keyof typeof TARGETS)[];

type Gsl = Program<{ nanoseconds: number; value: number }>;

/** Times the classical routines beside native GSL on the same calls. */
export function speed(request: Request = {}): Report {
  const all = (request.cases ?? ["speed.json"]).flatMap((file) => readCases<ClassicalCall[]>(file));
  const tests = select(all, request, ({ routine }) => [routine]);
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
    ...Object.fromEntries(FORMS.map((form) => [form, brief(times[i][form] / times[i].gsl)])),
  }));
  const ratio = (form: keyof (typeof times)[number]): number =>
    brief(geometricMean(times.map((time) => time[form] / time.gsl)));
  return {
    tables: [
      { title: "time of one call over GSL's, for each form of integrand", rows },
      { title: "cost of compiling, in µs", rows: [compilingCosts(tests)] },
    ],
    details: [],
    summary:
      `time over native GSL, geometric mean: ${FORMS.map((form) => `${form} ${ratio(form)}`).join(", ")}; ` +
      `the integrand alone takes ${ratio("scalarAlone")} as a scalar and ${ratio("vectorizedAlone")} vectorized`,
    missed: unmet(
      Object.fromEntries(FORMS.map((form) => [`${form} <= ${TARGETS[form]}`, ratio(form) <= TARGETS[form]])),
    ),
  };
}

/** Each is timed up to the end of its first integral, since the engine puts off some of its work until then. */
function compilingCosts(tests: readonly ClassicalCall[]): Record<string, number> {
  const firstUse = (make: (formula: string) => (x: number) => number): number => {
    const spans = tests.map(({ f }) => {
      const start = performance.now();
      // A formula that has not been seen, since the code of those that have is kept.
      qags(make(`(${f})*(x>-1e9)`), 0.25, 0.75, { maxIntervals: 1 });
      return 1e3 * (performance.now() - start);
    });
    return brief(geometricMean(spans));
  };
  const f = compile("x^k exp(-x)", { parameters: { k: 1 } });
  const [{ rebind }] = bestTimes([{ rebind: timer(() => f.with({ k: 2 })) }]);
  return {
    formula: firstUse(compile),
    function: firstUse((text) => compile(scalar(text))),
    with: brief(rebind / 1e3),
  };
}

function contenders(test: ClassicalCall, gsl: Gsl) {
  const calls = {
    scalar: caller(test, scalar(test.f)),
    vectorized: caller(test, vectorized(test.f), { vectorized: true }),
    function: caller(test, compile(scalar(test.f))),
    formula: caller(test, compile(test.f)),
  };
  const expected = gsl().value;
  for (const call of Object.values(calls)) {
    const { value } = call();
    if (Math.abs(value - expected) <= 2 * test.options.relTol * Math.abs(expected)) continue;
    throw new Error(`${test.f} gives ${value}, but ${expected} with GSL`);
  }
  const timers = Object.fromEntries(FORMS.map((form) => [form, timer(calls[form])])) as Record<
    keyof typeof calls,
    Timer
  >;
  return { gsl: () => gsl().nanoseconds, ...timers, ...integrandAlone(test) };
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
